namespace EditorTooltips.Documents;

/// <summary>What the lines between blocks are in Rich mode, and which blocks are closed to the caret.</summary>
public static class RichLines
{
    /// <summary>
    /// Whether a line only keeps blocks apart. A blank line with a blank line or its container's edge on each side is
    /// an empty paragraph instead, and so is every second one of a longer run.
    /// </summary>
    public static bool IsSpacing(MarkdownDocument document, SourceLine line)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(line);
        if (!line.IsBlank || IsOpenRow(document, line))
            return false;

        SyntaxNode? quote = QuoteOf(line);
        SourceLine? below = document.LineAfter(line);
        if (IsInside(below, quote) && !IsBlankIn(below, quote))
            return true;

        int blanksAbove = 0;
        SourceLine? above = document.LineBefore(line);
        for (; IsBlankIn(above, quote) && !IsOpenRow(document, above!); above = document.LineBefore(above!))
            blanksAbove++;

        // After a block, the first blank line separates. At an edge, nothing has to.
        return blanksAbove % 2 == (IsInside(above, quote) ? 0 : 1);
    }

    /// <summary>The list items that text typed on an empty row would be in, beyond those of the line's own prefixes.</summary>
    public static int ItemsAround(MarkdownDocument document, SourceLine line)
    {
        ArgumentNullException.ThrowIfNull(line);
        return ContainersOf(document, line).Count - line.Prefixes.Count;
    }

    /// <summary>The chip that stands for a block: front matter, a comment, or a link definition with its neighbours.</summary>
    public static SourceRange? ChipOf(SyntaxNode block)
    {
        ArgumentNullException.ThrowIfNull(block);
        if (block.Type == Nodes.FrontMatter || IsComment(block))
            return block.Range;
        if (block.Type != Nodes.LinkDefinition)
            return null;

        return new SourceRange(LastDefinition(block, forward: false).From, LastDefinition(block, forward: true).Range.To);
    }

    /// <summary>Whether a block or an inline is one HTML comment and nothing else.</summary>
    public static bool IsComment(SyntaxNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        TextSnapshot text = node.Document.Text;
        if ((node.Type != Nodes.HtmlBlock && node.Type != Nodes.HtmlInline) || text.CharAt(node.From + 1) != '!')
            return false;

        ReadOnlySpan<char> source = text.GetText(node.Range).AsSpan().TrimEnd();
        return source.StartsWith("<!--") && source.Length >= "<!-->".Length && source.IndexOf("-->") == source.Length - "-->".Length;
    }

    /// <summary>Whether only a gap lets someone write above a block that takes no Enter: nothing comes before it.</summary>
    public static bool HasGapAbove(SyntaxNode block)
    {
        ArgumentNullException.ThrowIfNull(block);
        SourceLine? above = Neighbour(block.Document, block.Document.LineAt(block.From), forward: false);
        return block.Type != Nodes.FrontMatter && above is null;
    }

    /// <summary>Whether only a gap lets someone write below such a block: it is the last, or the next takes no Enter either.</summary>
    public static bool HasGapBelow(SyntaxNode block)
    {
        ArgumentNullException.ThrowIfNull(block);
        SourceLine? below = Neighbour(block.Document, block.Document.LineAt(block.Range.To), forward: true);
        return below is null || (below.Block is { } next && !IsText(next));
    }

    internal static bool IsText(SyntaxNode block) => block.Type == Nodes.Paragraph || block.Type == Nodes.Heading;

    /// <summary>Where the caret can be in a block that is no paragraph or heading.</summary>
    internal static SourceRange TextInClosed(SyntaxNode block) =>
        block.Type == Nodes.Table ? TableRows.TextOf(block) : RichCode.TextOf(block);

    /// <summary>
    /// Whether a line is the empty row after a paragraph's last hard break. Markdown has no such thing, so it is a
    /// blank line with one space more than it needs: to any parser the break is not there until text follows it.
    /// </summary>
    public static bool IsOpenRow(MarkdownDocument document, SourceLine line)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(line);
        if (!line.IsBlank || document.Text.CharAt(line.Range.To - 1) != ' ')
            return false;
        if (document.LineBefore(line) is not { } above || above.Block?.Type != Nodes.Paragraph)
            return false;

        SourceLine? below = document.LineAfter(line);
        return document.Text.GetText(above.Range).EndsWith("  ", StringComparison.Ordinal)
            && document.Text.GetText(line.Range) == ContinuationOf(above.Block) + " "
            && (below is null || below.IsBlank || below.Prefixes.Any(prefix => prefix.Node.Type == Nodes.ListItem && !prefix.Marker.IsEmpty));
    }

    /// <summary>What starts each further line of a block.</summary>
    internal static string ContinuationOf(SyntaxNode block) => new LineHead(block.Document, block.Document.LineAt(block.From)).Continuation();

    internal static IReadOnlyList<LinePrefix> ContainersOf(MarkdownDocument document, SourceLine line) =>
        line.IsBlank ? SelectedBlock.In(document, new SourceRange(line.Range.To, line.Range.To))[0].Containers : line.Prefixes;

    /// <summary>The nearest line that is not spacing.</summary>
    internal static SourceLine? Neighbour(MarkdownDocument document, SourceLine line, bool forward)
    {
        SourceLine? other = line;
        do
            other = forward ? document.LineAfter(other) : document.LineBefore(other);
        while (other is not null && IsSpacing(document, other));
        return other;
    }

    private static SyntaxNode LastDefinition(SyntaxNode definition, bool forward)
    {
        MarkdownDocument document = definition.Document;
        while (Neighbour(document, document.LineAt(forward ? definition.Range.To : definition.From), forward)?.Block is { } next)
        {
            if (next.Type != Nodes.LinkDefinition || next.Parent != definition.Parent)
                break;
            definition = next;
        }

        return definition;
    }

    private static SyntaxNode? QuoteOf(SourceLine line) => line.Prefixes.LastOrDefault(Quotes.IsQuote)?.Node;

    private static bool IsBlankIn(SourceLine? line, SyntaxNode? quote) => line is { IsBlank: true } && QuoteOf(line) == quote;

    private static bool IsInside(SourceLine? line, SyntaxNode? quote) =>
        line is not null && (quote is null || line.Prefixes.Any(prefix => prefix.Node == quote));
}
