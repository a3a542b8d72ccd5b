using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tables;

/// <summary>The toolbar's surface. In a narrow window its buttons take a second row.</summary>
internal sealed class TableButtons : IDisposable
{
    private readonly EditorView _view;
    private readonly WrapPanel _row = new();
    private readonly FloatingSingleton _hints = new() { Handle = { Arrow = null, Offset = 10 } };
    private readonly List<(TableItem Item, Button Button, TextBlock Hint)> _buttons = [];

    public TableButtons(EditorView view)
    {
        _view = view;
        _hints.HideOn = [.. _hints.HideOn, InputElement.PointerPressedEvent];
        Surface = new FloatingSurface { Classes = { "toolbar", "table-toolbar" }, Child = _row };
        Surface.KeyDown += OnKeyDown;
    }

    public FloatingSurface Surface { get; }

    public void Show(IReadOnlyList<TableItem> items)
    {
        if (!items.SequenceEqual(_buttons.Select(entry => entry.Item)))
            Build(items);

        AutomationProperties.SetName(Surface, _view.Resolve(TableWords.Name));
        _row.ItemSpacing = _view.Resolve(TableTheme.ToolbarSpacing);
        foreach ((TableItem item, Button button, TextBlock hint) in _buttons)
            Refresh(item, button, hint);
    }

    public void Dispose() => _hints.Dispose();

    private void Refresh(TableItem item, Button button, TextBlock hint)
    {
        hint.Text = item.Label.Resolve(_view);
        AutomationProperties.SetName(button, hint.Text);
        if (item.Icon is null)
            button.Content = hint.Text;
        if (item.Command is not { } command)
            return;

        button.IsEnabled = _view.Commands.CanExecute(command);
        (button as ToggleButton)?.IsChecked = _view.Commands.GetActivity(command) switch
        {
            CommandActivity.On => true,
            CommandActivity.Off => false,
            _ => null,
        };
    }

    private void Build(IReadOnlyList<TableItem> items)
    {
        if (Surface.IsKeyboardFocusWithin)
            _view.Focus();

        _buttons.Clear();
        _row.Children.Clear();
        foreach ((int index, TableItem item) in items.Index())
        {
            if (index > 0 && items[index - 1].Group != item.Group)
                _row.Children.Add(Separator());
            _row.Children.Add(ButtonFor(item));
        }
    }

    private static StackPanel Separator() =>
        new() { Orientation = Avalonia.Layout.Orientation.Horizontal, Children = { new FloatingSeparator() } };

    private Button ButtonFor(TableItem item)
    {
        Button button = item.IsToggle ? new FloatingToggleButton() : new FloatingButton();
        var hint = new TextBlock();
        button.IsTabStop = false;
        button.Content = item.Icon?.Invoke();
        button.Click += (_, _) =>
        {
            // A toggle flips itself when it is clicked, but only its command knows what it is now.
            Refresh(item, button, hint);
            item.Run(_view);

            // The caret is in a new cell, to be typed in.
            if (item.Group == "insert")
                _view.Focus();
        };
        AutomationProperties.SetAutomationId(button, item.Id);
        _hints.Attach(button, hint);
        _buttons.Add((item, button, hint));
        return button;
    }

    private void OnKeyDown(object? sender, KeyEventArgs e)
    {
        if (e.Key == Key.Tab)
            e.Handled = _view.Focus();
        else if ((e.KeyModifiers & ~KeyModifiers.Shift) != KeyModifiers.None)
            e.Handled = _view.Keymap.Handle(e);
    }
}
