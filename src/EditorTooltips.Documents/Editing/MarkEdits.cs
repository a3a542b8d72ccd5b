namespace EditorTooltips.Documents;

/// <summary>Edits that change the formatting of the selected text, and nothing else that a reader sees.</summary>
public static class MarkEdits
{
    /// <summary>How much of a selection is read to answer a question about it, so that asking stays cheap after Select All.</summary>
    internal const int LongestSurvey = 8192;

    /// <summary>Takes a mark off if all the selected text has it, and else puts it on.</summary>
    /// <remarks>A caret steps out of a span at its end, and otherwise toggles the span or word that it touches. Failing that, the mark waits.</remarks>
    public static DocumentEdit? Toggle(MarkdownDocument document, TextSelection selection, MarkType mark, IReadOnlyList<WaitingMark>? waiting = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (!document.Schema.Contains(mark))
            return null;
        if (selection.IsEmpty)
            return ToggleAtCaret(document, selection.Head, mark, [.. (waiting ?? []).Where(other => other != new WaitingMark(mark, MarkIntent.End))]);
        if (PlainWords.Toggle(document, selection, mark) is { } plain)
            return plain;

        List<(InlineText Text, int From, int To)> parts = TextBlocks.Selected(document, selection.Range);
        return parts.TrueForAll(part => HasMark(part.Text, part.From, part.To, mark))
            ? TextBlocks.Rewrite(parts, selection, (text, from, to) => Remove(text, from, to, mark))
            : TextBlocks.Rewrite(parts, selection, (text, from, to) => Add(text, from, to, mark, selection.Range), mark);
    }

    /// <summary>Takes every mark off the selected text, or off the spans at a caret. Links stay.</summary>
    public static DocumentEdit? Clear(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (!selection.IsEmpty)
        {
            return TextBlocks.Rewrite(TextBlocks.Selected(document, selection.Range), selection, (text, from, to) =>
                document.Schema.Marks.Values.OrderBy(mark => mark != Marks.Code).Aggregate(text, (cleared, mark) => Remove(cleared, from, to, mark)));
        }

        InlineText around = InlineText.Around(document, selection.Head);
        return around.Spans.RemoveAll(span => span.Type is MarkType && span.Node!.Range.Touches(selection.Head)) > 0 ? KeepCaret(around, selection.Head) : null;
    }

    /// <summary>Whether <see cref="Clear"/> would find a mark. For a selection of over 8,192 characters, the answer is yes.</summary>
    public static bool CanClear(MarkdownDocument document, TextSelection selection) => Holds(document, selection, node => node.Type is MarkType);

