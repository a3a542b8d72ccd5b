namespace EditorTooltips.Documents;

/// <summary>Makes lists of blocks, and nests and lifts items.</summary>
internal static class Lists
{
    public static BlockKind KindOf(SyntaxNode item) => item.IsChecked is not null ? BlockKind.TaskList : item.IsOrdered ? BlockKind.NumberedList : BlockKind.BulletList;

    public static void Make(BlockDraft draft, List<SelectedBlock> blocks, BlockKind kind)
    {
        var markers = new Dictionary<int, string>();
        var changed = new HashSet<SyntaxNode>();
        SelectedBlock? previous = null;
        foreach (SelectedBlock block in blocks)
        {
            if (block.Item is { } known && !changed.Add(known))
            {
                previous = block;
                continue;
            }

            int container = block.Containers.SkipLast(block.Item is null ? 0 : 1).LastOrDefault()?.Node.From ?? -1;
            bool keepsMarker = block.Item is { } own && (kind == BlockKind.TaskList || (kind == BlockKind.BulletList && !own.IsOrdered));
            string marker = markers[container] = markers.TryGetValue(container, out string? last) ? ListItems.Following(last)
                : keepsMarker ? ListItems.MarkerOf(block.Item!) : kind == BlockKind.NumberedList ? "1." : "-";
            SourceLine opening = block.Item is null ? block.First : draft.Document.LineAt(block.Item.From);
            bool startsWithText = (opening.Block is null || opening.Block.Type == Nodes.Paragraph)
                && (block.Item is null || opening.Prefixes[^1].Node == block.Item);
            bool takesBox = kind == BlockKind.TaskList && startsWithText;
            if (block.Item is { } item)
                ListItems.SetMarker(draft, item, marker, !takesBox ? "" : item.IsChecked is null ? ListItems.EmptyBox : null);
            else
                Wrap(draft, block, marker + " ", takesBox ? ListItems.EmptyBox : "");

            if (previous is not null && (previous.Item is null || block.Item is null) && QuoteAround(previous) == QuoteAround(block))
                CloseGap(draft, previous.Last, opening);
            draft.Isolate(opening, block.Last);
            previous = block;
        }

        if (previous is { Item: null })
            KeepOut(draft, previous);
    }

    /// <summary>The items of one list that hold the selected blocks; none if they are in no one list.</summary>
    public static List<SyntaxNode> ItemsAround(List<SelectedBlock> blocks)
    {
        int depth = blocks.Count == 0 ? -1 : blocks[0].Containers.Zip(blocks[^1].Containers).ToList()
            .FindLastIndex(pair => pair.First.Node.Type == Nodes.ListItem && pair.First.Node.Parent == pair.Second.Node.Parent);
        return depth < 0 ? [] : [.. blocks.Select(block => block.Containers.ElementAtOrDefault(depth)?.Node).OfType<SyntaxNode>().Distinct()];
    }

    /// <summary>Moves items into the one before them, at the end of its sublist if it has one.</summary>
    public static void Nest(BlockDraft draft, List<SyntaxNode> items)
    {
        if (ListItems.Sibling(items[0], next: false) is not { } parent)
            return;

        int depth = ListItems.DepthOf(parent);
        SyntaxNode? last = draft.Document.LineAt(parent.Range.To).Prefixes.ElementAtOrDefault(depth + 1)?.Node;
        string marker = last?.Type == Nodes.ListItem ? ListItems.Following(ListItems.MarkerOf(last)) : ListItems.Starting(ListItems.MarkerOf(items[0]));
        string indentation = new(' ', parent.Indent + (last?.Type == Nodes.ListItem ? LeadOf(draft, last) : 0));
        foreach (SyntaxNode item in items)
        {
            ListItems.SetMarker(draft, item, marker, isFlush: true);
            marker = ListItems.Following(marker);
            foreach (SourceLine line in draft.Document.LinesIn(item.Range))
                draft.HeadOf(line).Inserted[depth] = indentation;
        }

        ListItems.RenumberAfter(draft, items[^1], ListItems.Following(ListItems.MarkerOf(parent)));
    }

