using Avalonia.Controls;
using Avalonia.Controls.Primitives;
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
    private const string Script = "Some *plain* words";

    public static async Task RunAsync(IEditorFactory factory, Panel place)
    {
        await Idle();
        await using Editor editor = await factory.Make()
            .Configure(ctx => ctx
                .Set(EditorSlices.DefaultValue, Script)
                .Set(EditorSlices.ViewOptions, new ViewOptions { Mode = EditorMode.Rich }))
            .CreateAsync();

        Control stage = HiddenStage(editor.View.Control);
        place.Children.Add(stage);
        foreach (Action step in StepsIn(editor))
        {
            await Idle();
            step();
        }

        await Idle();
        place.Children.Remove(stage);
    }

    private static Action[] StepsIn(Editor editor)
    {
        Control page = editor.View.Control;
        return
        [
            () => X11Keys.Prepare(TopLevel.GetTopLevel(page)),

            // No key at all, which nothing takes: it goes the whole way to the window, as a letter does.
            () => Press(page, Key.None, KeyModifiers.None),
            () => page.RaiseEvent(new TextInputEventArgs { RoutedEvent = InputElement.TextInputEvent, Text = "a" }),
            () => Press(page, Key.Back, KeyModifiers.None),
            () => Press(page, Key.Right, KeyModifiers.Shift),
            () => editor.Commands.Execute(ToolbarPlugin.Focus),
        ];
    }

    /// <summary>It has an overlay of its own, so that its tooltips are hidden with it. Being disabled, it cannot take the focus.</summary>
    private static VisualLayerManager HiddenStage(Control page) =>
        new() { Child = page, EnableOverlayLayer = true, IsEnabled = false, IsHitTestVisible = false, Opacity = 0 };

    private static void Press(Control page, Key key, KeyModifiers modifiers)
    {
        page.RaiseEvent(new KeyEventArgs { RoutedEvent = InputElement.KeyDownEvent, Key = key, KeyModifiers = modifiers });
        page.RaiseEvent(new KeyEventArgs { RoutedEvent = InputElement.KeyUpEvent, Key = key, KeyModifiers = modifiers });
    }

    private static DispatcherPriorityAwaitable Idle() => Dispatcher.Yield(DispatcherPriority.Background);
}
