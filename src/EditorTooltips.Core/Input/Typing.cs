using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Writes the text that keys and input methods send, and then tries the input rules.</summary>
internal sealed class Typing(
    Ctx ctx, ViewState shown, LivePlugins plugins, CaretEdits edits, ChangeFlow flow, Surroundings surroundings)
{
    /// <summary>Two events that are closer than this are one act of an input method, and not two of a person.</summary>
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(250);

    private char? _firstHalf;
    private EditorState? _selectedByInputMethod;
    private (string Text, long Time)? _committedEarly;

    /// <summary>
    /// To replace a selection, Windows and Android press Delete first. A link would go with its text.
    /// </summary>
    private Deletion? _deletion;

    public void Receive(string text)
    {
        bool isEcho = _committedEarly is var (early, time) && early == text && IsRecent(time);
        _committedEarly = null;
        if (!isEcho && WithWholeCharacters(text) is { Length: > 0 } whole)
            Write(ClipboardTransfer.WithLineEndings(whole, shown.Document.LineEnding));
    }

    /// <summary>
    /// Writes composing text before its input method has. If that then commits it too, it does not come twice.
    /// </summary>
    public void CommitEarly(string text)
    {
        Receive(text);
        _committedEarly = (text, ctx.Time.GetTimestamp());
    }

    public void DeleteSelection()
    {
        bool makesRoom = _selectedByInputMethod == shown.State;
        Transaction deletion = edits.Type("");
        surroundings.Follow(0, () => flow.Dispatch(deletion));
        _deletion = new Deletion(deletion, ctx.Time.GetTimestamp()) { WasSelectedByInputMethod = makesRoom };
    }

    public void OnKeyDown() => _committedEarly = null;

    public void OnInputMethodSelected() => _selectedByInputMethod = shown.State;

    public void OnCompositionStarted()
    {
        _committedEarly = null;
        _deletion = _deletion is { } last && IsRecent(last.Time) ? last with { StartedComposition = true } : null;
    }

    private bool IsRecent(long time) => ctx.Time.GetElapsedTime(time) < Moment;

    /// <summary>Windows sends an emoji as two texts, and half a character would be read as a letter.</summary>
    private string WithWholeCharacters(string text)
    {
        if (char.IsLowSurrogate(text[0]))
            text = _firstHalf is { } first ? first + text : text[1..];

        _firstHalf = text is [.., var last] && char.IsHighSurrogate(last) ? last : null;
        return _firstHalf is null ? text : text[..^1];
    }

    private void Write(string text)
    {
        Transaction? room = TakeRoom();
        surroundings.Follow(text.Length, continuesLast: room is not null, edit: () =>
        {
            EditorState before = shown.State;
            if (!plugins.Handle(props => props.HandleTextInput, text))
            {
                Transaction typed =
                    room?.Document == shown.Document ? edits.TypeInPlaceOf(room, text) : edits.Type(text);
                flow.Dispatch(typed.WithHistory(HistoryMode.Typing));
            }

            if (!shown.IsClosed && shown.Document != before.Document && shown.Selection.IsEmpty)
                ApplyInputRules();
        });
    }

    /// <summary>The deletion by which an input method made room for this text, if nothing has happened since.</summary>
    private Transaction? TakeRoom()
    {
        if (_deletion is not { Edit: var edit } deletion)
            return null;

        _deletion = null;
        bool isLatest = edit.Document == shown.Document && edit.Selection == shown.Selection;
        bool madeRoom = deletion.StartedComposition || (deletion.WasSelectedByInputMethod && IsRecent(deletion.Time));
        return isLatest && madeRoom ? edit : null;
    }

    private void ApplyInputRules()
    {
        TextBeforeCaret before = edits.ReadBeforeCaret();
        foreach (InputRule rule in ctx.Get(EditorSlices.InputRules))
        {
            try
            {
                if (rule.Try(shown.State, before) is { } transaction)
                {
                    flow.Dispatch(transaction.ScrollIntoView());
                    return;
                }
            }
            catch (Exception error)
            {
                plugins.Failures.Report($"The input rule {rule.Pattern}", "handling typed text", error);
            }
        }
    }

    private sealed record Deletion(Transaction Edit, long Time)
    {
        public bool WasSelectedByInputMethod { get; init; }

        public bool StartedComposition { get; init; }
    }
}