    /// <summary>Moves items out to follow their parent, or out of the list if they have none. What came after them in the parent goes under the last.</summary>
    public static void Lift(BlockDraft draft, List<SyntaxNode> items)
    {
        MarkdownDocument document = draft.Document;
        if (items[0].Parent!.Parent is not { } parent || parent.Type != Nodes.ListItem || parent.From >= document.LineAt(items[0].From).Range.From)
        {
            items.ForEach(item => ListItems.Unwrap(draft, item));
            return;
        }

        int depth = ListItems.DepthOf(parent), lead = LeadOf(draft, parent), indent = 0;
        string marker = ListItems.MarkerOf(parent);
        foreach (SyntaxNode item in items)
            indent = lead + ListItems.SetMarker(draft, item, marker = ListItems.Following(marker), isFlush: true);
        foreach (SourceLine line in document.LinesIn(new SourceRange(items[0].From, parent.Range.To)))
            draft.HeadOf(line).Parts[depth] = new string(' ', line.Range.From <= items[^1].Range.To ? lead : indent);

        SyntaxNode? lastChild = document.LineAt(items[^1].Range.To).Prefixes.ElementAtOrDefault(depth + 2)?.Node;
        bool joinsSublist = lastChild is { IsOrdered: true } && items[^1].IsOrdered;
        ListItems.RenumberAfter(draft, items[^1], joinsSublist ? ListItems.Following(ListItems.MarkerOf(lastChild!)) : ListItems.Starting(ListItems.MarkerOf(items[^1])));
        ListItems.RenumberAfter(draft, parent, ListItems.Following(marker));
    }

    private static int LeadOf(BlockDraft draft, SyntaxNode item) =>
        draft.HeadOf(draft.Document.LineAt(item.From)).Parts[ListItems.DepthOf(item)].AsSpan().IndexOfAnyExcept(' ');

    private static SyntaxNode? QuoteAround(SelectedBlock block) => block.Containers.LastOrDefault(prefix => prefix.Node.Type != Nodes.ListItem)?.Node;

    private static void Wrap(BlockDraft draft, SelectedBlock block, string opening, string box)
    {
        // Spaces after the marker would widen the item. Only in indented code are they the block's own.
        bool isIndented = block.Node is { IsFenced: false } node && node.Type == Nodes.CodeBlock;
        foreach (SourceLine line in SelectedBlock.Lines(block, block, block.Containers.Count))
        {
            LineHead head = draft.HeadOf(line);
            head.Inserted[^1] = line.Range == block.First.Range ? opening + box : new string(' ', opening.Length);
            head.Indentation = isIndented ? head.Indentation : "";
        }
    }

    /// <summary>An indented block below a new item would become part of it. Code gets fences instead, and text loses its indent.</summary>
    private static void KeepOut(BlockDraft draft, SelectedBlock item)
    {
        MarkdownDocument document = draft.Document;
        SourceLine? first = document.LineAfter(item.Last);
        while (first is { IsBlank: true })
            first = document.LineAfter(first);
        if (first?.Block is not { } below || !first.Prefixes.Select(prefix => prefix.Node).SequenceEqual(item.Containers.Select(prefix => prefix.Node)))
            return;

        if (below.Type == Nodes.CodeBlock && !below.IsFenced)
            CodeBlocks.Fence(draft, below);
        else if (RichLines.IsText(below) && new LineHead(document, first).Indentation.Length > 0)
            draft.HeadOf(first).Indentation = "";
    }

    private static void CloseGap(BlockDraft draft, SourceLine above, SourceLine below)
    {
        var gap = new SourceRange(draft.Document.Text.SkipLineEnding(above.Range.To), below.Range.From);
        if (!gap.IsEmpty && draft.Document.LinesIn(gap with { To = gap.To - 1 }).All(line => line.IsBlank))
            draft.Add(TextEdit.Delete(gap));
    }
}
