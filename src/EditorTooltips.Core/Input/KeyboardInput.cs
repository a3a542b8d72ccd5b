using Avalonia.Input;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Routes a key: to an input method if one is composing, then to props, the keymap, and last the editor's own keys.</summary>
internal sealed class KeyboardInput(Ctx ctx, ViewState shown, LivePlugins plugins, CaretMotion motion, CaretEdits edits, ChangeFlow flow)
{
    private static KeyModifiers ByWord => OperatingSystem.IsMacOS() ? KeyModifiers.Alt : KeyModifiers.Control;

    public void Attach(InputElement host)
    {
        host.KeyDown += OnKeyDown;
        host.TextInput += OnTextInput;
    }

    private static Motion? MotionOf(Key key, KeyModifiers modifiers) => (key, modifiers) switch
    {
        (Key.Left, KeyModifiers.None) => Motion.Left,
        (Key.Right, KeyModifiers.None) => Motion.Right,
        (Key.Up, KeyModifiers.None) => Motion.Up,
        (Key.Down, KeyModifiers.None) => Motion.Down,
        (Key.PageUp, KeyModifiers.None) => Motion.PageUp,
        (Key.PageDown, KeyModifiers.None) => Motion.PageDown,
        (Key.Home, KeyModifiers.None) or (Key.Left, KeyModifiers.Meta) => Motion.RowStart,
        (Key.End, KeyModifiers.None) or (Key.Right, KeyModifiers.Meta) => Motion.RowEnd,
        (Key.Home, KeyModifiers.Control) or (Key.Up, KeyModifiers.Meta) => Motion.DocumentStart,
        (Key.End, KeyModifiers.Control) or (Key.Down, KeyModifiers.Meta) => Motion.DocumentEnd,
        (Key.Left, _) when modifiers == ByWord => Motion.WordLeft,
        (Key.Right, _) when modifiers == ByWord => Motion.WordRight,
        _ => null,
    };

    /// <summary>A handled key yields no text, so while composing only the keys that would act on something else are stopped.</summary>
    private static bool BelongsToInputMethod(Key key) =>
        key is Key.Enter or Key.Escape or Key.Tab or Key.Back or Key.Delete || MotionOf(key, KeyModifiers.None) is not null;

    /// <summary>Some systems also report Escape, Backspace and their like as text.</summary>
    private static bool IsControlKey(string text) => text is [var only] && char.IsControl(only) && only is not ('\t' or '\n');

    private void OnKeyDown(object? sender, KeyEventArgs e)
    {
        if (shown.IsClosed || e.Source != sender)
            return;

        e.Handled = shown.Composition is not null
            ? BelongsToInputMethod(e.Key)
            : plugins.Handle(props => props.HandleKeyDown, e) || ctx.Get(EditorSlices.Keymap).Handle(e) || HandleOwnKey(e);
    }

    private bool HandleOwnKey(KeyEventArgs e)
    {
        KeyModifiers modifiers = e.KeyModifiers & ~KeyModifiers.Shift;
        if (MotionOf(e.Key, modifiers) is { } wanted)
            return motion.Move(wanted, extend: e.KeyModifiers.HasFlag(KeyModifiers.Shift));
        if (!shown.IsEditable)
            return false;

        bool byWord = modifiers == ByWord;
        Transaction? edit = e.Key switch
        {
            Key.Enter when modifiers == KeyModifiers.None => edits.Type(shown.Document.LineEnding),
            Key.Back or Key.Delete when modifiers == KeyModifiers.None || byWord => edits.Delete(forward: e.Key == Key.Delete, byWord),
            _ => null,
        };
        if (edit is not null)
            flow.Dispatch(edit);
        return edit is not null;
    }

    private void OnTextInput(object? sender, TextInputEventArgs e)
    {
        if (e.Source != sender || !shown.IsEditable || string.IsNullOrEmpty(e.Text) || IsControlKey(e.Text))
            return;

        e.Handled = true;
        string text = ClipboardTransfer.WithLineEndings(e.Text, shown.Document.LineEnding);
        EditorState before = shown.State;
        if (!plugins.Handle(props => props.HandleTextInput, text))
            flow.Dispatch(edits.Type(text).WithHistory(HistoryMode.Typing));
        if (!shown.IsClosed && shown.Document != before.Document && shown.Selection.IsEmpty)
            ApplyInputRules();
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
}
