namespace EditorTooltips.Documents;

/// <summary>
/// Moves, copies and deletes whole blocks. A block keeps its bytes but for indent and marker, and its neighbours read
/// as they did.
/// </summary>
/// <remarks>
/// A list item counts as one block with all that it holds. Each method takes neighbouring blocks of one container, in
/// order.
/// </remarks>
public static class BlockMoves
{
    /// <summary>
    /// The block that a line belongs to, which on a quote's first line is the quote. Null on a blank line and in front
    /// matter.
    /// </summary>
    public static SyntaxNode? At(MarkdownDocument document, int offset)
    {
        ArgumentNullException.ThrowIfNull(document);
        SyntaxNode? block = BlockTree.Innermost(document.LineAt(offset));
        while (block?.Parent is { } parent
            && parent.Type != Nodes.List
            && BlockTree.Sibling(block, next: false) is null)
            block = BlockTree.Around(block);
        return block;
    }

    /// <summary>
    /// The blocks that a selection has a part of, in the innermost container that holds it all. None if it is in no
    /// block.
    /// </summary>
    public static IReadOnlyList<SyntaxNode> Selected(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (FirstBlockIn(document, selection.Range, forward: true) is not { } first)
            return [];

        SyntaxNode last = FirstBlockIn(document, selection.Range, forward: false) ?? first;
        for (SyntaxNode? start = first; start is not null; start = BlockTree.Around(start))
        {
            SyntaxNode? end = BlockTree.SelfAndAncestors(last).FirstOrDefault(node => node.Parent == start.Parent);
            if (end is not null && !FillsQuote(start, end))
                return HtmlWrappers.Whole(BlockTree.Between(start, end));
        }

        return [];

        static bool FillsQuote(SyntaxNode start, SyntaxNode end) => start.Parent is not null && !BlockTree.IsItem(start)
            && BlockTree.Sibling(start, next: false) is null && BlockTree.Sibling(end, next: true) is null;
    }

    /// <summary>
    /// Moves blocks past the neighbour above or below. At the edge of a quote the quote moves, as does a list whose
    /// items all do.
    /// </summary>
    /// <returns>Null if there is no neighbour, or no way to write it.</returns>
    public static DocumentEdit? Step(IReadOnlyList<SyntaxNode> blocks, TextSelection selection, bool down)
    {
        ArgumentNullException.ThrowIfNull(blocks);
        if (blocks.Count == 0)
            return null;
        if (BlockTree.Sibling(down ? blocks[^1] : blocks[0], down) is { } neighbour)
            return Move(blocks, selection, neighbour, after: down);

        bool leavesItsList =
            BlockTree.IsItem(blocks[0]) && BlockTree.Sibling(down ? blocks[0] : blocks[^1], !down) is not null;
        bool isNested = blocks[0].Parent?.Parent is { } outer && BlockTree.IsItem(outer);
        return leavesItsList || isNested || BlockTree.Around(blocks[0]) is not { } around
            ? null
            : Step([around], selection, down);
    }

    /// <summary>
    /// What blocks are put beside when they are dropped on a line. Only items go between items, and nothing goes into
    /// itself.
    /// </summary>
    public static SyntaxNode? TargetAt(IReadOnlyList<SyntaxNode> blocks, int offset)
    {
        ArgumentNullException.ThrowIfNull(blocks);
        SyntaxNode? target = blocks.Count == 0 ? null : At(blocks[0].Document, offset);
        if (target is not null && !BlockTree.IsItem(blocks[0]))
            target = BlockTree.SelfAndAncestors(target).LastOrDefault(node => node.Type == Nodes.List) ?? target;
        return target is null || BlockTree.RangeOf(blocks).Contains(target.Range) ? null : target;
    }

    /// <summary>Moves blocks to before or after another. A selection in them goes along.</summary>
    /// <returns>
    /// Null if that is where they are, if only an item could go there, or if there is no way to write it.
    /// </returns>
    public static DocumentEdit? Move(
        IReadOnlyList<SyntaxNode> blocks, TextSelection selection, SyntaxNode target, bool after)
    {
        ArgumentNullException.ThrowIfNull(blocks);
        ArgumentNullException.ThrowIfNull(target);
        if (blocks.Count == 0
            || BlockTree.RangeOf(blocks).Contains(target.Range)
            || (BlockTree.IsItem(target) && !BlockTree.IsItem(blocks[0])))
            return null;

        // Blocks that come from outside a wrapper pass all of it.
        SyntaxNode farEnd = HtmlWrappers.FarEnd(target, forward: after);
        bool comesFromInside =
            blocks[0].From > Math.Min(target.From, farEnd.From) && blocks[0].From < Math.Max(target.From, farEnd.From);
        target = comesFromInside ? target : farEnd;
        (target, after) = BlockTree.IsItem(blocks[0]) ? IntoListBeside(target, after) : (target, after);
        if (blocks.Contains(target) || BlockTree.Sibling(target, after) == (after ? blocks[0] : blocks[^1]))
            return null;

        Placed? moved = BlockTree.IsItem(target) && target.Parent == blocks[0].Parent
            ? ItemOrder.Change(blocks, target, after)
            : Transplant(blocks, target, after);
        return moved?.Carrying(blocks, selection);
    }

