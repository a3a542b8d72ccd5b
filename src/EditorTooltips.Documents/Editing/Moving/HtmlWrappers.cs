namespace EditorTooltips.Documents;

/// <summary>
/// A <c>details</c> or <c>div</c> around Markdown is several blocks to the parser and one to a reader. Moving one of
/// its tags alone would change what it holds.
/// </summary>
internal static class HtmlWrappers
{
    /// <summary>
    /// The block that closes what a block opens, or opens what it closes. Otherwise the block itself.
    /// </summary>
    public static SyntaxNode FarEnd(SyntaxNode block, bool forward)
    {
        if (block.Type != Nodes.HtmlBlock)
            return block;

        MarkdownDocument document = block.Document;
        IEnumerable<SyntaxNode> ends = ReadmeHtml.ElementsIn(document, block.Range)
            .Where(
                element =>
                    element.Close is not null && block.Range.Contains((forward ? element.Open : element.Close).Range))
            .Select(element => document.LineAt(forward ? element.Range.To : element.Range.From))
            .Select(line => BlockTree.ChildOn(line, block.Parent))
            .OfType<SyntaxNode>();
        SyntaxNode end = (forward ? ends.MaxBy(end => end.From) : ends.MinBy(end => end.From)) ?? block;

        // One block may close a wrapper and open the next.
        return end == block ? block : FarEnd(end, forward);
    }

    /// <summary>Some neighbouring blocks, with the rest of each wrapper of which they have a tag.</summary>
    public static List<SyntaxNode> Whole(List<SyntaxNode> blocks)
    {
        SyntaxNode first = blocks.Select(block => FarEnd(block, forward: false)).MinBy(block => block.From)!;
        SyntaxNode last = blocks.Select(block => FarEnd(block, forward: true)).MaxBy(block => block.From)!;
        return first == blocks[0] && last == blocks[^1] ? blocks : BlockTree.Between(first, last);
    }
}
