using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Decides what each transaction does to the undo and redo stacks.</summary>
internal sealed class UndoHistory(TimeProvider time)
{
    /// <summary>Backspace steps over hidden delimiters such as <c>***</c> without ending a burst of typing.</summary>
    private const int LongestMarkup = 8;

    private static readonly TimeSpan TypingPause = TimeSpan.FromSeconds(1);

    private readonly UndoStack _undo = new();
    private readonly UndoStack _redo = new();
    private TypingBurst? _burst;
    private object? _joinedRun;

    public UndoLimit Limit { get; set; } = new();

    public bool CanUndo => _undo.Top is not null;

    public bool CanRedo => _redo.Top is not null;

    public Transaction Undo(EditorState state) => Replay(state, _undo.Top!, ReplayKind.Undo);

    public Transaction Redo(EditorState state) => Replay(state, _redo.Top!, ReplayKind.Redo);

    /// <summary>It leaves the caret and the scroll position alone, as the user may be at work elsewhere.</summary>
    public Transaction? Revert(UndoGroup group, EditorState state) =>
        _undo.Raise(group, state.Document.Text) ? state.CreateTransaction().Replay(_undo.Top!, ReplayKind.Revert) : null;

    public void Join(Action edits)
    {
        object? outer = _joinedRun;
        _joinedRun ??= new object();
        try
        {
            edits();
        }
        finally
        {
            _joinedRun = outer;
        }
    }

    public void Record(Transaction transaction)
    {
        if (transaction.History == HistoryMode.Reset)
            Forget();
        else if (transaction.Replayed is not null)
            RecordReplay(transaction);
        else if (!transaction.ChangesText)
            _burst = transaction.Selection == transaction.Before.Selection ? _burst : null;
        else if (transaction is { History: HistoryMode.Skip, Group: null })
            RecordSkipped(transaction.Changes);
        else
            RecordEdit(transaction);
    }

    private static Transaction Replay(EditorState state, UndoStep step, ReplayKind kind) =>
        state.CreateTransaction().Replay(step, kind).Select(step.Restored.Selection).ScrollIntoView();

    private void Forget()
    {
        _undo.Clear();
        _redo.Clear();
        _burst = null;
    }

    private void RecordSkipped(ChangeSet changes)
    {
        _undo.PassOver(changes);
        _redo.PassOver(changes);
    }

    private void RecordReplay(Transaction transaction)
    {
        _burst = null;
        (UndoStack from, UndoStack to) = transaction.IsRedo ? (_redo, _undo) : (_undo, _redo);
        UndoStep replayed = from.Pop();
        if (transaction.ReplayKind == ReplayKind.Revert)
        {
            _redo.PassOver(transaction.Changes);
            return;
        }

        UndoStep opposite = UndoStep.Of(transaction, replayed.Owner as UndoGroup);
        to.Push(opposite with { Restored = opposite.Restored with { Selection = replayed.Left } }, transaction.Document.Text);
    }

    private void RecordEdit(Transaction transaction)
    {
        _undo.Push(UndoStep.Of(transaction, OwnerOf(transaction)), transaction.Document.Text);
        _undo.Trim(Limit);
        _redo.Clear();
    }

    private object? OwnerOf(Transaction transaction)
    {
        if (transaction.Group is { } group)
            return group;
        if (_joinedRun is not null || transaction.History != HistoryMode.Typing)
        {
            _burst = null;
            return _joinedRun;
        }

        TypingBurst burst = _burst is { } last && Continues(last, transaction) ? last : new TypingBurst();
        burst.LastKey = time.GetTimestamp();
        return _burst = burst;
    }

    private bool Continues(TypingBurst burst, Transaction transaction)
    {
        if (time.GetElapsedTime(burst.LastKey) >= TypingPause || _undo.Top is not { } step || step.Owner != burst)
            return false;

        TextSnapshot text = transaction.Before.Document.Text;
        return transaction.Changes.Any(edit => step.Changes.Any(earlier => AreNeighbours(edit, earlier, text)));
    }

    private static bool AreNeighbours(TextEdit one, TextEdit other, TextSnapshot text)
    {
        var gap = new SourceRange(Math.Min(one.To, other.To), Math.Max(one.From, other.From));
        return gap.IsEmpty || (gap.Length <= LongestMarkup && !text.GetText(gap).AsSpan().ContainsAnyExcept("*_~`="));
    }

    private sealed class TypingBurst
    {
        public long LastKey { get; set; }
    }
}
