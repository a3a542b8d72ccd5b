namespace EditorTooltips.Documents;

/// <summary>Fits Markdown from elsewhere to the place where it lands.</summary>
public static class PasteEdits
{
    /// <summary>
    /// Inserts Markdown so that both it and the text around it read as they did. The caret follows it.
    /// </summary>
    /// <remarks>
    /// A paragraph joins the sentence at the caret. Other blocks part it, and stay in its quote or item. A list joins
    /// the list that is there. In a table another table fills the grid, and all else becomes one line of the cell.
    /// In code it is inserted as it stands.
    /// </remarks>
    public static DocumentEdit Insert(MarkdownDocument document, int caret, string markdown)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(markdown);
        if (IsVerbatim(document, caret) || string.IsNullOrWhiteSpace(markdown))
        {
            string text = PastedLines.LineBreak().Replace(markdown, document.LineEnding);
            return TextEdits.Type(document, new SourceRange(caret, caret), text, []);
        }

        caret = PlaceFor(document, caret);
        var fragment = new Fragment(document, markdown);
        return CellInsertion.Of(document, caret, fragment)
            ?? PastedItems.Insert(document, caret, markdown)
            ?? TableBorders.KeepApart(document, BlockInsertion.Of(document, caret, fragment));
    }

    /// <summary>
    /// Inserts what <see cref="RichEdits.Copy"/> gave, so that a paste undoes a cut. The caret follows it.
    /// </summary>
    /// <remarks>
    /// Unlike with <see cref="Insert"/>, the text keeps only its own marks, a heading or item at either end joins the
    /// text there, and code gets what a reader sees. A copy that ends in a line ending is whole blocks.
    /// </remarks>
    public static DocumentEdit InsertCopy(MarkdownDocument document, int caret, string markdown)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(markdown);
        return CopyInsertion.Of(document, caret, markdown);
    }

    /// <summary>
    /// Whether text at an offset is taken as it stands: in code, raw HTML, front matter, a formula or a link's address.
    /// </summary>
    public static bool IsVerbatim(MarkdownDocument document, int offset)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (document.LineAt(offset).Block is { HasInlines: false } block)
        {
            if (block.Type != Nodes.Table && block.Type != Nodes.Rule)
                return !block.IsFenced || block.Markup.Count < 2 || (offset > block.From && offset < block.Range.To);
        }

        return TextBlocks.IsInDestination(document, new SourceRange(offset, offset))
            || TextBlocks.InlinesAt(document, offset).Any(HoldsVerbatim);

        bool HoldsVerbatim(SyntaxNode node) =>
            node.From < offset && offset < node.Range.To
            && (node.Type == Marks.Code || node.Type == Nodes.HtmlInline || node.Type is NodeType { Matches: not null });
    }

    /// <summary>
    /// Whether a text has a heading, list, quote, fence, table, link or a mark around whole words, and does not look
    /// like a program.
    /// </summary>
    public static bool IsPlainlyMarkdown(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return MarkdownSigns.AreIn(text);
    }

    /// <summary>
    /// The nearest offset that is in a line's text, and not in its prefix, a table's pipes or an inline's markup.
    /// </summary>
    private static int PlaceFor(MarkdownDocument document, int caret)
    {
        SourceLine line = document.LineAt(caret);
        if (line.Block is null)
            return line.Range.To;
        caret = Math.Max(caret, line.TextStart);
        return TextBlocks.At(document, caret) is { } block
            ? LineBreaks.OutOfMarkup(document, Math.Max(caret, block.Content.From))
            : caret;
    }
}
