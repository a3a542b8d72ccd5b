using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.TextInput;
using EditorTooltips.Testing;

namespace EditorTooltips.Core.Tests;

public class InputMethodTests
{
    [AvaloniaFact]
    public async Task Composing_text_is_drawn_at_the_caret_and_written_only_on_commit()
    {
        await using TestEditor test = await TestEditor.OpenAsync("a‸b");
        TextInputMethodClient client = ClientOf(test);
        double caret = client.CursorRectangle.X;
        Assert.Equal(test.RectOf("b").X, caret, 0.5);

        client.SetPreeditText("nihon");
        test.Press("Enter", "Left", "Escape", "Back");

        Assert.Equal((true, "a‸b"), (test.View.IsComposing, test.Marked));
        Assert.True(client.CursorRectangle.X > caret + 20);
        test.Window.KeyTextInput("日本");
        Assert.Equal((false, "a日本‸b"), (test.View.IsComposing, test.Marked));
    }

    [AvaloniaFact]
    public async Task A_switch_to_read_only_ends_the_composition()
    {
        await using TestEditor test = await TestEditor.OpenAsync("a‸");
        ClientOf(test).SetPreeditText("ni");

        test.SetOptions(options => options with { Editable = false });

        Assert.False(test.View.IsComposing);
        Assert.Null(ClientOf(test));
    }

    private static TextInputMethodClient ClientOf(TestEditor test)
    {
        var request = new TextInputMethodClientRequestedEventArgs { RoutedEvent = InputElement.TextInputMethodClientRequestedEvent };
        test.View.Control.RaiseEvent(request);
        return request.Client;
    }
}
