namespace EditorTooltips.Documents;

/// <summary>Typing and deleting while marks wait, or so that they come to.</summary>
internal static class MarkedTyping
{
    public static DocumentEdit Text(MarkdownDocument document, SourceRange range, string text, IReadOnlyList<WaitingMark> waiting)
    {
        DocumentEdit edit = range.IsEmpty && waiting.Count > 0
            ? Seams.Keep(document, InlineSplice.Replace(document, range, text, endsBlock: false, guardsNeighbours: true))
            : TextEdits.Replace(document, range, text);
        var unapplied = new List<WaitingMark>();
        foreach (WaitingMark mark in waiting.Where(mark => mark.Intent != MarkIntent.End).OrderBy(mark => mark.Mark == Marks.Code))
        {
            DocumentEdit marked = edit.Then(document, (typed, caret) => Mark(typed, caret.Head, text.Length, mark));
            if (ReferenceEquals(marked, edit))
                unapplied.Add(mark);
            edit = marked;
        }

        return unapplied.Count == 0 ? edit : edit with { Waiting = unapplied };
    }

    /// <summary>Types spaces, or deletes. A span that this would leave ending in a space ends before it, and its mark waits.</summary>
    public static DocumentEdit Blank(MarkdownDocument document, SourceRange range, string text, IReadOnlyList<WaitingMark> waiting)
    {
        List<SyntaxNode> ending = [];
        int end = range.To;
        foreach (SyntaxNode node in TextBlocks.InlinesAt(document, end).Where(node => node.Content.Contains(range)).Reverse())
        {
            if (node.Type is not MarkType { Delimiter: not null } || node.Type == Marks.Code || node.Content.To != end)
                break;
            ending.Insert(0, node);
            end = node.Range.To;
        }

        DocumentEdit edit = TextEdits.Replace(document, range.IsEmpty && text.Length > 0 ? new SourceRange(end, end) : range, text);
        if (ending.Count == 0 && waiting.Count == 0)
            return edit;

        MarkdownDocument changed = document.Apply(edit.Changes);
        int caret = edit.Selection.Head;
        List<WaitingMark> marks =
        [
            .. ending.Select(node => (MarkType)node.Type).Except(changed.MarksAt(caret)).Select(mark => new WaitingMark(mark, MarkIntent.Extend)),
            .. waiting.Where(mark => mark.Intent == MarkIntent.Extend || (mark.Intent == MarkIntent.Start && text.Length > 0)),
        ];

        return Resume(changed, caret, marks) with { Changes = edit.Changes };
    }

    /// <summary>Puts the caret back into the spans that end right at it and wait to be extended. The marks that it is then in wait no longer.</summary>
    public static DocumentEdit Resume(MarkdownDocument document, int caret, List<WaitingMark> waiting)
    {
        foreach (SyntaxNode node in document.NodesIn(new SourceRange(document.Text.LineAt(caret).From, caret)))
        {
            if (node.Type is MarkType mark && node.Range.To == caret && waiting.Contains(new WaitingMark(mark, MarkIntent.Extend)))
                caret = node.Content.To;
        }

        IReadOnlyList<MarkType> held = document.MarksAt(caret);
        return DocumentEdit.Select(TextSelection.Caret(caret)) with { Waiting = waiting.FindAll(mark => !held.Contains(mark.Mark)) };
    }

    private static DocumentEdit? Mark(MarkdownDocument document, int caret, int length, WaitingMark waiting)
    {
        InlineText text = InlineText.Around(document, caret);
        (int from, int to) = text.Select(new SourceRange(caret - length, caret));
        if (from >= to)
            return null;
        int previous = text.Trim(0, from).To;
        if (waiting.Intent == MarkIntent.Extend && text.Spans.Find(span => span.Type == waiting.Mark && span.To == previous) is { } span)
            from = span.From;
        return MarkEdits.KeepCaret(MarkEdits.Add(text, from, to, waiting.Mark, default), caret, followsAtom: true);
    }
}
