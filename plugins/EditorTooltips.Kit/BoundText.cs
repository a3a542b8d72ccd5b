using Avalonia.Controls;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>The text of a <see cref="MarkdownEditor"/>, as its editor has it and as its bindings last heard of it.</summary>
/// <param name="owner">The control.</param>
/// <param name="announce">Tells the bindings the old text and the new.</param>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "A pending change ends by itself.")]
internal sealed class BoundText(Control owner, Action<string, string> announce)
{
    /// <summary>Up to this many characters, a copy at each key costs less than anyone can notice.</summary>
    private const int OrdinaryLength = 64 * 1024;

    private string _announced = "";
    private string? _current = "";
    private TextSnapshot? _snapshot;
    private EditorView? _view;
    private PendingChange? _pending;

    public string Value => _current ??= _snapshot!.ToString();

    /// <summary>True until a text is set or an editor has had one.</summary>
    public bool IsUntouched { get; private set; } = true;

    public bool IsEmpty => (_current?.Length ?? _snapshot!.Length) == 0;

    /// <summary>Follows a new view, which was made from <paramref name="startedFrom"/>.</summary>
    public void Attach(EditorView view, string startedFrom)
    {
        IsUntouched = false;
        (_view, _snapshot) = (view, view.State.Document.Text);
        view.Ctx.Subscribe(EditorSlices.State, OnState);
        if (Value != startedFrom)
            Show(Value);
        else
            _current = null;
        Publish();
    }

    public void Set(string text)
    {
        IsUntouched = false;
        if (text == Value)
            return;

        _current = text;
        Show(text);
        Publish();
    }

    public void Append(string text)
    {
        if (_view is not { IsClosed: false } view)
        {
            Set(Value + text);
            return;
        }

        EditorState state = view.State;
        Transaction append = state.CreateTransaction().Insert(state.Document.Length, text).WithHistory(HistoryMode.Skip);

        // A caret at the end would move along.
        view.Dispatch(append.Selection == state.Selection ? append : append.Select(state.Selection));
    }

    public void Publish()
    {
        _pending?.Dispose();
        _pending = null;
        (string before, _announced) = (_announced, Value);
        if (before != _announced)
            announce(before, _announced);
    }

    private void Show(string text)
    {
        if (_view is { IsClosed: false } view)
            view.Ctx.Get(EditorSlices.Editor).SetMarkdown(text);
    }

    private void OnState(EditorState state)
    {
        if (state.Document.Text == _snapshot)
            return;

        (_snapshot, _current) = (state.Document.Text, null);
        if (_snapshot.Length <= OrdinaryLength)
            Publish();
        else
            _pending ??= new PendingChange(owner, _view!.Time, () => _snapshot.ToString(), Publish);
    }
}
