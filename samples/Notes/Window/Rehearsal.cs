using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Threading;
using EditorTooltips;
using EditorTooltips.Plugins.Toolbar;

namespace Notes;

/// <summary>
/// The runtime compiles code when it first runs, so the first key and the first toolbar are slow. Once the note is
/// shown, an editor that nobody sees goes through both, a step at a time while the window has nothing else to do.
/// </summary>
internal static class Rehearsal
{
    /// <summary>The runtime optimizes a method after 30 calls, and this has more keys than that.</summary>
    private const string Typed = "and these are typed a letter at a time as anyone would ";

    /// <summary>It counts those calls only once no new code has run for a tenth of a second.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(300);

    public static async Task RunAsync(IEditorFactory factory, HiddenStage stage, TimeProvider time)
    {
        await Idle();
        await using Editor editor = await factory.Make()
            .Configure(ctx => ctx
                .Set(EditorSlices.DefaultValue, string.Concat(Enumerable.Repeat("Some *plain* words. ", 30)))
                .Set(EditorSlices.ViewOptions, new ViewOptions { Mode = EditorMode.Rich }))
            .CreateAsync();

        Control page = editor.View.Control;
        stage.Show(page);
        await TakeAsync(FirstSteps(editor));
        await Task.Delay(Quiet, time);
        await TakeAsync(Typed.Select(letter => (Action)(() => Type(page, letter))));
        stage.Clear();
    }

    private static async Task TakeAsync(IEnumerable<Action> steps)
    {
        foreach (Action step in steps)
        {
            await Idle();
            step();
        }

        await Idle();
    }

    private static Action[] FirstSteps(Editor editor)
    {
        Control page = editor.View.Control;
        return
        [
            () => X11Keys.Prepare(TopLevel.GetTopLevel(page)),
            () => Type(page, 'a'),
            () => Press(page, Key.Back, KeyModifiers.None),
            () => Press(page, Key.Right, KeyModifiers.Shift),
            () => editor.Commands.Execute(ToolbarPlugin.Focus),
            () => editor.View.Dispatch(editor.View.State.CreateTransaction().Select(0)),
        ];
    }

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
