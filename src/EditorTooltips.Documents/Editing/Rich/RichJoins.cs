namespace EditorTooltips.Documents;

/// <summary>What Backspace and Delete do at the edge of a block, and what is left of blocks that a selection runs through.</summary>
internal static class RichJoins
{
    public static DocumentEdit Backspace(MarkdownDocument document, int caret)
    {
        var list = BlockList.At(document, caret);
        Leaf leaf = list.First;
        Leaf? above = list.Above(leaf);
        list.Caret = (leaf, 0);
        if (leaf.Type == Nodes.Heading || IsEmptyCode(leaf))
            MakeParagraph(list, leaf);
        else if (above?.Type == Nodes.Alert)
            list.Remove(above);
        else if (leaf.IsText && IsAtLevelStart(leaf, above))
            Levels.Lift(list, leaf);
        else if (above is { IsEmptyParagraph: true } && !above.OpensFrame(list.Above(above) ?? ContextOf(above)))
            return RemoveEmpty(document, above.Origin!.Start, towardsStart: false);
        else if (above is { IsText: true } && leaf.IsText)
            return Join(document, new SourceRange(EndOf(above), caret));
        else
            return Approach(list, leaf, above, forward: false, caret);
        return list.Write();
    }

    public static DocumentEdit Delete(MarkdownDocument document, int caret)
    {
        var list = BlockList.At(document, caret);
        Leaf leaf = list.First;
        Leaf? below = list.Below(leaf);
        if (below is { IsText: true } && leaf.IsText)
            return Join(document, new SourceRange(caret, StartOf(below)));

        return Approach(list, leaf, below?.Type == Nodes.Alert ? list.Below(below) : below, forward: true, caret);
    }

    /// <summary>
    /// Deletes from one block into another, and joins what is left of the last to the first. Code and tables that are
    /// only partly selected stay as they are here.
    /// </summary>
    public static DocumentEdit Join(MarkdownDocument document, SourceRange range, bool keepsFirst = false)
    {
        var list = new BlockList(document, range);
        (Leaf first, Leaf last) = (list.First, list.Last);
        Leaf? after = list.Below(last);
        Leaf? head = first.IsText ? first : null;
        Leaf? tail = last.IsText ? last : null;
        RichText? headText = head is null ? null : Before(list.TextOf(head, range.From), range.From);
        RichText? tailText = tail is null ? null : After(list.TextOf(tail, range.To), range.To);

        int start = list.Leaves.IndexOf(first);
        List<Leaf> touched = list.Leaves[start..(list.Leaves.IndexOf(last) + 1)];
        HashSet<Leaf> gone = [.. touched.Where(leaf => leaf != head && leaf != tail && Goes(leaf, range))];

        // With nothing left of the first block's text, the last keeps its own type and tick.
        bool isHeadEmptied = head != tail && headText?.Atoms.TrueForAll(TextLayout.IsSpace) == true;
        bool isLastLeft = tail is null ? !gone.Contains(last) : head is not null && !IsPlaceToFill(list, head);
        bool keepsLast = !keepsFirst && isHeadEmptied && isLastLeft;
        bool joins = head is not null && tail is not null && head != tail && !keepsLast;
        if (keepsLast || joins)
            gone.Add(keepsLast ? head! : tail!);
        if (head is not null && !keepsLast)
            SetText(head, joins ? headText!.Then(tailText!) : headText!, list);
        if (tail is not null && tail != head && !joins)
            SetText(tail, tailText!.Slice(Math.Max(0, tailText.Atoms.FindIndex(atom => !TextLayout.IsEmptyRoom(atom))), tailText.Count), list);

        Leaf? next = touched.Skip(1).Append(after).FirstOrDefault(leaf => leaf is not null && !gone.Contains(leaf));
        list.Leaves.RemoveAll(gone.Contains);
        Levels.MendOrphans(list, next, joins);
        list.Caret = head is not null && !keepsLast ? (head, headText!.Count) : CaretAfterRemoval(list, first, next, gone.Contains(first));
        return list.Write();
    }

    private static (Leaf, int)? CaretAfterRemoval(BlockList list, Leaf first, Leaf? next, bool isFirstGone)
    {
        if (!isFirstGone)
            return (first, 0);
        if (next is { IsText: true })
            return (next, 0);

        Leaf? previous = next is null ? list.Leaves.LastOrDefault() : list.Above(next);
        if (previous is { IsText: true })
            return (previous, (previous.Text ??= list.TextOf(previous)).Count);

        return next is not null ? (next, 0) : previous is null ? null : (list.InsertBelow(previous, Leaf.EmptyParagraph(previous.Frames)), 0);
    }

