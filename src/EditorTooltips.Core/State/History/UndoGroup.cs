namespace EditorTooltips;

/// <summary>
/// Makes one undo step of the transactions that are put <see cref="Transaction.In"/> it, across awaits and whatever is
/// typed meanwhile. The step stands where its first edit was made. A group needs no ending.
/// </summary>
public sealed class UndoGroup
{
    private readonly EditorView _view;
    private readonly UndoHistory _history;

    internal UndoGroup(EditorView view, UndoHistory history) => (_view, _history) = (view, history);

    /// <summary>Takes the group's edits back, keeps every other, and leaves nothing to redo.</summary>
    /// <returns>False if there is nothing to take back: the group is empty, undone or forgotten, or the editor is destroyed.</returns>
    public bool Revert()
    {
        if (_view.IsClosed || _history.Revert(this, _view.State) is not { } transaction)
            return false;

        _view.Dispatch(transaction);
        return true;
    }
}
