using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>
/// Collects how one source line is drawn. Ranges are document offsets and may reach beyond the line. Its methods chain.
/// In source mode only styles and backgrounds take effect, so a decorator need not ask.
/// </summary>
/// <remarks>
/// Lines whose endings are joined or folded away are laid out as one passage. Say so on each of those lines, and the
/// passage is found from any of them. It takes its indents from the first, and styles and replacements from all.
/// </remarks>
public sealed class LineDecorations
{
    private static readonly Hidden Nothing = new(0, 0);

    private readonly ViewState _shown;
    private readonly List<Decoration> _items;
    private readonly int _origin;

    internal LineDecorations(EditorView view, ViewState shown, SourceLine line, int origin, double width, List<Decoration> items)
    {
        View = view;
        Line = line;
        Range = line.Range;
        Reach = line.Range;
        Width = width;
        (_shown, _origin, _items) = (shown, origin, items);
    }

    /// <summary>The editor. Read its state and theme, but do not dispatch or ask for geometry from here.</summary>
    public EditorView View { get; }

    /// <summary>The current document.</summary>
    public MarkdownDocument Document => _shown.Document;

    /// <summary>The line, with the prefixes of its containers.</summary>
    public SourceLine Line { get; }

    /// <summary>The line without its ending.</summary>
    public SourceRange Range { get; }

    /// <summary>What the indents and paddings so far have left of the column.</summary>
    public double Width { get; private set; }

    /// <summary>The line, and all that its replacements join to it.</summary>
    internal SourceRange Reach { get; set; }

    private bool IsSourceMode => _shown.Options.SourceMode;

    /// <summary>Whether the caret holds the node, so that its markup should show. Always in source mode, never in Rich mode or when read-only.</summary>
    public bool IsRevealed(SyntaxNode node) => Reveals(node.Range, node.IsBlock ? _shown.Resting.ForBlocks : _shown.Resting.ForSpans);

    /// <summary>Whether the caret is in or at a range; see <see cref="IsRevealed(SyntaxNode)"/>.</summary>
    public bool IsRevealed(SourceRange range) => Reveals(range, _shown.Resting.ForSpans);

    /// <summary>Styles a range, over the styles so far.</summary>
    public LineDecorations Style(SourceRange range, TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        if (IsSourceMode && style.Baseline is not null)
            style = style with { Baseline = null, Scale = null };

        // The line's ending counts, since a soft break is drawn as a space.
        bool holdsEnding = range.Contains(Range.To);
        if (!holdsEnding && !range.Overlaps(Range))
            return this;

        return Add(new RangeStyle(Clip(range.From), Clip(range.To) + (holdsEnding ? 1 : 0), style));
    }

    /// <summary>Styles the whole line, under every range's style. The row height and the caret follow its size.</summary>
    public LineDecorations Style(TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        return Add(new LineStyle(IsSourceMode ? style with { Scale = null } : style));
    }

    /// <summary>Takes a range off the screen. If it runs to the end of a later line, those lines fold away.</summary>
    public LineDecorations Hide(SourceRange range) => range.IsEmpty ? this : Replace(range, Nothing, Folds(range));

    /// <summary>Shows other text, which the caret cannot enter, in place of a range. An empty range inserts it; "\n" breaks the row.</summary>
    public LineDecorations Replace(SourceRange range, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Replace(range, new ShownText(0, 0, text), Folds(range));
    }

    /// <summary>Shows a control in place of a range. An empty range inserts it. If the range runs to the end of a later line, those lines fold away.</summary>
    public LineDecorations Replace(SourceRange range, Widget widget)
    {
        ArgumentNullException.ThrowIfNull(widget);
        return Replace(range, new ShownWidget(0, 0, widget, IsAtom: false), Folds(range));
    }

    /// <summary>Shows a control that the caret, deleting and marks take for one character. Its range may span lines.</summary>
    public LineDecorations Atom(SourceRange range, Widget widget)
    {
        ArgumentNullException.ThrowIfNull(widget);
        return Replace(range, new ShownWidget(0, 0, widget, IsAtom: true), joins: true);
    }