    /// <summary>Adds a copy after the blocks. A selection in them goes to the copy.</summary>
    public static DocumentEdit? Duplicate(IReadOnlyList<SyntaxNode> blocks, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(blocks);
        return blocks.Count == 0
            ? null
            : BlockPlacement.Insert(blocks, blocks[^1], after: true)?.Carrying(blocks, selection);
    }

    /// <summary>
    /// Takes blocks out with their lines. The caret goes to the block that follows, or else to the end of the one
    /// before.
    /// </summary>
    public static DocumentEdit? Delete(IReadOnlyList<SyntaxNode> blocks)
    {
        ArgumentNullException.ThrowIfNull(blocks);
        if (blocks.Count == 0 || BlockRemoval.Of(blocks) is not { } changes)
            return null;

        MarkdownDocument changed = blocks[0].Document.Apply(changes);
        if (BlockTree.Sibling(blocks[^1], next: true) is { } next)
            return new DocumentEdit(changes, TextSelection.Caret(changed.LineAt(changes.Map(next.From)).TextStart));
        int end = BlockTree.Sibling(blocks[0], next: false)?.Range.To ?? blocks[0].From;
        return new DocumentEdit(changes, TextSelection.Caret(changes.Map(end, Bias.Before)));
    }

    /// <summary>
    /// Adds an empty paragraph after a block, or an empty item after an item, and puts the caret there.
    /// </summary>
    public static DocumentEdit AddBelow(SyntaxNode block)
    {
        ArgumentNullException.ThrowIfNull(block);
        MarkdownDocument document = block.Document;
        string prefix = BlockTree.PrefixOf(block);
        int end = block.Range.To;
        if (BlockTree.IsItem(block))
        {
            string marker = ListItems.Following(ListItems.MarkerOf(block));
            string opening =
                prefix + BlockTree.LeadOf(block) + marker + " " + (block.IsChecked is null ? "" : ListItems.EmptyBox);
            var draft = new BlockDraft(document);
            ListItems.RenumberAfter(draft, block, ListItems.Following(marker));
            return draft.Finish(default)
                .Then(
                    document, (_, _) => DocumentEdit.Replace(new SourceRange(end, end), document.LineEnding + opening));
        }

        string blankLine = document.LineEnding + prefix.TrimEnd();
        string above = BlockSource.MissingFence(block, prefix) + blankLine + document.LineEnding + prefix;
        string below = document.LineAfter(document.LineAt(end)) is { IsBlank: false } ? blankLine : "";
        return new DocumentEdit(
            new ChangeSet(TextEdit.Insert(end, above + below)), TextSelection.Caret(end + above.Length));
    }

    /// <summary>From either end of a range. A last line of which no text is selected does not count.</summary>
    private static SyntaxNode? FirstBlockIn(MarkdownDocument document, SourceRange range, bool forward)
    {
        Func<SourceLine, SourceLine?> step = forward ? document.LineAfter : document.LineBefore;
        for (
            SourceLine? line =
                document.LineAt(forward ? range.From : range.To); line?.Range.Touches(range) == true; line = step(line))
        {
            bool isSelected = line.Range.From <= range.From || range.To > line.TextStart;
            if (isSelected && BlockTree.Innermost(line) is { } block)
                return block;
        }

        return null;
    }

    /// <summary>An item that is put right beside a list joins it.</summary>
    private static (SyntaxNode Target, bool After) IntoListBeside(SyntaxNode target, bool after)
    {
        if (target.Type != Nodes.List && BlockTree.Sibling(target, after) is { } beyond && beyond.Type == Nodes.List)
            (target, after) = (beyond, !after);
        return target.Type == Nodes.List
            ? (BlockTree.ChildOn(target.Document.LineAt(after ? target.Range.To : target.From), target)!, after)
            : (target, after);
    }

    private static Placed? Transplant(IReadOnlyList<SyntaxNode> blocks, SyntaxNode target, bool after)
    {
        if (BlockRemoval.Of(blocks) is not { } removal)
            return null;
        SourceLine line = target.Document.Apply(removal).LineAt(removal.Map(target.From));
        if (BlockTree.Like(target, line) is not { } stillThere
            || BlockPlacement.Insert(blocks, stillThere, after) is not { } placed)
            return null;
        return placed with { Changes = removal.Then(placed.Changes) };
    }
}
