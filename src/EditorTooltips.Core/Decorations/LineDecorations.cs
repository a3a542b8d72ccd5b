using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>
/// Collects how one source line is drawn. Ranges are document offsets and may reach beyond the line. Its methods chain.
/// In source mode only styles and backgrounds take effect, so a decorator need not ask.
/// </summary>
public sealed class LineDecorations
{
    private readonly List<Decoration> _items;
    private readonly bool _sourceMode;

    internal LineDecorations(EditorView view, SourceLine line, double width, List<Decoration> items)
    {
        View = view;
        Line = line;
        Range = line.Range;
        Width = width;
        _items = items;
        _sourceMode = view.Options.SourceMode;
    }

    /// <summary>The editor. Read its state and theme, but do not dispatch or ask for geometry from here.</summary>
    public EditorView View { get; }

    /// <summary>The current document.</summary>
    public MarkdownDocument Document => View.State.Document;

    /// <summary>The line, with the prefixes of its containers.</summary>
    public SourceLine Line { get; }

    /// <summary>The line without its ending.</summary>
    public SourceRange Range { get; }

    /// <summary>What the indents and paddings so far have left of the column.</summary>
    public double Width { get; private set; }

    /// <summary>Whether the caret holds the node, so that its markup should show. Always in source mode, never when read-only.</summary>
    public bool IsRevealed(SyntaxNode node) =>
        _sourceMode || (View.IsEditable && (node.IsBlock ? View.Reveal.Block : View.Reveal.Inline) is { } caret && node.Range.Touches(caret));

    /// <summary>Whether the caret is in or at a range; see <see cref="IsRevealed(SyntaxNode)"/>.</summary>
    public bool IsRevealed(SourceRange range) => _sourceMode || (View.IsEditable && View.Reveal.Inline is { } caret && range.Touches(caret));

    /// <summary>Styles a range, over the styles so far.</summary>
    public LineDecorations Style(SourceRange range, TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        style = _sourceMode && style.Baseline is not null ? style with { Baseline = null, Scale = null } : style;
        return range.Overlaps(Range) ? Add(new Decoration(DecorationKind.Style, Clip(range.From), Clip(range.To), Payload: style)) : this;
    }

    /// <summary>Styles the whole line, under every range's style. The row height and the caret follow its size.</summary>
    public LineDecorations Style(TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        return Add(new Decoration(DecorationKind.LineStyle, Payload: _sourceMode ? style with { Scale = null } : style));
    }

    /// <summary>Takes a range off the screen. If it runs to the end of a later line, those lines fold away.</summary>
    public LineDecorations Hide(SourceRange range) => range.IsEmpty ? this : AddReplacement(range, null);

    /// <summary>Shows other text, which the caret cannot enter, in place of a range. An empty range inserts it; "\n" breaks the row.</summary>
    public LineDecorations Replace(SourceRange range, string text) => AddReplacement(range, text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>Shows a control in place of a range. An empty range inserts it. If the range runs to the end of a later line, those lines fold away.</summary>
    public LineDecorations Replace(SourceRange range, Widget widget) => AddReplacement(range, widget ?? throw new ArgumentNullException(nameof(widget)));

    /// <summary>Hides a node's delimiters, or dims them while it is revealed.</summary>
    public LineDecorations Markup(SyntaxNode node)
    {
        bool revealed = IsRevealed(node);
        foreach (SourceRange delimiter in node.Markup)
            _ = revealed ? Style(delimiter, TextStyle.Markup) : Hide(delimiter);
        return this;
    }

    /// <summary>
    /// Indents every row of the line, further than the indents so far, in place of a block prefix. While the caret is
    /// inside a prefix, the line's prefixes show as source where their ornaments were.
    /// </summary>
    /// <param name="prefix">The source that the indent stands for. Empty on a line that has none.</param>
    /// <param name="width">May be 0.</param>
    /// <param name="ornament">Drawn in the indent: a bullet or a bar, say.</param>
    public LineDecorations Indent(SourceRange prefix, double width, Ornament? ornament = null)
    {
        Style(prefix, TextStyle.Markup);
        if (_sourceMode)
            return this;

        // However deep the nesting, some of the column is left for the text.
        width = Math.Clamp(width, 0, Math.Max(0, Width - (4 * View.Resolve(EditorTheme.FontSize))));
        Width -= width;

        // At the end of a bare "-" or "#", the next key may yet make it "-5" or "#tag".
        bool revealed = !prefix.IsEmpty && IsRevealed(prefix) && (View.Reveal.Inline < prefix.To || !char.IsWhiteSpace(Document.Text[prefix.To - 1]));
        return Add(new Decoration(revealed ? DecorationKind.SourceIndent : DecorationKind.Indent, To: prefix.IsEmpty ? 0 : Clip(prefix.To), Size: width, Payload: ornament));
    }

    /// <summary>Fills behind the line.</summary>
    public LineDecorations Background(LineBackground background)
    {
        ArgumentNullException.ThrowIfNull(background);
        Width -= 2 * background.Padding;
        return Add(new Decoration(DecorationKind.Background, Payload: background));
    }

    /// <summary>Draws over what the indents so far have left of the column.</summary>
    public LineDecorations Draw(Ornament ornament) => AddUnlessSource(new Decoration(DecorationKind.Ornament, Payload: ornament ?? throw new ArgumentNullException(nameof(ornament))));

    /// <summary>Sets a range in a column of its own, as in a table. Add cells from left to right; whatever no cell holds is hidden.</summary>
    /// <param name="range">The cell's text.</param>
    /// <param name="x">From the line's indent.</param>
    /// <param name="width">Where its text wraps.</param>
    /// <param name="alignment">Of its rows.</param>
    public LineDecorations Cell(SourceRange range, double x, double width, TextAlignment alignment = TextAlignment.Left) =>
        AddUnlessSource(new Decoration(DecorationKind.Cell, Clip(range.From), Clip(range.To), x, width, alignment));

    /// <summary>Adds room above and below the line's text, inside its background.</summary>
    public LineDecorations Space(double before, double after) =>
        AddUnlessSource(new Decoration(DecorationKind.SpaceBefore, Size: before)).AddUnlessSource(new Decoration(DecorationKind.SpaceAfter, Size: after));

    /// <summary>Sets the height of its rows, in font sizes. No line is lower than <see cref="EditorTheme.FontSize"/>.</summary>
    public LineDecorations RowHeight(double factor) => AddUnlessSource(new Decoration(DecorationKind.RowHeight, Size: factor));

    private LineDecorations AddReplacement(SourceRange range, object? content)
    {
        if (range.IsEmpty ? !Range.Touches(range.From) : range.To <= Range.From || range.From > Range.To)
            return this;

        bool starts = range.From >= Range.From;
        bool folds = starts && range.To > Range.To && range.To <= Document.Length && Document.Text.LineAt(range.To).To == range.To;
        return AddUnlessSource(new Decoration(DecorationKind.Replace, Clip(range.From), folds ? range.To - Range.From : Clip(range.To), Payload: starts ? content : null));
    }

    private int Clip(int offset) => Math.Clamp(offset, Range.From, Range.To) - Range.From;

    private LineDecorations AddUnlessSource(Decoration decoration) => _sourceMode ? this : Add(decoration);

    private LineDecorations Add(Decoration decoration)
    {
        _items.Add(decoration);
        return this;
    }
}
