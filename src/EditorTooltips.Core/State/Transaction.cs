using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Edits, a selection and metadata that lead from one state to the next, as one undo step. Its methods chain.</summary>
public sealed class Transaction
{
    private Dictionary<object, object?>? _meta;

    internal Transaction(EditorState before)
    {
        Before = before;
        Document = before.Document;
        Selection = before.Selection;
        WaitingMarks = before.WaitingMarks;
    }

    /// <summary>The only state that it can be applied to.</summary>
    public EditorState Before { get; }

    /// <summary>All its edits as one set, in the offsets of <see cref="Before"/>.</summary>
    public ChangeSet Changes => Log.All;

    /// <summary>The document after the edits so far.</summary>
    public MarkdownDocument Document { get; private set; }

    /// <summary>The last one set, or else the old one, moved by the edits since.</summary>
    public TextSelection Selection { get; private set; }

    /// <summary>Whether it has any edit.</summary>
    public bool ChangesText => !Changes.IsEmpty;

    /// <summary>Whether <see cref="Select(TextSelection)"/> was called, rather than the selection moving with the text.</summary>
    public bool SetsSelection { get; private set; }

    /// <summary>How it enters the undo history. Default: <see cref="HistoryMode.Step"/>.</summary>
    public HistoryMode History { get; private set; }

    /// <summary>Whether it takes earlier edits back: by undo, or by <see cref="UndoGroup.Revert"/>.</summary>
    public bool IsUndo => ReplayKind is ReplayKind.Undo or ReplayKind.Revert;

    /// <summary>Whether it does again what undo took back.</summary>
    public bool IsRedo => ReplayKind == ReplayKind.Redo;

    /// <summary>Whether an <see cref="InputRule"/> made it, from what was just typed.</summary>
    public bool IsInputRule { get; internal set; }

    internal ChangeLog Log { get; } = new();

    internal UndoGroup? Group { get; private set; }

    internal UndoStep? Replayed { get; private set; }

    internal ReplayKind ReplayKind { get; private set; }

    /// <summary>The tracked ranges that its edits cut into. Their sets fill this in as the transaction is applied.</summary>
    internal ImmutableArray<RememberedRange> DamagedRanges { get; set; } = [];

    internal IReadOnlyList<WaitingMark> WaitingMarks { get; private set; }

    internal bool ScrollsIntoView { get; private set; }

    /// <summary>Adds edits, given in the offsets of <see cref="Document"/>.</summary>
    public Transaction Apply(ChangeSet changes)
    {
        ArgumentNullException.ThrowIfNull(changes);
        if (changes.IsEmpty)
            return this;

        Document = Document.Apply(changes);
        WaitingMarks = [];
        Log.Add(changes);
        Selection = Map(Selection, changes);
        return this;
    }

    /// <summary>Adds the edits, the selection and the waiting marks that an editing function, such as <see cref="MarkEdits.Toggle"/>, made for <see cref="Document"/>.</summary>
    public Transaction Apply(DocumentEdit edit)
    {
        ArgumentNullException.ThrowIfNull(edit);
        Apply(edit.Changes).Select(edit.Selection);
        WaitingMarks = edit.Waiting;
        return this;
    }

    /// <summary>Replaces the source between two offsets of <see cref="Document"/>, exactly as given.</summary>
    public Transaction Replace(int from, int to, string text) => Apply(new ChangeSet(new TextEdit(from, to, text)));

    /// <summary>Inserts source at an offset of <see cref="Document"/>.</summary>
    public Transaction Insert(int offset, string text) => Replace(offset, offset, text);

    /// <summary>Deletes the source between two offsets of <see cref="Document"/>.</summary>
    public Transaction Delete(int from, int to) => Replace(from, to, "");

    /// <summary>Does what typing does: the caret ends up after the text, and no delimiter is left without its partner.</summary>
    public Transaction ReplaceSelection(string text) => Apply(TextEdits.Type(Document, Selection.Range, text, WaitingMarks));