    /// <summary>An item or heading that was empty all along takes the next block's text, as a paragraph with text would.</summary>
    private static bool IsPlaceToFill(BlockList list, Leaf leaf) =>
        leaf.HasNoText && (leaf.Type == Nodes.Heading || (leaf.Innermost is { IsItem: true } && leaf.OpensFrame(list.Above(leaf))));

    private static void SetText(Leaf leaf, RichText text, BlockList list) => leaf.Text = text with { Original = list.TextOf(leaf).Inline };

    private static RichText Before(RichText text, int offset) => text.Slice(0, text.Inline.IndexAt(offset));

    private static RichText After(RichText text, int offset) =>
        text.Slice(text.Atoms.FindLastIndex(atom => atom.Source.From < offset) + 1, text.Count);

    private static bool Goes(Leaf leaf, SourceRange range) =>
        leaf.Node is not { } node || (range.Contains(node.Range) && !RichHtml.SplitsElement(node, range));

    private static bool IsEmptyCode(Leaf leaf) => leaf.Type == Nodes.CodeBlock && RichCode.TextOf(leaf.Node!).IsEmpty;

    private static bool IsAtLevelStart(Leaf leaf, Leaf? above) => leaf.Innermost is { } frame && (frame.IsQuote || (frame.IsItem && leaf.OpensFrame(above)));

    /// <summary>Stands for what is above the first leaf that was read: the frames that were open before its line.</summary>
    private static Leaf ContextOf(Leaf leaf) => new(Nodes.Paragraph, leaf.Frames.Where(frame => frame.Node!.From < leaf.Origin!.Start));

    private static void MakeParagraph(BlockList list, Leaf leaf)
    {
        leaf.Text = leaf.IsText ? list.TextOf(leaf) : RichText.Empty(list.Document);
        (leaf.Type, leaf.Level) = (Nodes.Paragraph, 0);
    }

    /// <summary>Towards a block that text cannot join, the caret moves into it or selects it. An empty paragraph goes on the way.</summary>
    private static DocumentEdit Approach(BlockList list, Leaf leaf, Leaf? target, bool forward, int caret)
    {
        MarkdownDocument document = list.Document;
        bool isAlone = list.Leaves.Count == 1;
        if (target is null)
            return leaf.IsEmptyParagraph && !isAlone && leaf.Frames.Count == 0 ? RemoveEmpty(document, caret, towardsStart: forward) : DocumentEdit.Select(TextSelection.Caret(caret));

        return leaf.IsEmptyParagraph ? RemoveEmpty(document, caret, towardsStart: !forward) : DocumentEdit.Select(Entering(target, forward));
    }

    /// <summary>Removes the empty paragraph at an offset, and goes to the end of the leaf above or the start of the one below.</summary>
    private static DocumentEdit RemoveEmpty(MarkdownDocument document, int offset, bool towardsStart)
    {
        var list = BlockList.At(document, offset);
        Leaf? below = list.Below(list.First);
        Leaf target = (towardsStart ? list.Above(list.First) ?? below : below ?? list.Above(list.First))!;
        TextSelection selection = Entering(target, forward: target == below);
        list.Remove(list.First);
        Levels.MendOrphans(list, below, wasJoined: false);
        list.Caret = (target, 0);

        DocumentEdit edit = list.Write();
        if (target.IsText && target == below)
            return edit;

        Bias bias = target == below ? Bias.After : Bias.Before;
        return edit with { Selection = new TextSelection(edit.Changes.Map(selection.Anchor, bias), edit.Changes.Map(selection.Head, bias)) };
    }

    private static TextSelection Entering(Leaf leaf, bool forward)
    {
        if (leaf.IsText)
            return TextSelection.Caret(forward ? StartOf(leaf) : EndOf(leaf));

        SyntaxNode block = leaf.Node!;
        if ((RichLines.ChipOf(block) ?? (block.Type == Nodes.Rule ? block.Range : null)) is { } whole)
            return new TextSelection(whole.From, whole.To);

        SourceRange text = block.Type == Nodes.Table ? TableRows.TextOf(block) : RichCode.TextOf(block);
        return TextSelection.Caret(forward ? text.From : text.To);
    }

    private static int StartOf(Leaf leaf) => leaf.Node?.Content.From ?? leaf.Origin!.End;

    private static int EndOf(Leaf leaf) => leaf.Node is { } node ? RichText.Read(node, null).Inline.Bounds.To : leaf.Origin!.End;
}
