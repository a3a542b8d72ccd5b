namespace EditorTooltips.Documents;

/// <summary>Copies a range with the other half of each pair of delimiters or fences that it holds one half of.</summary>
internal static class BalancedCopy
{
    public static string Of(MarkdownDocument document, SourceRange range)
    {
        range = new SourceRange(OutOfMarkup(document, range.From, range, isStart: true), OutOfMarkup(document, range.To, range, isStart: false));
        if (range.IsEmpty)
            return "";

        SourceLine first = document.LineAt(range.From);
        if (range.To > first.Range.To && range.From == first.TextStart && first.Block is { HasInlines: true })
            range = range with { From = first.Range.From };

        string opening = string.Concat(PairsAround(document, range.From).Where(node => range.To >= node.Range.To).Select(Opening));
        string closing = string.Concat(PairsAround(document, range.To).Where(node => range.From <= node.From).Reverse().Select(Closing));
        string source = SourceOf(document, range);

        // A delimiter does not work beside a space, whereas in code the spaces belong inside the fence.
        int start = document.LineAt(range.From).Block?.IsFenced == true ? 0 : source.Length - source.AsSpan().TrimStart().Length;
        int end = document.LineAt(range.To).Block?.IsFenced == true ? source.Length : Math.Max(start, source.AsSpan().TrimEnd().Length);
        return source[..start] + opening + source[start..end] + closing + source[end..];

        string Opening(SyntaxNode node) => node.IsBlock ? document.Text.GetText(node.Markup[0]) + document.LineEnding : document.GetText(node.From, node.Content.From);

        string Closing(SyntaxNode node)
        {
            if (node.IsBlock)
                return document.LineEnding + document.Text.GetText(node.Markup[^1]);
            return ShortReferences.IsShort(node) ? ShortReferences.Closing(node) : document.GetText(node.Content.To, node.Range.To);
        }
    }

    /// <summary>With the label written out for a short reference that has lost the start of its text.</summary>
    private static string SourceOf(MarkdownDocument document, SourceRange range)
    {
        SyntaxNode? cut = PairsAround(document, range.From)
            .FirstOrDefault(node => ShortReferences.IsShort(node) && range.From > node.Content.From && range.To >= node.Range.To);
        return cut is null
            ? document.Text.GetText(range)
            : document.GetText(range.From, cut.Content.To) + ShortReferences.Closing(cut) + document.GetText(cut.Range.To, range.To);
    }

    /// <summary>The spans and fenced blocks that an offset is strictly inside of, outermost first.</summary>
    private static IEnumerable<SyntaxNode> PairsAround(MarkdownDocument document, int offset) => document.NodesIn(new SourceRange(offset, offset))
        .Where(node => (node.IsFenced || !node.IsBlock) && node.Markup.Count > 1 && node.From < offset && offset < node.Range.To);

    /// <summary>An edge that is in a delimiter takes the whole of it if the range has some of the pair's text, and else none.</summary>
    private static int OutOfMarkup(MarkdownDocument document, int offset, SourceRange range, bool isStart)
    {
        foreach (SyntaxNode node in PairsAround(document, offset).Reverse())
        {
            if (isStart && offset >= node.Content.To && range.To > node.Range.To)
                offset = node.Range.To;
            else if (!isStart && offset <= node.Content.From && range.From < node.From)
                offset = node.From;
            else if (node.LinkKind == LinkKind.Autolink && !node.Range.Contains(range))
                offset = isStart ? node.From : node.Range.To; // Part of an address in angle brackets is no link.
            else if (isStart && offset < node.Content.From && range.To > node.Content.From)
                offset = range.To <= node.Content.To ? node.Content.From : node.From;
            else if (!isStart && offset > node.Content.To && range.From < node.Content.To)
                offset = node.Range.To;
        }

        return offset;
    }
}
