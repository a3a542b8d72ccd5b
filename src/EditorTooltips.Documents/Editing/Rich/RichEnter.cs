using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>What Enter does at a caret in a paragraph, a heading, an item or a quote.</summary>
internal static partial class RichEnter
{
    public static DocumentEdit At(MarkdownDocument document, int caret)
    {
        var list = BlockList.At(document, caret);
        Leaf leaf = list.First;
        RichText text = list.TextOf(leaf, caret);
        int index = text.IndicesOf(new SourceRange(caret, caret)).From;
        if (leaf.IsEmptyParagraph && leaf.Innermost is not null)
            Leave(list, leaf);
        else if (!text.IsEmpty && text.Slice(0, index).IsEmpty)
            OpenAbove(list, leaf);
        else
            Split(list, leaf, text, index);
        return list.Write();
    }

    /// <summary>Three backticks, and perhaps a language, become a closed code block.</summary>
    public static DocumentEdit? OpenFence(MarkdownDocument document, int caret)
    {
        if (TextBlocks.At(document, caret) is not { } block || block.Type != Nodes.Paragraph || caret < block.Content.To)
            return null;

        bool isPlain = block.Content.Length < 100 && block.Children.All(child => child.Type == Nodes.Escape || child.Type == Nodes.Entity);
        if (!isPlain || !document.Schema.Contains(Nodes.CodeBlock) || Fence().Match(VisibleText.Of(block, block.Range)) is not { Success: true } match)
            return null;

        var list = BlockList.At(document, caret);
        (list.First.Type, list.First.Lines) = (Nodes.CodeBlock, RichCode.Fenced([""], match.Groups[1].Value));
        list.Caret = (list.First, 0);
        return list.Write();
    }

    /// <summary>Puts the caret in an empty paragraph right before or after the block at an offset.</summary>
    public static DocumentEdit OpenBeside(MarkdownDocument document, int offset, bool above)
    {
        var list = BlockList.At(document, offset);
        Leaf block = list.First;
        Leaf? beside = above ? list.Above(block) : list.Below(block);
        bool isThere = beside is { IsEmptyParagraph: true } && beside.Frames.SequenceEqual(block.Frames);

        // Above a list or quote that starts with the block, the gap is outside them.
        Leaf paragraph = isThere ? beside!
            : above ? list.InsertAbove(block, Leaf.EmptyParagraph(block.Frames.Take(block.SharedDepth(beside))))
            : list.InsertBelow(block, Leaf.EmptyParagraph(block.Frames));
        list.Caret = (paragraph, 0);
        return list.Write();
    }

    [GeneratedRegex(@"^``` ?([^\s`]*)$")]
    private static partial Regex Fence();

    private static void Leave(BlockList list, Leaf leaf)
    {
        Frame frame = leaf.Innermost!;
        if (frame.IsItem && !leaf.OpensFrame(list.Above(leaf)))
            list.Reframe(leaf, frame, frame.NewSibling());
        else if (frame.IsItem || frame.IsQuote)
            Levels.Lift(list, leaf);
        else
            leaf.Frames.Remove(frame);
        list.Caret = (leaf, 0);
    }

    /// <summary>The block stays as it is, so a heading keeps its level and a tick its text.</summary>
    private static void OpenAbove(BlockList list, Leaf leaf)
    {
        Leaf added = Leaf.EmptyParagraph(leaf.Frames);
        if (leaf.Innermost is { IsItem: true } item)
        {
            if (leaf.OpensFrame(list.Above(leaf)))
                added.Frames[^1] = item.NewSibling();
            else
                list.Reframe(leaf, item, item.NewSibling());
        }

        bool hasBecomeItem = leaf.Innermost is { IsNew: true };
        if (!hasBecomeItem)
            list.InsertAbove(leaf, added);
        list.Caret = (leaf, 0);
    }

    private static void Split(BlockList list, Leaf leaf, RichText text, int index)
    {
        // The spaces and the break that the caret stood beside would be at the edge of a block, where no reader sees them.
        int headEnd = index == 0 ? 0 : text.Atoms.FindLastIndex(index - 1, atom => !TextLayout.IsEmptyRoom(atom)) + 1;
        int tailStart = text.Atoms.FindIndex(index, atom => !TextLayout.IsEmptyRoom(atom)) is >= 0 and int next ? next : text.Count;
        if (headEnd < text.Count)
            leaf.Text = text.Slice(0, headEnd) with { Original = text.Inline };

        Leaf rest = list.InsertBelow(leaf, Leaf.EmptyParagraph(leaf.Frames));
        rest.Text = text.Slice(tailStart, text.Count) with { Original = text.Inline };
        if (leaf.Innermost is { IsItem: true } item)
            list.Reframe(rest, item, item.NewSibling());
        list.Caret = (rest, 0);
    }
}
