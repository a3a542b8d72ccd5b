namespace EditorTooltips.Documents;

/// <summary>Writes copies of blocks beside another, in its container.</summary>
internal static class BlockPlacement
{
    /// <summary>
    /// Null if they cannot be kept apart from their new neighbours. The target may be of a later version of their
    /// document.
    /// </summary>
    public static Placed? Insert(IReadOnlyList<SyntaxNode> blocks, SyntaxNode target, bool after)
    {
        MarkdownDocument document = target.Document;
        bool joinsList = BlockTree.IsItem(target);
        string prefix = BlockTree.PrefixOf(target) + (joinsList ? BlockTree.LeadOf(target) : "");
        string newLine = document.LineEnding + prefix;
        string gap = joinsList && !IsLoose(target) ? newLine : document.LineEnding + prefix.TrimEnd() + newLine;

        (List<string> lines, string? nextMarker) =
            LinesOf(blocks, FirstMarker(blocks[0], target, after), isLoose: gap != newLine && joinsList);
        string source = string.Join(
            document.LineEnding,
            lines.Select((line, index) => index == 0 ? line : (line.Length == 0 ? prefix.TrimEnd() : prefix) + line));
        source += BlockSource.MissingFence(blocks[^1], prefix);

        string before = after ? BlockSource.MissingFence(target, prefix) + gap : "";
        int offset = after ? target.Range.To : joinsList ? target.From : BlockTree.StartOf(target);
        ChangeSet numbers = joinsList
            ? Renumber(after ? BlockTree.Sibling(target, next: true) : target, nextMarker!)
            : ChangeSet.Empty;
        ChangeSet changes = numbers.Then(new ChangeSet(TextEdit.Insert(offset, before + source + (after ? "" : gap))));
        var placed = new Placed(changes, offset + before.Length);

        int nesting = BlockTree.SelfAndAncestors(target).Count();
        SyntaxType type = BlockTree.IsItem(blocks[0]) && !joinsList ? Nodes.List : blocks[0].Type;
        if ((after ? BlockTree.NextAfter(document, target.Range.To) : target) is { } next)
        {
            int start = after ? changes.Map(next.From) : offset + source.Length + gap.Length;
            if (
                BlockSeam.Mend(
                    document.Apply(changes),
                    start,
                    next.Type,
                    BlockTree.SelfAndAncestors(next).Count()) is not { } below)
                return null;
            placed = placed.Then(below);
        }

        return BlockSeam.Mend(document.Apply(placed.Changes), placed.Start, type, nesting) is { } above
            ? placed.Then(above)
            : null;
    }

    private static string? FirstMarker(SyntaxNode first, SyntaxNode target, bool after)
    {
        if (!BlockTree.IsItem(target))
            return BlockTree.IsItem(first) ? ListItems.Starting(ListItems.MarkerOf(first)) : null;
        return after ? ListItems.Following(ListItems.MarkerOf(target)) : ListItems.MarkerOf(target);
    }

    private static bool IsLoose(SyntaxNode item)
    {
        SyntaxNode? second = BlockTree.Sibling(item, next: false) is null ? BlockTree.Sibling(item, next: true) : item;
        return second is not null && item.Document.LineBefore(item.Document.LineAt(second.From)) is { IsBlank: true };
    }

    private static (List<string> Lines, string? NextMarker) LinesOf(
        IReadOnlyList<SyntaxNode> blocks, string? marker, bool isLoose)
    {
        var lines = new List<string>();
        foreach ((int index, SyntaxNode block) in blocks.Index())
        {
            if (index > 0)
                lines.AddRange(
                    Enumerable.Repeat(
                        "", marker is null ? BlankLinesBetween(blocks[index - 1], block) : isLoose ? 1 : 0));
            lines.AddRange(BlockSource.Lines(block, marker));
            marker = marker is null ? null : ListItems.Following(marker);
        }

        return (lines, marker);
    }

    private static int BlankLinesBetween(SyntaxNode above, SyntaxNode below) =>
        above.Document.LinesIn(new SourceRange(above.Range.To, below.From)).Count() - 2;

    private static ChangeSet Renumber(SyntaxNode? first, string marker)
    {
        if (first is not { IsOrdered: true })
            return ChangeSet.Empty;
        var draft = new BlockDraft(first.Document);
        ListItems.Renumber(draft, first, marker);
        return draft.Finish(default).Changes;
    }
}
