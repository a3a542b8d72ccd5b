using Avalonia.Threading;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Takes each change the one way that it goes: to the state, the history, the page, and last the listeners.</summary>
internal sealed class ChangeFlow(Ctx ctx, ViewState shown, UndoHistory history, PageView page, LivePlugins plugins, FailureReports failures)
{
    private const int MostRounds = 100;

    private EditorState _announced = shown.State;
    private bool _isAnnouncing;
    private bool _announceAgain;

    /// <summary>Until someone has been in the editor, its caret is only a default, and the page should read as a page.</summary>
    private bool _hasBeenEntered;

    /// <summary>Raised for each transaction, before the page and the plugin views are brought up to date.</summary>
    public event Action<Transaction>? Applied;

    /// <summary>Raised when the page has been brought up to date, before the plugin views are.</summary>
    public event Action? Refreshed;

    /// <param name="transaction">What changes.</param>
    /// <param name="side">Where the selection's head is, among the places that share its offset.</param>
    public void Dispatch(Transaction transaction, CaretPosition side = default)
    {
        Dispatcher.UIThread.VerifyAccess();
        ObjectDisposedException.ThrowIf(shown.IsClosed, typeof(EditorView));
        shown.State = shown.State.Apply(transaction);
        history.Record(transaction);
        if (transaction.ChangesText)
            page.Apply(transaction.Changes, shown.Document.Text);
        if (transaction.ChangesText || transaction.SetsSelection)
            shown.CaretSide = side;

        _hasBeenEntered |= transaction.SetsSelection && transaction.History != HistoryMode.Reset;
        shown.Resting = shown.Resting.Map(transaction);
        if (transaction.ScrollsIntoView)
            page.ScrollTo(shown.Caret);

        Applied?.Invoke(transaction);
        Refresh();
    }

    public void SetFocus(bool hasFocus)
    {
        _hasBeenEntered = true;
        shown.HasFocus = hasFocus;
        Refresh();
    }

    /// <summary>Brings the page and the plugin views up to date with the state and the view's own flags.</summary>
    public void Refresh()
    {
        if (shown.IsClosed)
            return;

        // A gap shares its offset with the edge of a block, whose markup it must not reveal.
        if (shown.Selection.IsEmpty && _hasBeenEntered && !shown.IsPointerSelecting)
            shown.Resting = shown.Caret.Place.IsGap ? default : RestingCaret.At(shown.Selection.Head);

        page.Refresh();
        Refreshed?.Invoke();
        Announce();
    }

    /// <summary>A listener may dispatch. The others then hear of both changes in order, never of the second inside the first.</summary>
    private void Announce()
    {
        _announceAgain = true;
        if (_isAnnouncing)
            return;

        _isAnnouncing = true;
        try
        {
            for (int round = 0; round < MostRounds && _announceAgain && !shown.IsClosed; round++)
                AnnounceOnce();
            if (_announceAgain && !shown.IsClosed)
                failures.Report("A plugin view", "updating", new InvalidOperationException($"It dispatched again after each of {MostRounds} updates in a row."));
        }
        finally
        {
            _isAnnouncing = false;
        }
    }

    private void AnnounceOnce()
    {
        _announceAgain = false;
        EditorState previous = _announced;
        _announced = shown.State;
        failures.Guard("A subscriber of the state", "hearing of a change", () => ctx.Set(EditorSlices.State, shown.State));
        plugins.UpdateViews(previous);
        if (!shown.IsClosed)
            failures.Guard("A command's listener", "hearing of a change", ctx.Get(EditorSlices.Commands).RaiseChanged);
    }
}
