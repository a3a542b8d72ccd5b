namespace EditorTooltips.Documents;

/// <summary>
/// Pastes a copy that starts or ends in code. A cut joins nothing to code: it leaves two blocks, with the caret between
/// them. Each end of the copy goes back into one of the two.
/// </summary>
internal static class CodeSeams
{
    /// <summary>
    /// Null unless the caret is at such a seam, and the copy's code is in the language of the code there.
    /// </summary>
    public static DocumentEdit? Insert(MarkdownDocument document, int caret, CopiedBlocks copy)
    {
        bool hasCodeAtEnd = copy.First.Type == Nodes.CodeBlock || copy.Last.Type == Nodes.CodeBlock;
        if (copy.Leaves.Count < 2 || !hasCodeAtEnd)
            return null;

        var list = BlockList.At(document, caret);
        Leaf here = list.First;
        Leaf? below = list.Below(here);
        if (IsSameCode(here, copy.First) && caret == RichCode.TextOf(here.Node!).To && below is not null)
            return FromCode(document, caret, below, copy);
        if (IsSameCode(here, copy.Last) && caret <= RichCode.TextOf(here.Node!).From)
            return AboveCode(here.Node!, copy.Last, copy.Without(first: false, last: true));

        bool endsText = here.IsText && !here.HasNoText && !TextBlocks.HasTextAfter(document, caret);
        return endsText && !copy.IsWhole && below is not null && IsSameCode(below, copy.Last)
            ? IntoCode(document, caret, below, copy)
            : null;
    }

    private static bool IsSameCode(Leaf target, Leaf copied) =>
        target.Type == Nodes.CodeBlock && copied.Type == Nodes.CodeBlock && target.Node!.Info == copied.Node!.Info;

    /// <summary>
    /// The caret ends the code that the copy starts in. The rest goes to the start of the block below.
    /// </summary>
    private static DocumentEdit? FromCode(MarkdownDocument document, int caret, Leaf below, CopiedBlocks copy)
    {
        DocumentEdit edit;
        if (IsSameCode(below, copy.Last))
            edit = AboveCode(below.Node!, copy.Last, copy.Without(first: true, last: true));
        else if (below.IsText && copy.Last.IsText && copy.Without(first: true, last: false) is { } rest)
            edit = CopyInsertion.InText(document, below.Node?.Content.From ?? below.Origin!.End, rest);
        else
            return null;
        return AlsoAbove(document, edit, changed => Type(changed, caret, copy.First));
    }

    /// <summary>The caret ends the text above the code that the copy ends in.</summary>
    private static DocumentEdit IntoCode(MarkdownDocument document, int caret, Leaf code, CopiedBlocks copy)
    {
        DocumentEdit typed = Type(document, RichCode.TextOf(code.Node!).From, copy.Last);
        return copy.Without(first: false, last: true) is { } others
            ? AlsoAbove(document, typed, changed => CopyInsertion.InText(changed, caret, others))
            : typed;
    }

    /// <summary>Puts copied code at the start of a block's own, and any other blocks above that.</summary>
    private static DocumentEdit AboveCode(SyntaxNode block, Leaf code, CopiedBlocks? others)
    {
        DocumentEdit typed = Type(block.Document, RichCode.TextOf(block).From, code);
        return others is null
            ? typed
            : AlsoAbove(block.Document, typed, changed => CopyInsertion.Above(changed, block.From, others));
    }

    private static DocumentEdit Type(MarkdownDocument document, int caret, Leaf code)
    {
        string text = string.Join('\n', VisibleText.VerbatimLines(code.Node!, code.Node!.Range));
        return RichEdits.Type(document, TextSelection.Caret(caret), text, []);
    }

    /// <summary>Makes a second edit further up, where no offset has moved. The caret stays where it was left.</summary>
    private static DocumentEdit AlsoAbove(
        MarkdownDocument document, DocumentEdit edit, Func<MarkdownDocument, DocumentEdit> above)
    {
        return edit.Then(document, (changed, caret) =>
        {
            ChangeSet changes = above(changed).Changes;
            return new DocumentEdit(changes, caret.Map(changes));
        });
    }
}