    /// <summary>Sets the selection, in the offsets of <see cref="Document"/>.</summary>
    public Transaction Select(TextSelection selection)
    {
        ThrowIfOutside(selection, Document.Length);
        WaitingMarks = selection == Selection ? WaitingMarks : [];
        Selection = selection;
        SetsSelection = true;
        return this;
    }

    /// <summary>Selects from <paramref name="anchor"/> to <paramref name="head"/>; without a head, places the caret.</summary>
    public Transaction Select(int anchor, int? head = null) => Select(new TextSelection(anchor, head ?? anchor));

    /// <summary>Asks the view to scroll until the selection's head shows.</summary>
    public Transaction ScrollIntoView()
    {
        ScrollsIntoView = true;
        return this;
    }

    /// <summary>Sets <see cref="History"/>.</summary>
    public Transaction WithHistory(HistoryMode mode)
    {
        History = mode;
        return this;
    }

    /// <summary>Joins its edits to the group's undo step, instead of making one of their own.</summary>
    public Transaction In(UndoGroup group)
    {
        Group = group ?? throw new ArgumentNullException(nameof(group));
        return this;
    }

    /// <summary>Starts to track a range of <see cref="Document"/>. That is no undo step.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is backwards, or outside the text.</exception>
    /// <exception cref="InvalidOperationException">The editor does not use the set.</exception>
    public Transaction Track<T>(TrackedRanges<T> set, SourceRange range, T value)
    {
        ArgumentNullException.ThrowIfNull(set);
        if (range.From < 0 || range.To < range.From || range.To > Document.Length)
            throw new ArgumentOutOfRangeException(nameof(range), $"The range {range} does not lie in the text, which has {Document.Length} characters.");

        set.RequestsOf(this).Add(range, value, Log.Count);
        return this;
    }

    /// <summary>Stops tracking the ranges that have this value. Undo does not bring them back.</summary>
    public Transaction Untrack<T>(TrackedRanges<T> set, T value) => UntrackWhere(set, other => EqualityComparer<T>.Default.Equals(other, value));

    /// <summary>Stops tracking the ranges whose values match.</summary>
    public Transaction UntrackWhere<T>(TrackedRanges<T> set, Func<T, bool> matches)
    {
        ArgumentNullException.ThrowIfNull(set);
        ArgumentNullException.ThrowIfNull(matches);
        set.RequestsOf(this).Remove(matches);
        return this;
    }

    /// <summary>Where an offset of <see cref="Before"/> lies after the edits.</summary>
    public int Map(int offset, Bias bias = Bias.After) => Changes.Map(offset, bias);

    /// <summary>Attaches a message for plugin states to read.</summary>
    public Transaction SetMeta<T>(MetaKey<T> key, T value)
    {
        ArgumentNullException.ThrowIfNull(key);
        (_meta ??= [])[key] = value;
        return this;
    }

    /// <summary>Reads what <see cref="SetMeta"/> attached.</summary>
    public bool TryGetMeta<T>(MetaKey<T> key, [MaybeNullWhen(false)] out T value)
    {
        object? found = null;
        bool has = _meta?.TryGetValue(key, out found) ?? false;
        value = has ? (T)found! : default;
        return has;
    }

    /// <summary>A range does not grow over what is inserted at its edges.</summary>
    internal static TextSelection Map(TextSelection selection, ChangeSet changes)
    {
        int from = changes.Map(selection.From, Bias.After);
        int to = selection.IsEmpty ? from : Math.Max(from, changes.Map(selection.To, Bias.Before));
        return selection.Anchor <= selection.Head ? new TextSelection(from, to) : new TextSelection(to, from);
    }

    internal Transaction Replay(UndoStep step, ReplayKind kind)
    {
        Replayed = step;
        ReplayKind = kind;
        return Apply(step.Changes);
    }

    internal static void ThrowIfOutside(TextSelection selection, int length)
    {
        if (selection.From < 0 || selection.To > length)
            throw new ArgumentOutOfRangeException(nameof(selection), $"The selection from {selection.Anchor} to {selection.Head} lies outside the text, which has {length} characters.");
    }
}
