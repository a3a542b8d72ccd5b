namespace EditorTooltips.Documents;

/// <summary>Where the caret goes among delimiters that Rich mode never shows.</summary>
public static class RichCaret
{
    /// <summary>
    /// Chooses among offsets that all look like one place. At a span's end the caret is inside a mark such as bold,
    /// and outside a link or code. At its start it is outside, except that a block's first mark takes it in.
    /// </summary>
    /// <param name="document">What is shown.</param>
    /// <param name="hidden">From the end of one visible character to the start of the next.</param>
    public static int Choose(MarkdownDocument document, SourceRange hidden)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (hidden.IsEmpty)
            return hidden.From;

        // After a soft break come the prefixes of the next line.
        SourceLine line = document.LineAt(hidden.From);
        if (line.Block is { } html && ReadmeHtml.PartsOf(html) is { } parts)
            return InHtml(document, parts, hidden);

        int caret = PastClosingTags(document, Math.Clamp(line.TextStart, hidden.From, hidden.To), hidden.To);
        if (TextBlocks.At(document, caret) is not { } block)
            return caret;

        if (caret <= block.Content.From)
            return IntoOpeningMarks(block, caret, hidden.To);

        SyntaxNode? closed = TextBlocks.InlinesAt(document, caret)
            .FirstOrDefault(node => !Grows(node) && node.From < caret && node.Content.To >= caret && node.Range.To <= hidden.To);
        return closed?.Range.To ?? caret;
    }

    /// <summary>Whether what is typed at a span's edge joins it.</summary>
    internal static bool Grows(SyntaxNode span) => span.Type is MarkType && span.Type != Marks.Code;

    /// <summary>The caret for the start of a block's text.</summary>
    internal static int AtStart(MarkdownDocument document, int offset) =>
        TextBlocks.At(document, offset) is { } block ? IntoOpeningMarks(block, offset, block.Content.To) : offset;

    /// <summary>Right after the text before it, or at a paragraph's start right before the text after it.</summary>
    private static int InHtml(MarkdownDocument document, IReadOnlyList<HtmlPart> parts, SourceRange hidden)
    {
        IEnumerable<HtmlPart> shown = parts.Where(part => part.Kind != HtmlPartKind.Hidden);
        return shown.Any(part => part.Range.To == hidden.From && part.Shown != "\n")
            ? PastClosingTags(document, hidden.From, hidden.To)
            : shown.Select(part => part.Range.From).FirstOrDefault(hidden.Touches, hidden.To);
    }

    internal static int PastClosingTags(MarkdownDocument document, int caret, int limit)
    {
        string hidden = document.GetText(caret, Math.Min(limit, caret + "</code></a>".Length));
        string closing = ((string[])["</code></a>", "</code>", "</a>"]).FirstOrDefault(tag => hidden.StartsWith(tag, StringComparison.OrdinalIgnoreCase), "");
        return caret + closing.Length;
    }

    private static int IntoOpeningMarks(SyntaxNode parent, int caret, int limit) =>
        parent.Children is [var first, ..] && first.From == caret && Grows(first) && first.Content.From <= limit
            ? IntoOpeningMarks(first, first.Content.From, limit)
            : caret;
}
