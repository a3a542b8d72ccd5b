using System.Collections.ObjectModel;
using System.Collections.Specialized;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>
/// An editor's headings, as a list to bind to. It tells only of those that changed. Reading them all is no work for a key, so it
/// follows most edits after 200 ms, and reads a long text off the UI thread.
/// </summary>
public sealed class Outline : ReadOnlyCollection<OutlineEntry>, INotifyCollectionChanged
{
    private const int ShortText = 32 * 1024;

    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(200);

    private readonly DelayedAction _waiting = new();
    private EditorView? _view;
    private ChangeSet _sinceShown = ChangeSet.Empty;

    // Not null while the headings are being read on another thread.
    private ChangeSet? _sinceAsked;
    private int _generation;

    /// <summary>An empty outline, until it follows a view.</summary>
    public Outline()
        : base(new List<OutlineEntry>())
    {
    }

    /// <inheritdoc />
    public event NotifyCollectionChangedEventHandler? CollectionChanged;

    private List<OutlineEntry> Entries => (List<OutlineEntry>)Items;

    /// <summary>Lists this view's headings from now on; with null, stops following.</summary>
    public void Follow(EditorView? view)
    {
        _view?.Dispatched -= OnDispatched;
        _view = view;
        _view?.Dispatched += OnDispatched;
        Refresh();
    }

    internal SourceRange Locate(SourceRange shown)
    {
        int length = _view?.State.Document.Length ?? int.MaxValue;
        int from = Math.Min(length, _sinceShown.Map(shown.From));
        return new SourceRange(from, Math.Clamp(_sinceShown.Map(shown.To), from, length));
    }

    private static bool IsInHeading(EditorState state) => state.Document.LineAt(state.Selection.Head).Block?.Type == Nodes.Heading;

    private void OnDispatched(object? sender, Transaction transaction)
    {
        if (!transaction.ChangesText || _view is not { } view)
            return;

        _sinceShown = _sinceShown.Then(transaction.Changes);
        _sinceAsked = _sinceAsked?.Then(transaction.Changes);
        bool editsHeading = view.State.Document.Length <= ShortText && (IsInHeading(view.State) || IsInHeading(transaction.Before));
        if (editsHeading || transaction.History == HistoryMode.Reset)
            Refresh();
        else if (!_waiting.IsPending && _sinceAsked is null)
            _waiting.Start(view.Time, Delay, Refresh);
    }

    private async void Refresh()
    {
        int generation = ++_generation;
        _waiting.Cancel();
        _sinceAsked = null;
        if (_view is not { IsClosed: false } view)
            return;

        MarkdownDocument document = view.State.Document;
        _sinceAsked = ChangeSet.Empty;
        IReadOnlyList<Heading> headings = document.Length <= ShortText ? document.Headings : await Task.Run(() => document.Headings);
        if (generation != _generation)
            return;

        (_sinceShown, _sinceAsked) = (_sinceAsked, null);
        if (!_sinceShown.IsEmpty)
            _waiting.Start(view.Time, Delay, Refresh);
        Show(headings);
    }

    /// <summary>Keeps the entries at the start and at the end that read as before, and replaces those between.</summary>
    private void Show(IReadOnlyList<Heading> headings)
    {
        int most = Math.Min(Count, headings.Count);
        int head = 0;
        for (; head < most && Entries[head].Shows(headings[head]); head++)
            Entries[head].Heading = headings[head];
        int tail = 0;
        for (; head + tail < most && Entries[^(tail + 1)].Shows(headings[^(tail + 1)]); tail++)
            Entries[^(tail + 1)].Heading = headings[^(tail + 1)];

        List<OutlineEntry> gone = Entries[head..^tail];
        Entries.RemoveRange(head, gone.Count);
        Announce(NotifyCollectionChangedAction.Remove, gone, head);

        List<OutlineEntry> added = [.. headings.Take(head..^tail).Select(heading => new OutlineEntry(this, heading))];
        Entries.InsertRange(head, added);
        Announce(NotifyCollectionChangedAction.Add, added, head);
    }

    private void Announce(NotifyCollectionChangedAction action, List<OutlineEntry> entries, int index)
    {
        if (entries.Count == 0)
            return;

        var change = new NotifyCollectionChangedEventArgs(action, entries, index);
        Listeners.CallEach(CollectionChanged, handler => handler(this, change), error => _view?.Report("A listener of the outline", "hearing of a change", error));
    }
}
