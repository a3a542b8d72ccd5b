using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Turns the places that a person chose on the screen into a selection of source. The page must be laid out.</summary>
internal sealed class VisibleSelection(ViewState shown, PageView page)
{
    /// <summary>The stop that the selection's head is in, or is nearest to.</summary>
    public (Stop Stop, CaretPosition Caret) Head()
    {
        CaretPosition caret = shown.Caret;
        Passage passage = page.Passages.At(caret.Offset);
        bool isInWholeBlock = !shown.Selection.IsEmpty && passage.Layout.Plan.Whole is not null && !caret.Place.IsGap;
        return page.Stops.Nearest(passage, isInWholeBlock ? caret with { Place = new Place(PlaceKind.WholeBlock) } : caret);
    }

    /// <summary>The selection for a click or an arrow key: a caret, or all of a block that has no text.</summary>
    public (TextSelection Selection, CaretPosition Side) At(CaretPosition caret)
    {
        if (!shown.Options.IsRich)
            return (TextSelection.Caret(caret.Offset), caret);

        (Stop stop, caret) = page.Find(caret);
        if (stop.IsWhole)
            return (new TextSelection(stop.Range.From, stop.Range.To), caret);

        int offset = caret.Place == default ? RichCaret.Choose(shown.Document, stop.SamePlace(caret.Offset)) : caret.Offset;
        return (TextSelection.Caret(offset), caret);
    }

    public (TextSelection Selection, CaretPosition Side) Extend(int anchor, CaretPosition head)
    {
        if (shown.Options.SourceMode)
            return (new TextSelection(anchor, head.Offset), head);

        (Stop stop, CaretPosition found) = page.Find(head);
        bool isForward = anchor <= head.Offset;
        if (stop.IsWhole)
            head = anchor <= stop.Range.From ? stop.Last : stop.First;
        else if (anchor == head.Offset || LookAlike(stop, anchor, found.Offset))
            return At(head);

        (int from, int to) = (Math.Min(anchor, head.Offset), Math.Max(anchor, head.Offset));
        (from, to) = WithPartners(shown.Options.IsRich ? Tighten(from, to) : new SourceRange(from, to));
        isForward = stop.IsWhole ? anchor <= head.Offset : isForward;
        return (isForward ? new TextSelection(from, to) : new TextSelection(to, from), head);
    }

    /// <summary>The visible word at an offset, or all the text of its passage or cell.</summary>
    public SourceRange UnitAt(int offset, bool wholeText)
    {
        Stop stop = page.Find(new CaretPosition(offset)).Stop;
        string text = stop.Cell.Text.Text;
        if (wholeText || text.Length == 0)
            return stop.Range;

        (int start, int end) = Words.Around(text, stop.IndexOf(offset));
        return stop.SourceOf(start, end);
    }

    /// <summary>Shrinking back over the last visible character leaves only hidden markup, which is no selection at all.</summary>
    private static bool LookAlike(Stop stop, int one, int other) =>
        stop.Cell.Text.Text.Length > 0 && stop.Range.Touches(one) && stop.IndexOf(one) == stop.IndexOf(other);

    /// <summary>Moves each end right up to the first or last character that is seen to be selected.</summary>
    private SourceRange Tighten(int from, int to)
    {
        Stop first = page.Find(new CaretPosition(from)).Stop;
        Stop last = page.Find(new CaretPosition(to)).Stop;
        int start = first.Range.Touches(from) ? first.CharacterAfter(from)?.From ?? from : from;
        int end = last.Range.Touches(to) ? last.CharacterBefore(to)?.To ?? to : to;
        return start < end ? new SourceRange(start, end) : new SourceRange(from, to);
    }

    /// <summary>A selection that already holds one delimiter of a span, and all of its text, takes the other too.</summary>
    private SourceRange WithPartners(SourceRange range)
    {
        (int from, int to) = range;
        foreach (SyntaxNode span in HiddenSpansAt(to).Reverse())
        {
            if (from <= span.Range.From && to >= span.Content.To)
                to = Math.Max(to, span.Range.To);
        }

        foreach (SyntaxNode span in HiddenSpansAt(from).Reverse())
        {
            if (to >= span.Range.To && from <= span.Content.From)
                from = Math.Min(from, span.Range.From);
        }

        return new SourceRange(from, to);
    }

    private IEnumerable<SyntaxNode> HiddenSpansAt(int offset) =>
        shown.Document.NodesIn(new SourceRange(offset, offset)).Where(node => !node.IsBlock && node.Markup.Count > 1 && !IsRevealed(node));

    private bool IsRevealed(SyntaxNode span) => shown.RevealsMarkup && shown.Resting.ForSpans is { } caret && span.Range.Touches(caret);
}
