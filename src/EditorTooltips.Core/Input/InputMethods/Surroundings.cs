using EditorTooltips.Documents;
using ImeSelection = Avalonia.Input.TextInput.TextSelection;

namespace EditorTooltips;

/// <summary>
/// The text around the caret as an input method sees it: the line's source or, in Rich mode, what shows of the block.
/// Android keeps offsets into it while it edits, so its start stays put for as long as the caret is near.
/// </summary>
internal sealed class Surroundings(ViewState shown, PageView page)
{
    /// <summary>How much text there is on each side of the caret, to begin with.</summary>
    private const int Context = 200;

    /// <summary>How far the caret may get from the start before that follows it.</summary>
    private const int Longest = 4000;

    /// <summary>The source offset of the line or block that the input method last looked at.</summary>
    private int? _stretchStart;

    /// <summary>The index within that stretch at which the input method's text starts.</summary>
    private int _origin;

    private int _editStart;

    /// <summary>
    /// Where the input method believes the caret is after its last edit, which markup may have made untrue.
    /// </summary>
    private int? _believedCaret;

    public string Text
    {
        get
        {
            Stretch stretch = Settled();
            int selectionEnd = Math.Min(stretch.IndexOf(shown.Selection.To), _origin + Longest);
            return stretch.Read(_origin, Math.Min(stretch.Length, selectionEnd + Context));
        }
    }

    public ImeSelection Selection
    {
        get
        {
            Stretch stretch = Settled();
            int Local(int offset) => Math.Clamp(stretch.IndexOf(offset) - _origin, 0, Longest);
            return new ImeSelection(Local(shown.Selection.Anchor), Local(shown.Selection.Head));
        }
    }

    /// <summary>Null if that is, as far as the input method can tell, the selection already.</summary>
    public TextSelection? ToSource(ImeSelection wanted)
    {
        if (wanted == Selection || (wanted.Start == wanted.End && wanted.Start == _believedCaret))
            return null;

        Stretch stretch = Settled();
        int Index(int local) => _origin + Math.Clamp(local, 0, stretch.Length - _origin);
        (int anchor, int head) = (Index(wanted.Start), Index(wanted.End));
        if (anchor == head)
            return TextSelection.Caret(stretch.SourceOf(0, head).To);

        (int from, int to) = stretch.SourceOf(Math.Min(anchor, head), Math.Max(anchor, head));
        return anchor < head ? new TextSelection(from, to) : new TextSelection(to, from);
    }

    /// <summary>
    /// Runs an edit that puts so many characters in place of the selection. If it also writes or removes markup,
    /// the start moves by as much, so that the offsets near the caret stay what the input method expects.
    /// </summary>
    /// <param name="length">Of the typed text.</param>
    /// <param name="edit">Dispatches it.</param>
    /// <param name="continuesLast">Whether it takes the place of what the last edit deleted.</param>
    public void Follow(int length, Action edit, bool continuesLast = false)
    {
        if (_stretchStart is not null && !continuesLast)
            _editStart = Math.Min(Selection.Start, Selection.End);

        edit();
        if (_stretchStart is null || shown.IsClosed)
            return;

        Stretch stretch = Current();
        _stretchStart = stretch.Start;
        _believedCaret = _editStart + length;
        _origin = Math.Max(0, stretch.IndexOf(shown.Selection.Head) - _believedCaret.Value);
    }

    public void OnApplied(Transaction transaction)
    {
        _believedCaret = null;
        if (_stretchStart is { } start)
            _stretchStart = transaction.Map(start, Bias.Before);
    }

    /// <summary>The caret's stretch, with the start chosen anew if the caret has left the old text.</summary>
    private Stretch Settled()
    {
        Stretch stretch = Current();
        int head = stretch.IndexOf(shown.Selection.Head);
        if (stretch.Start != _stretchStart || head < _origin || head > _origin + Longest)
        {
            _stretchStart = stretch.Start;
            _origin = Math.Max(0, head - Context);
            if (_origin > 0 && char.IsLowSurrogate(stretch.Read(_origin, _origin + 1)[0]))
                _origin--;
        }

        return stretch;
    }

    private Stretch Current()
    {
        bool goesBySight = shown.Options.IsRich && page.EnsureLayout();
        TextSnapshot text = shown.Document.Text;
        return new Stretch(text, text.LineAt(shown.Selection.Head), goesBySight ? page.Find(shown.Caret).Stop : null);
    }

    /// <summary>The visible text of a stop, or else a line of source.</summary>
    private readonly record struct Stretch(TextSnapshot Source, SourceRange Line, Stop? Stop)
    {
        public int Start => Stop?.Range.From ?? Line.From;

        public int Length => Stop?.Cell.Text.Text.Length ?? Line.Length;

        public int IndexOf(int offset) => Math.Clamp(Stop?.IndexOf(offset) ?? offset - Line.From, 0, Length);

        public string Read(int from, int to) =>
            Stop?.Cell.Text.Text[from..to] ?? Source.GetText(Start + from, Start + to);

        public SourceRange SourceOf(int from, int to) => Stop?.SourceOf(from, to) ?? new(Start + from, Start + to);
    }
}
