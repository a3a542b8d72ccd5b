using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Layout;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Toolbar;

/// <summary>The toolbar's surface: its buttons in groups, and a menu of those that do not fit.</summary>
internal sealed class ButtonRow : FloatingSurface
{
    private readonly EditorView _view;
    private readonly FloatingSingleton _hints;
    private readonly StackPanel _row = new() { Orientation = Orientation.Horizontal };
    private readonly FloatingButton _more = new() { Content = ToolbarTheme.Draw(ToolbarTheme.MoreIcon), IsTabStop = false, IsVisible = false };
    private readonly List<(FloatingSeparator? Line, ItemButton Button)> _slots = [];
    private ToolbarItem[]? _items;
    private double _fittedWidth;
    private double? _buttonSize;

    public ButtonRow(EditorView view, FloatingSingleton hints)
    {
        (_view, _hints, Child) = (view, hints, _row);
        Classes.Add("toolbar");
        ToolbarTheme.Spacing.Bind(_row, StackPanel.SpacingProperty);
        ItemMenu.Attach(_more, view, Overflow, item => item.IsToggle ? item.GetActivity(view) : CommandActivity.Off);
    }

    protected override Type StyleKeyOverride => typeof(FloatingSurface);

    public void Show(ToolbarItem[] items)
    {
        if (!items.AsSpan().SequenceEqual(_items))
            Build(items);

        AutomationProperties.SetName(_more, _view.Resolve(ToolbarWords.More));
        foreach ((_, ItemButton button) in _slots)
            button.Refresh();
    }

    /// <summary>Null gives the buttons the theme's size again.</summary>
    public void SetButtonSize(double? size)
    {
        if (size == _buttonSize)
            return;

        _buttonSize = size;
        if (size is null)
            Resources.Remove(FloatingTheme.ButtonSize.Key);
        else
            Resources[FloatingTheme.ButtonSize.Key] = size;
    }

    /// <summary>Moves buttons, from the last, into the menu until the row fits a width.</summary>
    public void Fit(double width)
    {
        if (DesiredSize.Width <= width && (!_more.IsVisible || Math.Abs(width - _fittedWidth) < 1))
            return;

        _fittedWidth = width;
        int count = _slots.Count;
        while (WidthWith(count) > width && count > 0)
            count--;
    }

    private double WidthWith(int count)
    {
        foreach ((int index, (FloatingSeparator? line, ItemButton button)) in _slots.Index())
        {
            button.Control.IsVisible = index < count;
            line?.IsVisible = index < count;
        }

        _more.IsVisible = count < _slots.Count;
        _row.InvalidateMeasure();
        InvalidateMeasure();
        Measure(Size.Infinity);
        return DesiredSize.Width;
    }

    private IEnumerable<ToolbarItem> Overflow() => _slots.Where(slot => !slot.Button.Control.IsVisible)
        .SelectMany(slot => slot.Button.Item is { Choices.Count: > 0 } dropDown ? dropDown.Choices : [slot.Button.Item]);

    private void Build(ToolbarItem[] items)
    {
        if (IsKeyboardFocusWithin)
            _view.Focus();

        _more.IsVisible = false;
        _items = null;
        _slots.Clear();
        _row.Children.Clear();
        foreach ((int index, ToolbarItem item) in items.Index())
        {
            FloatingSeparator? line = index > 0 && items[index - 1].Group != item.Group ? new() : null;
            var button = new ItemButton(item, _view, _hints);
            _slots.Add((line, button));
            _row.Children.AddRange(line is null ? [button.Control] : [line, button.Control]);
        }

        _row.Children.Add(_more);
        _items = items;
    }
}
