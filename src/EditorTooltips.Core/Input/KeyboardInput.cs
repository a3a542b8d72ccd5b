using Avalonia.Input;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>
/// Routes a key: to an input method if one is composing, then to props, the keymap, and last the editor's own keys.
/// </summary>
internal sealed class KeyboardInput(
    Ctx ctx, ViewState shown, LivePlugins plugins, CaretMotion motion, CaretEdits edits, Typing typing, ChangeFlow flow)
{
    public void Attach(InputElement host)
    {
        host.KeyDown += OnKeyDown;
        host.TextInput += OnTextInput;
    }

    /// <summary>
    /// A handled key yields no text, so while composing only the keys that would act on something else are stopped.
    /// Those with a modifier pass: macOS offers them to us first, and to the input method only if we leave them.
    /// </summary>
    private static bool MustStopWhileComposing(KeyEventArgs e) => e.KeyModifiers == KeyModifiers.None && Acts(e.Key);

    private static bool Acts(Key key) =>
        key is Key.Enter or Key.Escape or Key.Tab or Key.Back or Key.Delete
        || OwnKeys.MotionOf(key, KeyModifiers.None) is not null;

    /// <summary>Some systems also report Escape, Backspace and their like as text.</summary>
    private static bool IsControlKey(string text) =>
        text is [var only] && char.IsControl(only) && only is not ('\t' or '\n');

    private void OnKeyDown(object? sender, KeyEventArgs e)
    {
        if (shown.IsClosed || e.Source != sender)
            return;

        typing.OnKeyDown();
        e.Handled = shown.Composition is not null ? MustStopWhileComposing(e) : Handle(e);
    }

    private bool Handle(KeyEventArgs e)
    {
        if (plugins.Handle(props => props.HandleKeyDown, e) || ctx.Get(EditorSlices.Keymap).Handle(e))
            return true;

        // It stands for another key, so that a list of suggestions or a block's edge treats it as that one.
        if (OwnKeys.PlainKeyFor(e.Key, e.KeyModifiers & ~KeyModifiers.Shift) is { } plain)
            return Press(e, plain);

        return Move(e) || (shown.IsEditable && Edit(e));
    }

    private static bool Press(KeyEventArgs e, Key key)
    {
        var plain = new KeyEventArgs
        {
            RoutedEvent = e.RoutedEvent,
            Key = key,
            KeyModifiers = e.KeyModifiers & KeyModifiers.Shift,
        };
        ((InputElement)e.Source!).RaiseEvent(plain);
        return plain.Handled;
    }

    private bool Move(KeyEventArgs e)
    {
        if (OwnKeys.MotionOf(e.Key, e.KeyModifiers & ~KeyModifiers.Shift) is not { } wanted)
            return false;

        shown.UsesTouch = false;
        return motion.Move(wanted, extend: e.KeyModifiers.HasFlag(KeyModifiers.Shift));
    }

    private bool Edit(KeyEventArgs e)
    {
        KeyModifiers modifiers = e.KeyModifiers & ~KeyModifiers.Shift;
        bool byWord = modifiers == OwnKeys.ByWord;
        bool deletes = e.Key is Key.Back or Key.Delete && (modifiers == KeyModifiers.None || byWord);
        if (OwnKeys.ReachOfDeletion(e.Key, modifiers) is { } reach)
            return DeleteUpTo(reach, e);

        if (deletes && !shown.Selection.IsEmpty)
            typing.DeleteSelection();
        else if (deletes)
            flow.Dispatch(edits.Delete(forward: e.Key == Key.Delete, byWord));
        else if (e.Key == Key.Enter && modifiers == KeyModifiers.None)
            flow.Dispatch(edits.Type(shown.Document.LineEnding));
        else
            return false;
        return true;
    }

    /// <summary>Where there is nothing up to the edge, the plain key goes on and joins two lines.</summary>
    private bool DeleteUpTo(Motion edge, KeyEventArgs e)
    {
        if (shown.Selection.IsEmpty)
            motion.Move(edge, extend: true);
        return Press(e, edge == Motion.RowStart ? Key.Back : Key.Delete);
    }

    private void OnTextInput(object? sender, TextInputEventArgs e)
    {
        if (e.Source != sender || !shown.IsEditable || string.IsNullOrEmpty(e.Text) || IsControlKey(e.Text))
            return;

        e.Handled = true;
        typing.Receive(e.Text);
    }
}
