using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>The edits for text that a person types, pastes or deletes at the selection, by the rules of the current mode.</summary>
internal sealed class CaretEdits(ViewState shown, PageView page)
{
    /// <summary>See <see cref="EditorView.BeginEdit"/>.</summary>
    public Transaction Begin()
    {
        Transaction transaction = shown.State.CreateTransaction();
        if (shown.Options.SourceMode || !page.EnsureLayout())
            return transaction;
        if (!shown.Selection.IsEmpty)
            return WithWholeAtoms(transaction);

        (Stop stop, CaretPosition caret) = page.Find(shown.Caret);
        return caret.Place.Kind switch
        {
            PlaceKind.GapAbove or PlaceKind.GapBelow when !IsTypingRow() =>
                transaction.Apply(RichEdits.OpenGap(shown.Document, caret.Offset, above: caret.Place.Kind == PlaceKind.GapAbove)),
            _ when IsTypingRow() => transaction,
            PlaceKind.MissingCell => transaction.Apply(TableEdits.CompleteRow(shown.Document, caret.Offset, caret.Place.Column)),
            _ when stop.AtomAt(caret.Offset) is { } atom && atom.From < caret.Offset => transaction.Select(atom.To),
            _ when MustMove(stop, caret) => transaction.Select(shown.Options.IsRich ? RichCaret.Choose(shown.Document, stop.SamePlace(caret.Offset)) : caret.Offset),
            _ => transaction,
        };
    }

    /// <summary>The selection's Markdown, for the clipboard.</summary>
    public string Copy()
    {
        SourceRange range = shown.Selection.Range;
        if (shown.Options.SourceMode)
            return shown.Document.Text.GetText(range);

        return TableEdits.Copy(shown.Document, shown.Selection)
            ?? (shown.Options.IsRich ? RichEdits.Copy(shown.Document, range) : TextEdits.Copy(shown.Document, range));
    }

    /// <summary>Types over the selection. An empty text deletes it.</summary>
    public Transaction Type(string text)
    {
        Transaction transaction = Begin();
        return Over(transaction, transaction.Selection, text);
    }

    /// <summary>Types as if over the selection that the last transaction deleted.</summary>
    public Transaction TypeInPlaceOf(Transaction deletion, string text)
    {
        EditorState before = deletion.Before;
        Transaction restored = shown.State.CreateTransaction().Apply(deletion.Changes.Invert(before.Document.Text));
        return Over(restored, before.Selection, text);
    }

    /// <summary>Deletes the selection, or else the character or word beside the caret.</summary>
    public Transaction Delete(bool forward, bool byWord)
    {
        if (!shown.Selection.IsEmpty)
            return Type("");

        Transaction transaction = shown.State.CreateTransaction();
        if (FindBeside(forward, byWord) is not { } range)
            return transaction;

        if (shown.Options.IsRich)
            transaction.Apply(RichEdits.DeleteBeside(shown.Document, range, shown.Selection.Head, shown.State.WaitingMarks)).ScrollIntoView();
        else if (!shown.Options.SourceMode && IsTypingRow())
            transaction.Apply(TextEdits.Replace(shown.Document, range, ""));
        else
            Over(transaction, new TextSelection(range.From, range.To), "");
        return transaction.WithHistory(byWord ? HistoryMode.Step : HistoryMode.Typing);
    }

    public TextBeforeCaret ReadBeforeCaret() => TextBeforeCaret.Read(shown, page);

    public SourceRange? AtomAt(int offset)
    {
        Passage passage = page.Passages.At(offset);
        return new Stop(passage, passage.Layout.CellOf(offset - passage.Start)).AtomAt(offset);
    }

