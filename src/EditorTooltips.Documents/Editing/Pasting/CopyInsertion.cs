namespace EditorTooltips.Documents;

/// <summary>
/// Pastes a copy of Rich mode as the reverse of cutting it. A cut leaves one block, which is of the first one's kind if
/// text was left before the selection, and else of the last one's. The copy is lined up with the caret's block by that
/// end.
/// </summary>
internal sealed class CopyInsertion
{
    private readonly CopiedBlocks _copy;
    private readonly BlockList _list;
    private readonly int _caret;

    /// <summary>The text of the caret's block, before and after it.</summary>
    private readonly RichText _head;
    private readonly RichText _tail;
    private readonly InlineText _original;

    private CopyInsertion(MarkdownDocument document, int caret, CopiedBlocks copy)
    {
        (_copy, _caret) = (copy, caret);
        _list = BlockList.At(document, caret);
        RichText text = Target.IsText ? _list.TextOf(Target, caret) : RichText.Empty(document);
        int index = text.Inline.IndexAt(caret);
        (_head, _tail, _original) = (text.Slice(0, index), text.Slice(index, text.Count), text.Inline);
    }

    private Leaf Target => _list.First;

    public static DocumentEdit Of(MarkdownDocument document, int caret, string markdown)
    {
        var copy = new CopiedBlocks(document, markdown);
        bool mayBeDocument = copy.IsWhole || markdown.StartsWith("---", StringComparison.Ordinal);
        if (document.Length == 0 && mayBeDocument && !copy.HasStandIn)
            return AsAllOf(document, copy.Markdown);
        if (copy.IsWhole && IsAtStartOfClosedBlock(RichEdits.BlockAt(document, caret), caret))
            return Above(document, caret, copy);
        if (CodeSeams.Insert(document, caret, copy) is { } mended)
            return mended;
        if (PasteEdits.IsVerbatim(document, caret) && !GoesOnWithCode(document, caret, copy))
            return RichEdits.Type(document, TextSelection.Caret(caret), copy.VisibleText(), []);
        return InText(document, caret, copy);
    }

    /// <summary>Puts a copy into a paragraph, heading or cell, with its formatting.</summary>
    public static DocumentEdit InText(MarkdownDocument document, int caret, CopiedBlocks copy)
    {
        SyntaxNode? block = RichEdits.BlockAt(document, caret);
        DocumentEdit? edit = null;
        if (block?.Type == Nodes.Table && copy.IsInline)
            edit = TableTyping.Replace(document, new SourceRange(caret, caret), copy.Markdown, InCell);
        else if (block is null || RichLines.IsText(block))
            edit = copy.IsInline ? InSentence(document, block, caret) : new CopyInsertion(document, caret, copy).Write();
        return edit ?? PasteEdits.Insert(document, caret, copy.Markdown);

        DocumentEdit InCell(SyntaxNode cell, SourceRange place, string _) => InSentence(cell.Document, cell, place.From);

        DocumentEdit InSentence(MarkdownDocument target, SyntaxNode? text, int offset) =>
            CopiedText.Insert(target, text, offset, copy.TextOf(copy.First, caret));
    }

    /// <summary>Puts a copy above the block at an offset, as whole blocks.</summary>
    public static DocumentEdit Above(MarkdownDocument document, int offset, CopiedBlocks copy) =>
        new CopyInsertion(document, offset, copy).Above();

    /// <summary>A whole document keeps its front matter and its last line ending, with the caret before that.</summary>
    private static DocumentEdit AsAllOf(MarkdownDocument empty, string markdown)
    {
        DocumentEdit edit = DocumentEdit.Replace(new SourceRange(0, empty.Length), markdown);
        return edit with { Selection = TextSelection.Caret(markdown.TrimEnd('\r', '\n').Length) };
    }

