using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>The list's surface: rows under their groups' headings, scrolling.</summary>
internal sealed class SuggestionList : FloatingSurface
{
    private readonly EditorView _view;
    private readonly SuggestionOptions _options;
    private readonly Action<Suggestion> _choose;
    private readonly StackPanel _column = new();
    private readonly ScrollViewer _scroller;
    private Dictionary<Suggestion, FloatingItem> _rows = [];

    public SuggestionList(EditorView view, SuggestionOptions options, Action<Suggestion> choose)
    {
        (_view, _options, _choose) = (view, options, choose);
        Child = _scroller = new ScrollViewer { Content = _column };
        Classes.AddRange(options.Look.Class is { } own ? ["suggestions", own] : ["suggestions"]);
        options.Look.Width.Bind(this, WidthProperty);

        // The scroll bar runs in the surface's padding, clear of the rows.
        _column.Bind(MarginProperty, this.GetObservable(PaddingProperty, padding => new Thickness(0, 0, padding.Right, 0)));
        _scroller.Bind(MarginProperty, this.GetObservable(PaddingProperty, padding => new Thickness(0, 0, -padding.Right, 0)));
    }

    protected override Type StyleKeyOverride => typeof(FloatingSurface);

    /// <summary>Shows the items, or else the message. An item that was there before keeps its row.</summary>
    public void Show(IReadOnlyList<Suggestion> items, string? message)
    {
        AutomationProperties.SetName(this, _options.Name.Resolve(_view));
        MaxHeight = _options.Look.MaxHeight.Resolve(_view.Control);
        _rows = items.Distinct().ToDictionary(item => item, item => _rows.GetValueOrDefault(item) ?? RowOf(item));
        _column.Children.Clear();
        if (message is not null)
            _column.Children.Add(Note(message));
        foreach (IGrouping<string, Suggestion> group in items.Distinct().GroupBy(item => item.Group))
            _column.Children.AddRange([Note(group.Key), .. group.Select(item => _rows[item])]);
        AlignLabels();
        ScrollToTop();
    }

    public void ScrollToTop() => _scroller.Offset = default;

    public void Fit(SizeData room)
    {
        MaxHeight = Math.Clamp(room.AvailableHeight, 0, _options.Look.MaxHeight.Resolve(this));
        MaxWidth = Math.Max(0, room.AvailableWidth);
    }

    /// <summary>An empty icon keeps the labels in one column.</summary>
    private void AlignLabels()
    {
        bool hasIcons = _rows.Keys.Any(item => item.Icon is not null);
        foreach ((_, FloatingItem row) in _rows.Where(entry => entry.Key.Icon is null))
            row.Icon = hasIcons ? row.Icon ?? new FloatingIcon() : null;
    }

    private TextBlock Note(string text)
    {
        var note = new TextBlock { Text = text, FontWeight = FontWeight.Medium, IsVisible = !string.IsNullOrEmpty(text) };
        FloatingTheme.Muted.Bind(note, TextBlock.ForegroundProperty);
        FloatingTheme.CaptionFontSize.Bind(note, TextBlock.FontSizeProperty);
        _options.Look.HeadingPadding.Bind(note, TextBlock.PaddingProperty);
        return note;
    }

    private FloatingItem RowOf(Suggestion item)
    {
        var row = new FloatingItem
        {
            Content = item.Content?.Invoke() ?? new TextBlock { Text = item.Label, TextTrimming = TextTrimming.CharacterEllipsis },
            Icon = item.Icon?.Invoke(),
            Hint = item.Hint,
        };
        AutomationProperties.SetName(row, item.Label);
        AutomationProperties.SetAutomationId(row, item.Id);
        AutomationProperties.SetControlTypeOverride(row, AutomationControlType.ListItem);
        row.Click += (_, _) => _choose(item);
        return row;
    }
}
