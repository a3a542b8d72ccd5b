using Avalonia.Input;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Routes a key: to an input method if one is composing, then to props, the keymap, and last the editor's own keys.</summary>
internal sealed class KeyboardInput(EditorView view)
{
    private readonly CaretMotion _motion = new(view);

    private static KeyModifiers ByWord => OperatingSystem.IsMacOS() ? KeyModifiers.Alt : KeyModifiers.Control;

    public void Attach()
    {
        view.Host.KeyDown += OnKeyDown;
        view.Host.TextInput += OnTextInput;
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

    private void OnKeyDown(object? sender, KeyEventArgs e)
    {
        if (view.IsClosed || e.Source != view.Host)
            return;

        // A handled key yields no text, so while composing only the keys that would act on something else are stopped.
        e.Handled = view.IsComposing
            ? e.Key is Key.Enter or Key.Escape or Key.Tab or Key.Back or Key.Delete || MotionOf(e.Key, KeyModifiers.None) is not null
            : view.Plugins.Handle(props => props.HandleKeyDown, e) || view.Keymap.Handle(e) || HandleOwnKey(e);
    }

    private bool HandleOwnKey(KeyEventArgs e)
    {
        KeyModifiers modifiers = e.KeyModifiers & ~KeyModifiers.Shift;
        if (MotionOf(e.Key, modifiers) is { } motion)
            return _motion.Move(motion, extend: e.KeyModifiers.HasFlag(KeyModifiers.Shift));
        if (!view.IsEditable)
            return false;

        Transaction? edit = e.Key switch
        {
            Key.Enter when modifiers == KeyModifiers.None => Typing.OverSelection(view, view.State.Document.LineEnding),
            Key.Back or Key.Delete when modifiers == KeyModifiers.None || modifiers == ByWord => Deletion(forward: e.Key == Key.Delete, byWord: modifiers == ByWord),
            _ => null,
        };
        if (edit is not null)
            view.Dispatch(edit);
        return edit is not null;
    }

    private Transaction Deletion(bool forward, bool byWord)
    {
        if (!view.State.Selection.IsEmpty)
            return Typing.OverSelection(view, "");

        int caret = view.State.Selection.Head;
        MarkdownDocument document = view.State.Document;
        SourceRange line = document.Text.LineAt(caret);
        if (byWord && caret != (forward ? line.To : line.From) && _motion.Find(forward ? Motion.WordRight : Motion.WordLeft) is { } edge && line.Touches(edge))
            return Typing.Over(view, new TextSelection(caret, edge).Range, "");

        int from = Math.Max(0, caret - Graphemes.LookAround);
        string near = document.GetText(from, Math.Min(document.Length, caret + Graphemes.LookAround));
        int other = from + (forward ? Graphemes.Next(near, caret - from) : Graphemes.Previous(near, caret - from));
        return Typing.Over(view, new TextSelection(caret, other).Range, "").WithHistory(HistoryMode.Typing);
    }

    private void OnTextInput(object? sender, TextInputEventArgs e)
    {
        // Some systems also report Escape, Backspace and their like as text.
        if (e.Source != view.Host || !view.IsEditable || string.IsNullOrEmpty(e.Text) || e.Text is [var only] && char.IsControl(only) && only is not ('\t' or '\n'))
            return;

        e.Handled = true;
        string text = ClipboardTransfer.WithLineEndings(e.Text, view.State.Document.LineEnding);
        EditorState before = view.State;
        if (!view.Plugins.Handle(props => props.HandleTextInput, text))
            view.Dispatch(Typing.OverSelection(view, text).WithHistory(HistoryMode.Typing));
        if (!view.IsClosed && view.State.Document != before.Document && view.State.Selection.IsEmpty)
            ApplyInputRules();
    }

    private void ApplyInputRules()
    {
        foreach (InputRule rule in view.Ctx.Get(EditorSlices.InputRules))
        {
            try
            {
                if (rule.Try(view.State) is { } transaction)
                {
                    view.Dispatch(transaction.ScrollIntoView());
                    return;
                }
            }
            catch (Exception error)
            {
                view.Report($"The input rule {rule.Pattern}", "handling typed text", error);
            }
        }
    }
}
