using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>The menu's surface: rows under their groups' headings, scrolling.</summary>
internal sealed class SlashList : FloatingSurface
{
    private readonly EditorView _view;
    private readonly Action<SlashItem> _choose;
    private readonly StackPanel _column = new();
    private readonly ScrollViewer _scroller;
    private readonly Dictionary<SlashItem, FloatingItem> _rows = [];

    public SlashList(EditorView view, Action<SlashItem> choose)
    {
        (_view, _choose) = (view, choose);
        Child = _scroller = new ScrollViewer { Content = _column };
        Classes.Add("slash-menu");
        SlashMenuTheme.Width.Bind(this, WidthProperty);

        // The scroll bar runs in the surface's padding, clear of the rows.
        _column.Bind(MarginProperty, this.GetObservable(PaddingProperty, padding => new Thickness(0, 0, padding.Right, 0)));
        _scroller.Bind(MarginProperty, this.GetObservable(PaddingProperty, padding => new Thickness(0, 0, -padding.Right, 0)));
    }

    protected override Type StyleKeyOverride => typeof(FloatingSurface);

    public void Show(IReadOnlyList<SlashItem> items)
    {
        AutomationProperties.SetName(this, _view.Resolve(SlashMenuWords.Name));
        MaxHeight = SlashMenuTheme.MaxHeight.Resolve(_view.Control);
        _column.Children.Clear();
        foreach (IGrouping<string, SlashItem> group in items.GroupBy(item => item.Group.Resolve(_view)))
            _column.Children.AddRange([Heading(group.Key), .. group.Distinct().Select(RowOf)]);
    }

    /// <summary>Rows are kept only while one query is typed, since labels and shortcuts may change between two.</summary>
    public void Forget() => _rows.Clear();

    public void ScrollToTop() => _scroller.Offset = default;

    public void Fit(SizeData room)
    {
        MaxHeight = Math.Clamp(room.AvailableHeight, 0, SlashMenuTheme.MaxHeight.Resolve(this));
        MaxWidth = Math.Max(0, room.AvailableWidth);
    }

    private static TextBlock Heading(string text)
    {
        var heading = new TextBlock { Text = text, FontWeight = FontWeight.Medium, IsVisible = text.Length > 0 };
        FloatingTheme.Muted.Bind(heading, TextBlock.ForegroundProperty);
        FloatingTheme.CaptionFontSize.Bind(heading, TextBlock.FontSizeProperty);
        SlashMenuTheme.HeadingPadding.Bind(heading, TextBlock.PaddingProperty);
        return heading;
    }

    private FloatingItem RowOf(SlashItem item)
    {
        if (_rows.TryGetValue(item, out FloatingItem? row))
            return row;

        // An empty icon keeps the labels in one column.
        row = _rows[item] = new FloatingItem { Content = item.Label.Resolve(_view), Icon = item.Icon?.Invoke() ?? new FloatingIcon(), Hint = item.GetShortcut(_view) };
        AutomationProperties.SetAutomationId(row, item.Id);
        AutomationProperties.SetControlTypeOverride(row, AutomationControlType.ListItem);
        row.Click += (_, _) => _choose(item);
        return row;
    }
}
