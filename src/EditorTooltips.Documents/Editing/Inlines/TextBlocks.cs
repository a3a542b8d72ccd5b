namespace EditorTooltips.Documents;

/// <summary>Finds the blocks that take marks and links: paragraphs, headings and table cells.</summary>
internal static class TextBlocks
{
    public static SyntaxNode? At(MarkdownDocument document, int offset) => document.BlocksIn(new SourceRange(offset, offset)).LastOrDefault(block => block.HasInlines);

    public static IEnumerable<SyntaxNode> In(MarkdownDocument document, SourceRange range)
    {
        if (IsInDestination(document, range))
            yield break;

        foreach (SyntaxNode block in document.BlocksIn(range))
        {
            if (block.HasInlines && block.Content.Overlaps(range))
                yield return block;
        }
    }

    /// <summary>The inlines that touch an offset, outermost first.</summary>
    public static IEnumerable<SyntaxNode> InlinesAt(MarkdownDocument document, int offset) =>
        document.NodesIn(new SourceRange(offset, offset)).Where(node => !node.IsBlock);

    /// <summary>The spaces or backslash that make the line ending at an offset a hard break.</summary>
    public static SyntaxNode? HardBreakEnding(MarkdownDocument document, int lineEnd) =>
        InlinesAt(document, lineEnd).LastOrDefault(node => node.Type == Nodes.HardBreak && node.Range.To == lineEnd && document.Text[node.From] != '<');

    /// <summary>Whether text typed at an offset would be inline content, which on a blank line it would.</summary>
    public static bool TakesText(MarkdownDocument document, int offset) =>
        (document.LineAt(offset).Block is null || At(document, offset) is not null) && !IsInDestination(document, new SourceRange(offset, offset));

    /// <summary>Whether a range lies in what follows a link's or image's text.</summary>
    public static bool IsInDestination(MarkdownDocument document, SourceRange range)
    {
        foreach (SyntaxNode node in InlinesAt(document, range.From))
        {
            if (node.LinkKind is not null && range.From > node.Content.To && range.From < node.Range.To && range.To <= node.Range.To)
                return true;
        }

        return false;
    }

    public static bool HasTextBefore(MarkdownDocument document, int offset) =>
        InlineText.Around(document, offset).Atoms.Exists(atom => !atom.IsBlank && atom.Source.To <= offset);

    public static bool HasTextAfter(MarkdownDocument document, int offset) =>
        InlineText.Around(document, offset).Atoms.Exists(atom => !atom.IsBlank && atom.Source.From >= offset);

    /// <summary>The spaces and line breaks between the text before an offset and the text after it.</summary>
    public static SourceRange WhitespaceAround(MarkdownDocument document, int offset)
    {
        InlineText text = InlineText.Around(document, offset);
        int index = text.IndexAt(offset);
        int first = text.Atoms[..index].FindLastIndex(atom => !atom.IsBlank) + 1;
        int end = text.Trim(index, text.Atoms.Count).From;
        return first < end ? new SourceRange(text.Atoms[first].Source.From, text.Atoms[end - 1].Source.To) : new SourceRange(offset, offset);
    }

    /// <summary>The selected text of each block.</summary>
    public static List<(InlineText Text, int From, int To)> Selected(MarkdownDocument document, SourceRange range) =>
    [
        .. In(document, range).Select(block => InlineText.Of(block)).Select(text => (Text: text, Atoms: text.Select(range)))
            .Where(part => part.Atoms.From < part.Atoms.To).Select(part => (part.Text, part.Atoms.From, part.Atoms.To)),
    ];

    /// <summary>Changes the selected text of each block and selects it again, less the edges that did not end up in a span of a type.</summary>
    public static DocumentEdit? Rewrite(
        List<(InlineText Text, int From, int To)> parts, TextSelection selection, Func<InlineText, int, int, InlineText> change, SyntaxType? added = null)
    {
        var edits = new List<TextEdit>();
        int? start = null;
        int end = 0, growth = 0;
        foreach ((InlineText text, int from, int to) in parts)
        {
            if (Spelling.Find(change(text, from, to)) is not { } written)
                continue;
            int[] held = [.. Enumerable.Range(from, to - from).Where(i => added is null || written.Spans.Any(span => span.Type == added && span.Covers(i)))];
            start ??= written.Atoms[held.FirstOrDefault(from)].From + growth;
            end = written.Atoms[held.LastOrDefault(to - 1)].To + growth;
            growth += written.Changes.Growth;
            edits.AddRange(written.Changes);
        }

        return start is { } first ? new DocumentEdit(new ChangeSet(edits), selection.WithRange(first, end)) : null;
    }
}
