using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Threading;
using EditorTooltips;
using EditorTooltips.Plugins.Spelling;
using EditorTooltips.Plugins.Toolbar;

namespace Notes;

/// <summary>
/// The runtime compiles code when it first runs, so the first key and the first toolbar are slow. Once the note is
/// shown, an editor that nobody sees goes through both, a step at a time while the window has nothing else to do.
/// </summary>
internal static class Rehearsal
{
    /// <summary>The runtime optimizes a method after 30 calls, but may miss the first rounds.</summary>
    private const int Rounds = 48;

    /// <summary>
    /// It counts calls only once no new code has run for a tenth of a second. A start's timers put that off for about
    /// a second, and rounds without a pause would be over by then.
    /// </summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(25);

    private static string Text =>
        string.Concat(Enumerable.Repeat("Some plain words. ", 15)) + "\n\n" + string.Concat(Enumerable.Repeat("Some *marked* words. ", 15));

    public static async Task RunAsync(IEditorFactory factory, MainWindow window, TimeProvider time)
    {
        await Idle();
        var note = new OpenNote(factory);
        await note.ShowAsync(null, Text, savedText: "");
        await using Editor editor = note.Editor!;
        editor.Ctx.Set(SpellingPlugin.Dictionary, window.Note.Editor?.Ctx.Get(SpellingPlugin.Dictionary));

        window.Stage.Show(editor.View.Control);
        await TakeAsync([() => X11Keys.Prepare(window), .. Typing(editor.View), .. Selecting(editor)]);
        for (int round = 0; round < Rounds; round++)
        {
            await Task.Delay(Pause, time);
            await TakeAsync(Typing(editor.View));
        }

        window.Stage.Clear();
    }

    private static async Task TakeAsync(Action[] steps)
    {
        foreach (Action step in steps)
        {
            step();
            await Idle();
        }
    }

    /// <summary>A letter runs other code at the start of a word than within it, and other code again among marks.</summary>
    private static Action[] Typing(EditorView view) =>
    [
        () => MoveCaret(view, view.State.Document.Length),
        () => Type(view.Control, 'a'),
        () => Type(view.Control, 'b'),
        () => MoveCaret(view, 0),
        () => Type(view.Control, 'c'),
        () => Press(view.Control, Key.Back, KeyModifiers.None),
    ];

    private static Action[] Selecting(Editor editor) =>
    [
        () => Press(editor.View.Control, Key.Right, KeyModifiers.Shift),
        () => editor.Commands.Execute(ToolbarPlugin.Focus),
        () => MoveCaret(editor.View, 0),
    ];

    private static void MoveCaret(EditorView view, int offset) => view.Dispatch(view.State.CreateTransaction().Select(offset));

    /// <summary>The key goes the whole way to the window, as a letter's does. It is no key at all, so that no menu takes it.</summary>
    private static void Type(Control page, char letter)
    {
        Press(page, Key.None, KeyModifiers.None);
        page.RaiseEvent(new TextInputEventArgs { RoutedEvent = InputElement.TextInputEvent, Text = $"{letter}" });
    }

    private static void Press(Control page, Key key, KeyModifiers modifiers)
    {
        page.RaiseEvent(new KeyEventArgs { RoutedEvent = InputElement.KeyDownEvent, Key = key, KeyModifiers = modifiers });
        page.RaiseEvent(new KeyEventArgs { RoutedEvent = InputElement.KeyUpEvent, Key = key, KeyModifiers = modifiers });
    }

    private static DispatcherPriorityAwaitable Idle() => Dispatcher.Yield(DispatcherPriority.Background);
}