    /// <summary>How much of the selected text has a mark, whitespace aside. Of a longer selection, the first 8,192 characters answer.</summary>
    public static Coverage GetCoverage(MarkdownDocument document, TextSelection selection, MarkType mark)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (!document.Schema.Contains(mark))
            return Coverage.NotApplicable;
        if (selection.IsEmpty)
            return !TextBlocks.TakesText(document, selection.Head) ? Coverage.NotApplicable : document.MarksAt(selection.Head).Contains(mark) ? Coverage.All : Coverage.None;
        return Survey(document, selection, mark);
    }

    internal static bool Holds(MarkdownDocument document, TextSelection selection, Func<SyntaxNode, bool> wanted)
    {
        ArgumentNullException.ThrowIfNull(document);
        return selection.Length > LongestSurvey || document.NodesIn(selection.Range).Any(node => wanted(node) && (selection.IsEmpty || node.Content.Overlaps(selection.Range)));
    }

    internal static Coverage Survey(MarkdownDocument document, TextSelection selection, SyntaxType mark)
    {
        var range = new SourceRange(selection.From, Math.Min(selection.To, selection.From + LongestSurvey));
        Coverage coverage = Coverage.NotApplicable;
        foreach (SyntaxNode block in TextBlocks.In(document, range))
        {
            if ((coverage |= Survey(block, range, mark, Coverage.None)) == Coverage.Some)
                break;
        }

        return coverage == Coverage.NotApplicable && range.To < selection.To ? Coverage.None : coverage;
    }

    internal static InlineText Add(InlineText text, int from, int to, MarkType mark, SourceRange selected)
    {
        if (mark == Marks.Code)
            return CodeSpans.Add(text, from, to, selected);
        (from, to) = text.Widen(from, to);
        return text.Merge(InlineSpan.New(mark, from, to));
    }

    /// <summary>Writes a text whose atoms did not change, with the caret between the same two of them.</summary>
    internal static DocumentEdit? KeepCaret(InlineText text, int caret, bool? followsAtom = null)
    {
        int index = text.IndexAt(caret);
        followsAtom ??= index > 0 && caret <= text.Atoms[index - 1].Source.To;
        return Spelling.Find(text) is { } written ? new DocumentEdit(written.Changes, TextSelection.Caret(followsAtom.Value ? written.After(index) : written.Before(index))) : null;
    }

    /// <summary>Code cannot hold an image, so one in the selection must not keep code from ever coming off.</summary>
    private static bool HasMark(InlineText text, int from, int to, MarkType mark) => mark == Marks.Code
        ? Enumerable.Range(from, to - from).All(i => text.Atoms[i].Kind == AtomKind.Object || text.Has(mark, i, i + 1))
        : text.Has(mark, from, to);

    private static InlineText Remove(InlineText text, int from, int to, MarkType mark)
    {
        (from, to) = text.Widen(from, to, except: mark);
        return mark == Marks.Code ? CodeSpans.Remove(text, from, to) : text.Cut(from, to, span => span.Type == mark);
    }

    private static DocumentEdit? ToggleAtCaret(MarkdownDocument document, int caret, MarkType mark, IReadOnlyList<WaitingMark> waiting)
    {
        if (!TextBlocks.TakesText(document, caret))
            return null;
        DocumentEdit stay = DocumentEdit.Select(TextSelection.Caret(caret));
        if (waiting.Any(other => other.Mark == mark))
            return stay with { Waiting = [.. waiting.Where(other => other.Mark != mark)] };

        InlineText text = InlineText.Around(document, caret);
        int index = text.IndexAt(caret);
        List<InlineSpan> touched = text.Spans.FindAll(span => span.Type == mark && span.Node!.Range.Touches(caret));
        if (touched.FindLast(span => span.To == index && caret <= span.Node!.Content.To) is { } ending)
        {
            IEnumerable<InlineSpan> left = text.Spans
                .Where(span => span.To == index && span.Depth > ending.Depth && span.IsEmphasis && span.Type != mark && caret <= span.Node!.Content.To);
            IEnumerable<WaitingMark> kept = left.Select(span => new WaitingMark((MarkType)span.Type, MarkIntent.Extend));
            return DocumentEdit.Select(TextSelection.Caret(ending.Node!.Range.To)) with { Waiting = [.. waiting, new WaitingMark(mark, MarkIntent.End), .. kept] };
        }

        if (touched.Count > 0)
            return StillWaiting(KeepCaret(text with { Spans = [.. text.Spans.Except(touched)] }, caret));

        (int from, int to) = WordAt(text.Atoms, index);
        return from < to
            ? StillWaiting(KeepCaret(Add(text, from, to, mark, default), caret, followsAtom: index > from))
            : stay with { Waiting = [.. waiting, new WaitingMark(mark, MarkIntent.Start)] };

        DocumentEdit? StillWaiting(DocumentEdit? edit) =>
            edit?.Then(document, (changed, moved) => MarkedTyping.Resume(changed, moved.Head, [.. waiting]));
    }

    private static (int From, int To) WordAt(List<Atom> atoms, int index)
    {
        int from = index, to = index;
        while (IsInWord(from - 1))
            from--;
        while (IsInWord(to))
            to++;
        return (from, to);

        bool IsLetter(int i) => i >= 0 && i < atoms.Count && atoms[i].IsWordCharacter;

        bool IsInWord(int i) => IsLetter(i) || (IsLetter(i - 1) && IsLetter(i + 1) && atoms[i].Visible is "'" or "’");
    }

    /// <summary>Whether a stretch of plain text is more than spaces, and the prefixes of its lines.</summary>
    private static bool HasText(SyntaxNode parent, SourceRange stretch)
    {
        TextSnapshot text = parent.Document.Text;
        return char.IsLetter(text[stretch.From]) || parent.TextLines.Any(line => !string.IsNullOrWhiteSpace(text.GetText(line.Clip(stretch))));
    }

    private static Coverage Survey(SyntaxNode parent, SourceRange range, SyntaxType mark, Coverage here)
    {
        Coverage coverage = Coverage.NotApplicable;
        foreach ((SyntaxNode? child, SourceRange part) in VisibleText.Parts(parent, range))
        {
            if (child is null)
                coverage |= HasText(parent, part) ? here : Coverage.NotApplicable;
            else if (child.Type is MarkType || child.Type == Nodes.Link)
                coverage |= Survey(child, range, mark, child.Type == mark ? Coverage.All : here);
            else if (child.Type != Nodes.HardBreak && (mark != Marks.Code || child.Type != Nodes.Image))
                coverage |= here;
        }

        return coverage;
    }
}