    /// <summary>That is where cutting the block above code or a table leaves the caret.</summary>
    private static bool IsAtStartOfClosedBlock(SyntaxNode? block, int caret)
    {
        if (block is null || RichLines.IsText(block) || block.Type == Nodes.FrontMatter)
            return false;
        SourceRange text = RichLines.TextInClosed(block);
        return caret <= text.From && !text.IsEmpty;
    }

    /// <summary>
    /// Whether the caret is in inline code that the copy was cut from: it has code at each end that meets that.
    /// </summary>
    private static bool GoesOnWithCode(MarkdownDocument document, int caret, CopiedBlocks copy)
    {
        SyntaxNode? code = TextBlocks.InlinesAt(document, caret).LastOrDefault(node => node.Type == Marks.Code);
        if (code is null || !copy.First.IsText || !copy.Last.IsText)
            return false;

        RichText first = copy.TextOf(copy.First, caret), last = copy.TextOf(copy.Last, caret);
        bool meetsBefore = caret <= code.Content.From || IsCodeAt(first, 0);
        bool meetsAfter = caret >= code.Content.To || IsCodeAt(last, last.Count - 1);
        return meetsBefore && meetsAfter;

        static bool IsCodeAt(RichText text, int index) =>
            text.Count == 0 || text.Spans.Exists(span => span.Type == Marks.Code && span.Covers(index));
    }

    /// <summary>
    /// Null if neither end of the copy suits the caret's block, so that it goes in as any other Markdown does.
    /// </summary>
    private DocumentEdit? Write()
    {
        if (!_head.IsEmpty && !_copy.IsWhole && CanJoin(_copy.First))
            return FromFirst();
        if (!_head.IsEmpty)
            return _copy.IsWhole || _copy.HasStandIn ? InNewBlock() : null;
        if (!_copy.IsWhole && CanJoin(_copy.Last) && (!_tail.IsEmpty || _copy.Last.Type == Target.Type))
            return UpToLast();
        if (_tail.IsEmpty && CanJoin(_copy.First))
            return FromFirst();
        if (_tail.IsEmpty)
            return _copy.HasStandIn ? Above() : null;

        // Cutting from an item into its sub-item leaves the rest at the level of the first.
        bool endsDeeper = !_copy.IsWhole && _copy.First.Frames.Count > 0 && _copy.Last.Frames.Count > Target.Frames.Count;
        return endsDeeper && CanJoin(_copy.First) ? FromFirst() : Above();
    }

    private bool CanJoin(Leaf copied) =>
        (copied.Type == Nodes.Paragraph || (copied.Type == Target.Type && copied.Level == Target.Level))
        && CopiedFrames.Match(copied, Target);

    private DocumentEdit InNewBlock() => RichEnter.At(_list.Document, _caret)
        .Then(_list.Document, (parted, caret) => InText(parted, caret.Head, new CopiedBlocks(parted, _copy.Markdown)));

    /// <summary>The first copied block joins the text before the caret, and the last takes the text after it.</summary>
    private DocumentEdit FromFirst()
    {
        Leaf? below = _list.Below(Target);
        CopiedFrames frames = CopiedFrames.Aligned(_copy, _copy.First, Target);
        if (_head.IsEmpty && _copy.First.Innermost is { Box.Length: > 0 } task)
            Target.Innermost!.Box = task.Box;
        Target.Text = Edited(CopiedText.Join(_head, _copy.TextOf(_copy.First, _caret)));

        List<Leaf> added = Placed(_copy.Leaves[1..], frames);
        Leaf last = added.LastOrDefault(Target);
        if (!last.IsText && !_tail.IsEmpty)
            added.Add(last = new Leaf(Nodes.Paragraph, last.Frames) { Text = RichText.Empty(_list.Document) });
        PutCaretAfter(last);
        if (last.Text is { } text)
            last.Text = Edited(CopiedText.Join(text, _tail));

        _list.Leaves.InsertRange(_list.Leaves.IndexOf(Target) + 1, added);
        if (below is not null)
            HandOver(below, last);
        return _list.Write();
    }

