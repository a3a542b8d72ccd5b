namespace EditorTooltips.Documents;

/// <summary>The edits of Rich mode that take in several blocks at once.</summary>
internal static class RichBlocks
{
    /// <param name="document">What is edited.</param>
    /// <param name="range">From one block into another, or all of a block that is not text.</param>
    /// <param name="keepsPlace">Whether text is about to be typed where the range was.</param>
    public static DocumentEdit DeleteAcross(MarkdownDocument document, SourceRange range, bool keepsPlace)
    {
        SyntaxNode? first = RichEdits.BlockAt(document, range.From);
        SyntaxNode? last = RichEdits.BlockAt(document, range.To);
        bool startsClosed = first is not null && !RichLines.IsText(first);
        bool endsClosed = last is not null && !RichLines.IsText(last);

        // From the end to the start, so that the offsets of each step still hold.
        DocumentEdit edit = endsClosed && !range.Contains(last!.Range) ? DeletePart(last, range) : DocumentEdit.Select(default);
        int end = endsClosed && !range.Contains(last!.Range) ? last.From : range.To;
        if (keepsPlace && startsClosed && range.Contains(first!.Range))
        {
            edit = edit.Then(document, (changed, _) => RichEnter.OpenBeside(changed, first.From, above: true));
            return edit.Then(document, (changed, caret) => BlockJoin.Of(changed, new SourceRange(caret.Head, edit.Changes.Map(end, Bias.After)), keepsFirst: true));
        }

        edit = edit.Then(document, (changed, _) => BlockJoin.Of(changed, range with { To = end }, keepsFirst: false));
        bool startsInside = startsClosed && range.From > first!.From && range.From < first.Range.To;
        return startsInside ? edit.Then(document, (changed, _) => DeletePart(changed.LineAt(range.From).Block!, range with { To = first!.Range.To })) : edit;
    }

    public static DocumentEdit TypeParagraphs(MarkdownDocument document, SourceRange range, string[] paragraphs)
    {
        var list = BlockList.At(document, range.From);
        Leaf leaf = list.First;
        RichText text = list.TextOf(leaf, range.From);
        (int from, int to) = text.IndicesOf(range);
        leaf.Text = text.Slice(0, from).Then(Literal(document, paragraphs[0]));

        List<Leaf> added = [.. paragraphs.Skip(1).Select(paragraph => new Leaf(Nodes.Paragraph, leaf.Frames) { Text = Literal(document, paragraph) })];
        list.Caret = (added[^1], added[^1].Text!.Count);
        added[^1].Text = added[^1].Text!.Then(text.Slice(to, text.Count));
        list.Leaves.InsertRange(list.Leaves.IndexOf(leaf) + 1, added);
        return list.Write();
    }

    /// <summary>Null unless the command makes or unmakes code.</summary>
    public static DocumentEdit? ToggleCode(MarkdownDocument document, TextSelection selection, BlockKind kind)
    {
        if (kind is not (BlockKind.CodeBlock or BlockKind.Paragraph) || !document.Schema.Contains(Nodes.CodeBlock))
            return null;

        var list = new BlockList(document, selection.Range);
        List<Leaf> leaves = list.Leaves[list.Leaves.IndexOf(list.First)..(list.Leaves.IndexOf(list.Last) + 1)];
        if (leaves.TrueForAll(leaf => leaf.Type == Nodes.CodeBlock))
            leaves.ForEach(code => Unmake(list, code));
        else if (kind == BlockKind.CodeBlock && leaves.TrueForAll(leaf => leaf.IsText || leaf.Type == Nodes.CodeBlock))
            Make(list, leaves, selection.To);
        else
            return kind == BlockKind.CodeBlock ? DocumentEdit.Select(selection) : null; // A table's pipes would show.
        return list.Write();
    }

    public static DocumentEdit? Settle(MarkdownDocument document, TextSelection caret)
    {
        if (RichEdits.BlockAt(document, caret.Head) is not null)
            return null;

        var list = BlockList.At(document, caret.Head);
        list.First.Origin!.IsUnsettled = true;
        list.Caret = (list.First, 0);
        return list.Write();
    }

    private static RichText Literal(MarkdownDocument document, string text) => RichText.Empty(document).Splice(0, 0, RichText.Literal(text), _ => false);

    /// <summary>A table keeps its cells and code its fences. A rule or a chip goes only as a whole.</summary>
    private static DocumentEdit DeletePart(SyntaxNode block, SourceRange range)
    {
        if (block.Type == Nodes.Table)
            return TableTyping.EmptyCells(block, range);

        SourceRange part = range.Clip(RichCode.TextOf(block));
        bool staysWhole = block.Type == Nodes.Rule || RichLines.ChipOf(block) is not null || part.IsEmpty;
        return staysWhole ? DocumentEdit.Select(TextSelection.Caret(part.From)) : RichCode.Replace(block, part, "");
    }

    private static void Make(BlockList list, List<Leaf> leaves, int caret)
    {
        Leaf first = leaves[0];
        string newLine = list.Document.LineEnding + first.Continuation();
        string[] before = [.. leaves.SelectMany(leaf => LinesOf(leaf, caret))];
        first.Lines = RichCode.Fenced(leaves.SelectMany(leaf => LinesOf(leaf, int.MaxValue)), null);
        first.Type = Nodes.CodeBlock;
        list.Caret = (first, Math.Min(string.Join(newLine, before).Length, string.Join(newLine, first.Lines[1..^1]).Length));

        Leaf? next = list.Below(leaves[^1]);
        leaves.Skip(1).ToList().ForEach(list.Remove);
        Levels.MendOrphans(list, next, wasJoined: true);
    }

    private static IEnumerable<string> LinesOf(Leaf leaf, int until)
    {
        if (leaf.Node is not { } node)
            return [""];
        if (!leaf.IsText)
            return VisibleText.VerbatimLines(node, node.Range with { To = Math.Clamp(until, node.From, node.Range.To) }).DefaultIfEmpty("");

        IEnumerable<Atom> atoms = RichText.Read(node, null).Atoms.TakeWhile(atom => atom.Source.To <= until);
        return string.Concat(atoms.Select(atom => atom.Kind == AtomKind.HardBreak ? "\n" : atom.Visible.ReplaceLineEndings(" "))).Split('\n');
    }

    private static void Unmake(BlockList list, Leaf code)
    {
        string[] lines = [.. LinesOf(code, int.MaxValue).Select(line => line.Trim()).Where(line => line.Length > 0).DefaultIfEmpty("")];
        (code.Type, code.Text) = (Nodes.Paragraph, Literal(list.Document, lines[0]));
        Leaf last = code;
        foreach (string line in lines.Skip(1))
            last = list.InsertBelow(last, new Leaf(Nodes.Paragraph, code.Frames) { Text = Literal(list.Document, line) });
        list.Caret = (last, last.Text!.Count);
    }
}
