using Avalonia.Input;
using Avalonia.Input.TextInput;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Devices;

/// <summary>What the tests of devices share.</summary>
internal static class Desk
{
    public static Task<TestEditor> OpenAsync(string marked, EditorMode mode) =>
        TestEditor.OpenAsync(marked, editor => editor
        .UseKit()
        .Configure(ctx => ctx.Update(EditorSlices.ViewOptions, options => options with { Mode = mode })));

    public static TextInputMethodClient Client(this TestEditor test)
    {
        var request = new TextInputMethodClientRequestedEventArgs
        {
            RoutedEvent = InputElement.TextInputMethodClientRequestedEvent,
        };
        test.View.Control.RaiseEvent(request);
        return request.Client;
    }

    /// <summary>Long enough for a tooltip to be asked for and to show.</summary>
    public static void Wait(this TestEditor test)
    {
        test.Advance(600);
        test.Advance(600);
    }
}