    /// <summary>
    /// What followed the caret in its item now follows the last pasted block, and so goes into that one's.
    /// </summary>
    private void HandOver(Leaf below, Leaf last)
    {
        for (int depth = Target.Frames.Count - 1; depth >= Target.SharedDepth(last); depth--)
        {
            Frame old = Target.Frames[depth];
            Frame? heir = last.Frames.ElementAtOrDefault(depth);
            if (heir?.Type == old.Type)
                _list.Reframe(below, old, heir);
            else if (old.IsItem)
                _list.Reframe(below, old, null);
        }

        int shared = last.SharedDepth(below);
        if (last.Frames.ElementAtOrDefault(shared) is { IsQuote: true, IsNew: true } quote
            && below.Frames.ElementAtOrDefault(shared) is { IsQuote: true } rest)
        {
            _list.Reframe(below, rest, quote);
        }
    }

    /// <summary>The last copied block joins the caret's, and the others go above it.</summary>
    private DocumentEdit UpToLast()
    {
        Leaf? above = _list.Above(Target);

        // A copied item starts in the copy, so it cannot be one that has started further up.
        foreach ((Frame own, Frame other) in CopiedFrames.Pairs(_copy.Last, Target))
        {
            if (own.IsItem && !_copy.IsStandIn(own) && above?.Frames.Contains(other) == true)
                _list.Reframe(Target, other, other.NewSibling());
        }

        // A tick stays with its text.
        foreach ((Frame own, Frame other) in CopiedFrames.Pairs(_copy.Last, Target))
        {
            if (own.Box.Length > 0 && (_tail.IsEmpty || other != Target.Innermost))
                other.Box = own.Box;
        }

        CopiedFrames frames = CopiedFrames.Aligned(_copy, _copy.Last, Target);
        frames.GoOnFrom(above);
        _list.Leaves.InsertRange(_list.Leaves.IndexOf(Target), Placed(_copy.Leaves[..^1], frames));

        RichText pasted = _copy.TextOf(_copy.Last, _caret);
        Target.Text = Edited(CopiedText.Join(pasted, _tail));
        _list.Caret = (Target, pasted.Count);
        return _list.Write();
    }

    /// <summary>
    /// All blocks go above the caret's, outside the items that it opens. An empty one gives way to them.
    /// </summary>
    private DocumentEdit Above()
    {
        Leaf? above = _list.Above(Target);
        var frames = new CopiedFrames(_copy, Target.Frames[..Target.SharedDepth(above)]);
        frames.LeadInto(Target);
        frames.GoOnFrom(above);
        List<Leaf> added = Placed(_copy.Leaves, frames);
        _list.Leaves.InsertRange(_list.Leaves.IndexOf(Target), added);
        _list.Caret = (Target, 0);
        if (Target.HasNoText)
        {
            _list.Remove(Target);
            PutCaretAfter(added[^1]);
        }

        return _list.Write();
    }

    private RichText Edited(RichText text) => text with { Original = _original, Node = null };

    private void PutCaretAfter(Leaf leaf)
    {
        string newLine = _list.Document.LineEnding + leaf.Continuation();
        _list.Caret = (leaf, leaf.Text?.Count ?? string.Join(newLine, leaf.Lines![1..]).Length);
    }

    /// <summary>New leaves for copied ones. Whole blocks in the middle go in as one, with all their bytes.</summary>
    private List<Leaf> Placed(List<Leaf> copied, CopiedFrames frames)
    {
        int from = copied.FindIndex(_copy.IsInMiddle);
        int to = copied.FindLastIndex(_copy.IsInMiddle) + 1;
        if (from < 0 || frames.Of(copied[from]).Count > copied[from].Frames.Count)
            return copied.ConvertAll(Place);

        var middle = new Leaf(Nodes.Source, []) { Lines = _copy.LinesOf(copied[from], copied[to - 1]) };
        return [.. copied[..from].Select(Place), middle, .. copied[to..].Select(Place)];

        Leaf Place(Leaf leaf) => _copy.LeafFor(leaf, frames.Of(leaf), _caret);
    }
}
