using Avalonia;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>A background or an ornament, with the part of the column that it was given.</summary>
internal readonly record struct Layer(Decoration What, double X, double Width);

/// <summary>A passage's decorations, sorted by kind and added up, ready for <see cref="PassageLayout"/> to measure.</summary>
internal sealed class PassagePlan
{
    private double _rowFactor;

    public PassagePlan(ThemeCache theme, Decoration[] decorations, Rect column)
    {
        Style = theme.Body;
        (Left, Right) = (column.Left, column.Right);
        ShowsPrefix = Array.Exists(decorations, decoration => decoration is Indentation { ShowsSource: true });
        _rowFactor = theme.Get(EditorTheme.LineHeight);
        foreach (Decoration decoration in decorations)
            Take(decoration);

        // Among those that start together the empty ones come first, and then the longest, which swallows the others.
        if (Replacements.Count > 1)
            Replacements = [.. Replacements.OrderBy(item => (item.From, item.From == item.To ? int.MinValue : -item.To))];
    }

    public ResolvedStyle Style { get; private set; }

    public List<RangeStyle> Styles { get; } = [];

    public List<Replacement> Replacements { get; } = [];

    public List<Column> Columns { get; } = [];

    public List<Layer> Layers { get; } = [];

    public Gap? GapAbove { get; private set; }

    public Gap? GapBelow { get; private set; }

    public WholeBlock? Whole { get; private set; }

    public double? SidewaysScroll { get; private set; }

    public bool ShowsPrefix { get; }

    public bool SkipsCaret { get; private set; }

    public bool DrawsOwnSelection { get; private set; }

    public bool IsRightToLeft { get; private set; }

    public TextAlignment? Alignment { get; private set; }

    public int ContentStart { get; private set; }

    /// <summary>The edges of the text, before a right-to-left passage is mirrored.</summary>
    public double Left { get; private set; }

    public double Right { get; private set; }

    public double RowHeight => Math.Round(_rowFactor * Style.Size);

    public double SpaceBefore { get; private set; }

    public double SpaceAfter { get; private set; }

    public PageEdges Edges { get; private set; } = new(0, 0);

    private void Take(Decoration decoration)
    {
        switch (decoration)
        {
            case RangeStyle style:
                Styles.Add(style);
                break;
            case LineStyle line:
                Style = Style.With(line.Style);
                break;
            case Replacement replacement:
                Replacements.Add(replacement);
                break;
            case Column column:
                Columns.Add(column);
                break;
            case Indentation indent:
                TakeIndent(indent);
                break;
            case Backdrop or Drawing:
                TakeLayer(decoration);
                break;
            case Spacing spacing:
                SpaceBefore += spacing.Before;
                SpaceAfter += spacing.After;
                break;
            case RowHeight height:
                _rowFactor = height.Factor;
                break;
            case Aligned aligned:
                Alignment = aligned.Alignment;
                break;
            case PageEdges edges:
                Edges = edges;
                break;
            case Gap { IsAbove: true } gap:
                GapAbove = gap;
                break;
            case Gap gap:
                GapBelow = gap;
                break;
            case WholeBlock whole:
                Whole = whole;
                break;
            case SidewaysScroll scroll:
                SidewaysScroll = scroll.Distance;
                break;
            case NoCaret:
                SkipsCaret = true;
                break;
            case OwnSelection:
                DrawsOwnSelection = true;
                break;
            case RightToLeft:
                IsRightToLeft = true;
                break;
        }
    }

    private void TakeIndent(Indentation indent)
    {
        if (!ShowsPrefix && indent.Ornament is not null)
            Layers.Add(new Layer(indent, Left, indent.Width));
        Left += indent.Width;
        ContentStart = Math.Max(ContentStart, indent.PrefixEnd);
    }

    private void TakeLayer(Decoration layer)
    {
        Layers.Add(new Layer(layer, Left, Math.Max(0, Right - Left)));
        if (layer is Backdrop { Background.Padding: var padding })
            (Left, Right) = (Left + padding, Right - padding);
    }
}
