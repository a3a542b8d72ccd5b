using Avalonia;

namespace EditorTooltips;

/// <summary>A line's decorations, sorted by kind and added up, ready for <see cref="LineLayout"/> to measure.</summary>
internal sealed class LinePlan
{
    public LinePlan(ThemeCache theme, Decoration[] decorations, Rect column)
    {
        Style = theme.Body;
        (Left, Right) = (column.Left, column.Right);
        ShowsPrefix = Array.Exists(decorations, decoration => decoration.Kind == DecorationKind.SourceIndent);
        double rowFactor = theme.Get(EditorTheme.LineHeight);
        foreach (Decoration decoration in decorations)
        {
            switch (decoration.Kind)
            {
                case DecorationKind.Style:
                    Styles.Add(decoration);
                    break;
                case DecorationKind.LineStyle:
                    Style = Style.With((TextStyle)decoration.Payload!);
                    break;
                case DecorationKind.Replace:
                    Replacements.Add(decoration);
                    break;
                case DecorationKind.Cell:
                    Cells.Add(decoration);
                    break;
                case DecorationKind.Indent or DecorationKind.SourceIndent:
                    if (!ShowsPrefix && decoration.Payload is { } ornament)
                        Layers.Add((ornament, Left, decoration.Size));
                    Left += decoration.Size;
                    ContentStart = Math.Max(ContentStart, decoration.To);
                    break;
                case DecorationKind.Background or DecorationKind.Ornament:
                    Layers.Add((decoration.Payload!, Left, Math.Max(0, Right - Left)));
                    double padding = (decoration.Payload as LineBackground)?.Padding ?? 0;
                    (Left, Right) = (Left + padding, Right - padding);
                    break;
                case DecorationKind.SpaceBefore:
                    SpaceBefore += decoration.Size;
                    break;
                case DecorationKind.SpaceAfter:
                    SpaceAfter += decoration.Size;
                    break;
                case DecorationKind.RowHeight:
                    rowFactor = decoration.Size;
                    break;
                case DecorationKind.PageEdges:
                    (PageTop, PageBottom) = (decoration.X, decoration.Size);
                    break;
            }
        }

        RowHeight = Math.Round(rowFactor * Style.Size);
        if (Replacements.Count > 1)
            Replacements = [.. Replacements.OrderBy(item => (item.From, item.From == item.To ? int.MinValue : -item.To))];
    }

    public ResolvedStyle Style { get; }

    public List<Decoration> Styles { get; } = [];

    public List<Decoration> Replacements { get; } = [];

    public List<Decoration> Cells { get; } = [];

    /// <summary>Ornaments and backgrounds, each with the part of the column that it was given.</summary>
    public List<(object What, double X, double Width)> Layers { get; } = [];

    public bool ShowsPrefix { get; }

    public int ContentStart { get; }

    public double Left { get; }

    public double Right { get; }

    public double RowHeight { get; }

    public double SpaceBefore { get; }

    public double SpaceAfter { get; }

    public double PageTop { get; }

    public double PageBottom { get; }
}
