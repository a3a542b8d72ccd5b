namespace EditorTooltips.Documents;

/// <summary>
/// Finds a block's relatives by the lines around it, because asking a container for its children parses them all.
/// </summary>
internal static class BlockTree
{
    public static bool IsItem(SyntaxNode block) => block.Type == Nodes.ListItem;

    public static SourceRange RangeOf(IReadOnlyList<SyntaxNode> blocks) => new(blocks[0].From, blocks[^1].Range.To);

    public static IEnumerable<SyntaxNode> SelfAndAncestors(SyntaxNode? block)
    {
        for (; block is not null; block = block.Parent)
            yield return block;
    }

    /// <summary>The blocks that a line is in, innermost first.</summary>
    public static IEnumerable<SyntaxNode> On(SourceLine line) =>
        SelfAndAncestors(line.Block ?? (line.Prefixes is [.., var last] ? last.Node : null));

    public static SyntaxNode? ChildOn(SourceLine line, SyntaxNode? parent) =>
        On(line).FirstOrDefault(node => node.Parent == parent);

    /// <summary>The smallest block on a line that can move.</summary>
    public static SyntaxNode? Innermost(SourceLine line) => On(line).FirstOrDefault(CanMove);

    /// <summary>The next larger block that can move.</summary>
    public static SyntaxNode? Around(SyntaxNode block) => SelfAndAncestors(block.Parent).FirstOrDefault(CanMove);

    /// <summary>
    /// The block that starts on a line, of the same type and as deep as one of another version of the document.
    /// </summary>
    public static SyntaxNode? Like(SyntaxNode block, SourceLine line) =>
        Starting(line, block.Type, SelfAndAncestors(block).Count());

    public static SyntaxNode? Starting(SourceLine line, SyntaxType type, int nesting) =>
        On(line)
            .FirstOrDefault(
                node => node.Type == type && node.From >= line.Range.From && SelfAndAncestors(node).Count() == nesting);

    public static SyntaxNode? Sibling(SyntaxNode block, bool next)
    {
        MarkdownDocument document = block.Document;
        Func<SourceLine, SourceLine?> step = next ? document.LineAfter : document.LineBefore;
        for (
            SourceLine? line =
                step(document.LineAt(next ? block.Range.To : block.From)); line is not null; line = step(line))
        {
            if (ChildOn(line, block.Parent) is { } sibling)
                return CanMove(sibling) ? sibling : null;
            if (!line.IsBlank || (block.Parent is not null && !On(line).Contains(block.Parent) && !IsItem(block)))
                return null;
        }

        return null;
    }

    public static List<SyntaxNode> Between(SyntaxNode first, SyntaxNode last)
    {
        List<SyntaxNode> blocks = [first];
        while (blocks[^1] != last && Sibling(blocks[^1], next: true) is { } next)
            blocks.Add(next);
        return blocks;
    }

    /// <summary>The outermost block that starts on the first line with content after some offset's line.</summary>
    public static SyntaxNode? NextAfter(MarkdownDocument document, int offset)
    {
        for (
            SourceLine? line =
                document.LineAfter(document.LineAt(offset)); line is not null; line = document.LineAfter(line))
        {
            if (On(line).LastOrDefault(node => node.From >= line.Range.From) is { } block)
                return block;
        }

        return null;
    }

    /// <summary>How many prefixes of its lines belong to the containers around a block.</summary>
    public static int DepthOf(SyntaxNode block) =>
        SelfAndAncestors(block.Parent).Count(container => container.Type != Nodes.List);

    /// <summary>Where a block starts with its own indentation.</summary>
    public static int StartOf(SyntaxNode block)
    {
        SourceLine line = block.Document.LineAt(block.From);
        return DepthOf(block) is > 0 and int depth && depth <= line.Prefixes.Count
            ? line.Prefixes[depth - 1].Range.To
            : line.Range.From;
    }

    /// <summary>What keeps a line in the containers around a block.</summary>
    public static string PrefixOf(SyntaxNode block) =>
        new LineHead(block.Document, block.Document.LineAt(block.From)).Continuation(DepthOf(block));

    /// <summary>The spaces before an item's marker, within its container.</summary>
    public static string LeadOf(SyntaxNode item)
    {
        string part = new LineHead(item.Document, item.Document.LineAt(item.From)).Parts[DepthOf(item)];
        return part[..^part.TrimStart().Length];
    }

    private static bool CanMove(SyntaxNode block) =>
        block.Type != Nodes.FrontMatter && block.Type != Nodes.Alert && !(block.Parent is { } parent && IsItem(parent));
}