    /// <summary>Shows text that is not in the document, such as a hint. A caret at the offset stands before it.</summary>
    public LineDecorations Insert(int offset, string text, TextStyle style)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(style);
        return Replace(new SourceRange(offset, offset), new ShownText(0, 0, text, style), joins: false);
    }

    /// <summary>Shows a text, or nothing, in place of a range that may hold line endings. The lines on both sides then flow as one.</summary>
    public LineDecorations Join(SourceRange range, string text = "")
    {
        ArgumentNullException.ThrowIfNull(text);
        return range.IsEmpty ? this : Replace(range, new ShownText(0, 0, text), joins: true);
    }

    /// <summary>Hides a node's delimiters, or dims them while it is revealed.</summary>
    public LineDecorations Markup(SyntaxNode node)
    {
        // A link's address may run over several lines.
        if (_shown.Options.IsRich && !node.IsBlock && node.Markup.Count > 2)
            return Join(node.Range with { To = node.Content.From }).Join(node.Range with { From = node.Content.To });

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
        if (IsSourceMode)
            return this;

        // However deep the nesting, some of the column is left for the text.
        double leastText = 4 * View.Resolve(EditorTheme.FontSize);
        width = Math.Clamp(width, 0, Math.Max(0, Width - leastText));
        Width -= width;
        int prefixEnd = Clip(prefix.IsEmpty ? Range.From : prefix.To);
        return Add(new Indentation(prefixEnd, width, ornament, ShowsSource: HoldsCaret(prefix)));
    }

    /// <summary>Fills behind the line.</summary>
    public LineDecorations Background(LineBackground background)
    {
        ArgumentNullException.ThrowIfNull(background);
        Width -= 2 * background.Padding;
        return Add(new Backdrop(background));
    }

    /// <summary>Draws over what the indents so far have left of the column.</summary>
    public LineDecorations Draw(Ornament ornament)
    {
        ArgumentNullException.ThrowIfNull(ornament);
        return AddUnlessSource(new Drawing(ornament));
    }

    /// <summary>Sets a range in a column of its own, as in a table. Add cells from left to right; whatever no cell holds is hidden.</summary>
    /// <param name="range">The cell's text.</param>
    /// <param name="x">From the line's indent.</param>
    /// <param name="width">Where its text wraps.</param>
    /// <param name="alignment">Of its rows.</param>
    public LineDecorations Cell(SourceRange range, double x, double width, TextAlignment alignment = TextAlignment.Left) =>
        AddUnlessSource(new Column(Clip(range.From), Clip(range.To), x, width, alignment, MissingColumn: null));

    /// <summary>Adds a cell that a table's row leaves out. The caret can go there, and the first edit writes the cell.</summary>
    public LineDecorations MissingCell(int column, double x, double width, TextAlignment alignment = TextAlignment.Left) =>
        AddUnlessSource(new Column(Clip(Range.To), Clip(Range.To), x, width, alignment, column));

    /// <summary>Adds room above and below the line's text, inside its background.</summary>
    public LineDecorations Space(double before, double after) => AddUnlessSource(new Spacing(before, after));

    /// <summary>Sets the height of its rows, in font sizes. No line is lower than <see cref="EditorTheme.FontSize"/>.</summary>
    public LineDecorations RowHeight(double factor) => AddUnlessSource(new RowHeight(factor));

    /// <summary>Aligns its rows. Default: to the side where its text starts.</summary>
    public LineDecorations Align(TextAlignment alignment) => AddUnlessSource(new Aligned(alignment));

    /// <summary>Moves its cells and ornaments to the left, and cuts them off at the column's edges.</summary>
    public LineDecorations ScrollSideways(double distance) => AddUnlessSource(new SidewaysScroll(distance));

    /// <summary>Has the caret pass over the line's text, as it does over the spacing between blocks.</summary>
    public LineDecorations SkipCaret() => AddUnlessSource(new NoCaret());

    /// <summary>Has keys and clicks select a range as a whole, where they would have put the caret on this line.</summary>
    public LineDecorations SelectWhole(SourceRange block) => AddUnlessSource(new WholeBlock(block.From - _origin, block.To - _origin));

    /// <summary>Adds a place for the caret above the line. The first edit there makes a paragraph before the block at the offset.</summary>
    public LineDecorations GapAbove(int offset) => AddUnlessSource(new Gap(offset - _origin, IsAbove: true));

    /// <summary>Adds a place for the caret below the line. The first edit there makes a paragraph after the block at the offset.</summary>
    public LineDecorations GapBelow(int offset) => AddUnlessSource(new Gap(offset - _origin, IsAbove: false));

    /// <summary>Leaves the selection undrawn on this line, for a look that draws it in a shape of its own.</summary>
    public LineDecorations HideSelection() => AddUnlessSource(new OwnSelection());

    private bool Reveals(SourceRange range, int? caret) =>
        IsSourceMode || (_shown.RevealsMarkup && caret is { } offset && range.Touches(offset));

    /// <summary>The end of a bare "-" or "#" counts as inside: the next key may yet make it "-5" or "#tag".</summary>
    private bool HoldsCaret(SourceRange prefix)
    {
        if (prefix.IsEmpty || !IsRevealed(prefix))
            return false;

        return _shown.Resting.ForSpans < prefix.To || !char.IsWhiteSpace(Document.Text[prefix.To - 1]);
    }

    private bool Folds(SourceRange range)
    {
        bool spansLines = range.To > Range.To || range.From < Range.From;
        bool isInText = range.From >= 0 && range.To >= range.From && range.To <= Document.Length;
        return spansLines && isInText && Document.Text.LineAt(range.To).To == range.To;
    }

    private LineDecorations Replace(SourceRange range, Replacement replacement, bool joins)
    {
        bool isHere = range.IsEmpty || joins ? Range.Touches(range) : range.To > Range.From && range.From <= Range.To;
        if (IsSourceMode || !isHere)
            return this;

        int end = joins ? Math.Min(range.To, Document.Length) : Math.Min(range.To, Range.To);
        if (joins)
            Reach = new SourceRange(Math.Clamp(range.From, 0, Reach.From), Math.Max(Reach.To, end));

        // What stands for the range is shown where that starts.
        Replacement shown = range.From < Range.From ? Nothing : replacement;
        return Add(shown with { From = Clip(range.From), To = end - _origin });
    }

    private int Clip(int offset) => Math.Clamp(offset, Range.From, Range.To) - _origin;

    private LineDecorations AddUnlessSource(Decoration decoration) => IsSourceMode ? this : Add(decoration);

    private LineDecorations Add(Decoration decoration)
    {
        _items.Add(decoration);
        return this;
    }
}
