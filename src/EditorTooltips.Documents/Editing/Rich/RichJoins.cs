namespace EditorTooltips.Documents;

/// <summary>What Backspace and Delete do at the edge of a block.</summary>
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
        else if (above?.Type == Nodes.Alert && !leaf.OpensFrame(above))
            list.Remove(above);
        else if (leaf.IsText && IsAtLevelStart(leaf, above))
            Levels.Lift(list, leaf);
        else if (above is { IsEmptyParagraph: true } && !above.OpensFrame(list.Above(above) ?? ContextOf(above)))
            return RemoveEmpty(document, above.Origin!.Start, towardsStart: false);
        else if (above is not null && CanJoin(above, leaf))
            return BlockJoin.Of(document, new SourceRange(EndOf(above), caret));
        else
            return Approach(list, leaf, above, forward: false, caret);
        return list.Write();
    }

    public static DocumentEdit Delete(MarkdownDocument document, int caret)
    {
        var list = BlockList.At(document, caret);
        Leaf leaf = list.First;
        Leaf? below = list.Below(leaf);
        if (below is not null && CanJoin(leaf, below))
            return BlockJoin.Of(document, new SourceRange(caret, StartOf(below)));

        return Approach(list, leaf, below?.Type == Nodes.Alert ? list.Below(below) : below, forward: true, caret);
    }

    /// <summary>A footnote's text is not the page's, though it stands beside it.</summary>
    private static bool CanJoin(Leaf above, Leaf below) =>
        above.IsText && below.IsText && (FootnoteOf(above) == FootnoteOf(below) || (below.IsEmptyParagraph && FootnoteOf(below) is null));

    private static Frame? FootnoteOf(Leaf leaf) => leaf.Frames.FindLast(frame => frame.Type == Nodes.FootnoteDefinition);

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

        SourceRange text = RichLines.TextInClosed(block);
        return TextSelection.Caret(forward ? text.From : text.To);
    }

    private static int StartOf(Leaf leaf) => leaf.Node?.Content.From ?? leaf.Origin!.End;

    private static int EndOf(Leaf leaf) => leaf.Node is { } node ? RichText.Read(node, null).Inline.Bounds.To : leaf.Origin!.End;
}
