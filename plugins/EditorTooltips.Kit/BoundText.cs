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

    /// <summary>Follows a new view, which was made from <paramref name="startedFrom"/>.</summary>
    public void Attach(EditorView view, string startedFrom)
    {
        (_view, _snapshot) = (view, view.State.Document.Text);
        view.Ctx.Subscribe(EditorSlices.State, OnState);
        string shown = _snapshot.ToString();
        if (Value != startedFrom)
            Show(shown, Value);
        else
            _current = shown;
        Publish();
    }

    public void Set(string text)
    {
        string before = Value;
        if (text == before)
            return;

        _current = text;
        Show(before, text);
        Publish();
    }

    public void Publish()
    {
        _pending?.Dispose();
        _pending = null;
        (string before, _announced) = (_announced, Value);
        if (before != _announced)
            announce(before, _announced);
    }

    private static bool EndsLinesWith(string text, string ending) =>
        text.AsSpan().IndexOfAny('\r', '\n') is var at && (at < 0 || (text.AsSpan(at).StartsWith("\r\n") ? "\r\n" : text[at..(at + 1)]) == ending);

    private void Show(string before, string text)
    {
        if (_view is not { IsClosed: false } view)
            return;

        TextSelection old = view.State.Selection;
        ChangeSet changes = EndsLinesWith(text, view.State.Document.LineEnding)
            ? TextDifference.Between(before, text, [view.GetOffsetAt(default) ?? 0, old.From, old.To])
            : new ChangeSet(new TextEdit(0, before.Length, text));

        // Undo must not bring back what may be another note's text.
        Transaction transaction = view.State.CreateTransaction().Apply(changes).WithHistory(HistoryMode.Reset);
        int Keep(int offset)
        {
            TextEdit around = changes.FirstOrDefault(edit => edit.From < offset && offset < edit.To);
            int kept = around.Text is null ? changes.Map(offset, offset == 0 || offset == before.Length ? Bias.Before : Bias.After) : changes.Map(around.From, Bias.Before) + Math.Min(offset - around.From, around.Text.Length);
            bool splitsPair = kept > 0 && kept < text.Length && (char.IsLowSurrogate(text[kept]) || text.AsSpan(kept - 1).StartsWith("\r\n"));
            return splitsPair ? kept - 1 : kept;
        }

        _snapshot = transaction.Document.Text;
        view.Dispatch(transaction.Select(Keep(old.Anchor), Keep(old.Head)));
    }

    private void OnState(EditorState state)
    {
        if (state.Document.Text == _snapshot)
            return;

        (_snapshot, _current) = (state.Document.Text, null);
        if (_snapshot.Length <= OrdinaryLength)
            Publish();
        else
            _pending ??= new PendingChange(owner, _view!.Time, Publish);
    }
}