    /// <summary>Delimiters are kept in pairs, except in source mode, where what is on the screen is what is edited.</summary>
    private Transaction Over(Transaction transaction, TextSelection selection, string text)
    {
        IReadOnlyList<WaitingMark> waiting = shown.State.WaitingMarks;
        MarkdownDocument document = transaction.Document;
        transaction.ScrollIntoView();
        if (shown.Options.SourceMode && waiting.Count == 0)
            return transaction.Replace(selection.From, selection.To, text).Select(selection.From + text.Length);

        return transaction.Apply(shown.Options switch
        {
            { IsRich: true } => RichEdits.Type(document, selection, text, waiting),
            { SourceMode: true } => TextEdits.Type(document, selection.Range, text, waiting),
            _ => TableEdits.Type(document, selection, text, waiting),
        });
    }

    /// <summary>In Live mode a table can be typed as Markdown. Only typing leaves the caret after a row's last pipe without naming a place.</summary>
    private bool IsTypingRow() => !shown.Options.IsRich && shown.Caret.Place == default && TableEdits.IsBeingTyped(shown.Document, shown.Selection.Head);

    /// <summary>Spaces that a deletion left before a block's text are not drawn, and the caret may stay before them.</summary>
    private bool MustMove(Stop stop, CaretPosition caret)
    {
        int head = shown.Selection.Head;
        if (caret.Offset == head || !(shown.Options.IsRich || stop.Passage.Layout.IsGrid))
            return false;

        bool isBeforeOneSpace = caret.Offset == head + 1 && shown.Document.Text[head] == ' ';
        bool isAfterPrefix = head == 0 || shown.Document.Text[head - 1] is ' ' or '\n' or '\r';
        return !(isBeforeOneSpace && isAfterPrefix);
    }

    private Transaction WithWholeAtoms(Transaction transaction)
    {
        TextSelection selection = shown.Selection;
        int from = AtomInSight(selection.From)?.From ?? selection.From;
        int to = AtomInSight(selection.To - 1)?.To ?? selection.To;
        return (from, to) == (selection.From, selection.To) ? transaction : transaction.Select(from, to);

        SourceRange? AtomInSight(int offset) => page.Geometry.VisiblePassageOf(offset) is null ? null : AtomAt(offset);
    }

    private SourceRange? FindBeside(bool forward, bool byWord)
    {
        int caret = shown.Selection.Head;
        if (!page.EnsureLayout() || IsTypingRow())
            return InSource(caret, forward);

        (Stop stop, CaretPosition found) = page.Find(shown.Caret);
        int? edge = CaretMotion.Step(stop, found.Offset, forward, byWord);
        SourceRange? character = forward ? stop.CharacterAfter(found.Offset) : stop.CharacterBefore(found.Offset);
        bool isAtom = character is { } seen && stop.AtomAt(seen.From) is not null;
        bool goesBySight = shown.Options.IsRich || stop.Passage.Layout.IsGrid || isAtom;
        if (goesBySight && character is { } beside && edge is { } far)
            return forward ? new SourceRange(beside.From, far) : new SourceRange(far, beside.To);
        if (goesBySight && (stop.Passage.Layout.IsGrid || stop.Cell.Place != default))
            return null;
        if (shown.Options.IsRich)
            return LineEndingBeside(stop.Passage, forward);

        return byWord && edge is { } wordEdge ? new TextSelection(caret, wordEdge).Range : InSource(caret, forward);
    }

    /// <summary>At the edge of a row within a block: after a hard break, or between two lines of code.</summary>
    private SourceRange? LineEndingBeside(Passage passage, bool forward) => forward
        ? page.Passages.After(passage) is { } below ? new SourceRange(passage.End, below.Start) : null
        : page.Passages.Before(passage) is { } above ? new SourceRange(above.End, passage.Start) : null;

    private SourceRange InSource(int caret, bool forward)
    {
        MarkdownDocument document = shown.Document;
        int from = Math.Max(0, caret - Graphemes.LookAround);
        string near = document.GetText(from, Math.Min(document.Length, caret + Graphemes.LookAround));
        int other = from + (forward ? Graphemes.Next(near, caret - from) : Graphemes.Previous(near, caret - from));
        return new TextSelection(caret, other).Range;
    }
}
