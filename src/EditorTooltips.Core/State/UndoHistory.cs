using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>The steps that undo and redo, each with the selection on either side of it.</summary>
internal sealed class UndoHistory(TimeProvider time)
{
    private static readonly TimeSpan TypingPause = TimeSpan.FromSeconds(1);
    private static readonly MetaKey<Stack<Step>> Replayed = new("history");

    private readonly Stack<Step> _undo = [];
    private readonly Stack<Step> _redo = [];
    private long? _lastTyped;
    private int? _joinAbove;

    public bool CanUndo => _undo.Count > 0;

    public bool CanRedo => _redo.Count > 0;

    public Transaction Undo(EditorState state) => Replay(state, _undo);

    public Transaction Redo(EditorState state) => Replay(state, _redo);

    public void Join(Action edits)
    {
        int? outer = _joinAbove;
        _joinAbove ??= _undo.Count;
        try
        {
            edits();
        }
        finally
        {
            _joinAbove = outer;
        }
    }

    public void Record(Transaction transaction)
    {
        long? lastTyped = _lastTyped;
        if (transaction.ChangesText || transaction.Selection != transaction.Before.Selection)
            _lastTyped = null;

        if (transaction.History == HistoryMode.Reset)
        {
            _undo.Clear();
            _redo.Clear();
            _lastTyped = null;
        }
        else if (transaction.TryGetMeta(Replayed, out Stack<Step>? from))
        {
            Step step = from.Pop();
            (from == _undo ? _redo : _undo).Push(new Step(Invert(transaction), step.Other, step.Selection));
        }
        else if (transaction.ChangesText)
        {
            var step = new Step(Invert(transaction), transaction.Before.Selection, transaction.Selection);
            bool joins = _undo.Count > _joinAbove;
            if (transaction.History == HistoryMode.Typing && _joinAbove is null)
            {
                _lastTyped = time.GetTimestamp();
                joins = lastTyped is { } then && time.GetElapsedTime(then) < TypingPause;
            }

            if (joins && _undo.TryPop(out Step? earlier))
                step = new Step(step.Changes.Then(earlier.Changes), earlier.Selection, step.Other);

            _undo.Push(step);
            _redo.Clear();
        }
    }

    private static Transaction Replay(EditorState state, Stack<Step> from) =>
        state.CreateTransaction().Apply(from.Peek().Changes).Select(from.Peek().Selection).SetMeta(Replayed, from).ScrollIntoView();

    private static ChangeSet Invert(Transaction transaction)
    {
        List<TextEdit> inverse = [];
        int shift = 0;
        foreach (TextEdit edit in transaction.Changes)
        {
            inverse.Add(new TextEdit(edit.From + shift, edit.From + shift + edit.Text.Length, transaction.Before.Document.GetText(edit.From, edit.To)));
            shift += edit.Text.Length - (edit.To - edit.From);
        }

        return new ChangeSet(inverse);
    }

    /// <param name="Changes">What replaying the step does.</param>
    /// <param name="Selection">The selection after that.</param>
    /// <param name="Other">The selection after taking it back again.</param>
    private sealed record Step(ChangeSet Changes, TextSelection Selection, TextSelection Other);
}
