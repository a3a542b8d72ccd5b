using Avalonia;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.TextInput;
using Avalonia.Interactivity;
using Avalonia.Media;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Devices;

/// <summary>Replays the calls of Avalonia's back ends.</summary>
public class InputMethodTests
{
    public static TheoryData<EditorMode> Modes => [EditorMode.Live, EditorMode.Rich];

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task Android_composes_late_in_a_long_line_and_wherever_markup_comes_and_goes(EditorMode mode)
    {
        string line = string.Concat(Enumerable.Repeat("word ", 1000));
        (string Before, string Typed, string After)[] cases =
        [
            (line + "‸end", "hello you ", line + "hello you ‸end"),
            ("‸", "hello you", "hello you‸"),
            ("‸", "# hi there", "# hi there‸"),
            ("‸", "- hi there", "- hi there‸"),
            ("a ‸ z", "**hi** you", "a **hi** you‸ z"),
            ("**a ‸b** z", "hi ", "**a hi ‸b** z"),
            ("| a |\n|---|\n| b ‸c |", "hi ", "| a |\n|---|\n| b hi ‸c |"),
        ];
        await using TestEditor test = await Desk.OpenAsync("", mode);
        foreach ((string before, string typed, string after) in cases)
        {
            test.Load(before);
            new AndroidKeyboard(test).Type(typed);
            Assert.Equal(after, test.Marked);
        }
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task Android_composes_in_a_mark_that_was_switched_on_and_deletes_there(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("a ‸", mode);
        var keyboard = new AndroidKeyboard(test);
        test.Press("Ctrl+B");

        keyboard.Type("hello");
        Assert.Equal("a **hello‸**", test.Marked);
        keyboard.DeleteBefore(2);
        Assert.Equal("a **hel**", test.Text);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task Android_filters_the_slash_menu(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("‸", mode);
        new AndroidKeyboard(test).Type("/quo");
        test.Press("Enter");
        Assert.Equal("> ", test.Text);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task A_tap_asks_for_the_soft_keyboard_whose_actions_work(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("one", mode);
        TextInputMethodClient client = test.Client();
        int requests = 0;
        client.InputPaneActivationRequested += (_, _) => requests++;

        new Finger(test.Window).Tap(test.RectOf("one").Center);
        foreach (ContextMenuAction action in new[] { ContextMenuAction.SelectAll, ContextMenuAction.Cut, ContextMenuAction.Paste, ContextMenuAction.Paste })
        {
            client.ExecuteContextMenuAction(action);
            test.Window.Settle();
        }

        Assert.Equal((1, "oneone"), (requests, test.Text));
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task A_click_while_composing_keeps_the_syllable_once_and_puts_the_caret(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("한‸\n\nlast", mode);
        int resets = 0;
        test.Client().ResetRequested += (_, _) => resets++;
        test.Client().SetPreeditText("글");

        test.Window.Click(test.RectOf("last").TopLeft + new Point(1, 5));
        Assert.Equal(("한글\n\n‸last", false, 1), (test.Marked, test.View.IsComposing, resets));

        test.Window.KeyTextInput("글");
        Assert.Equal("한글\n\nlast", test.Text);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task Losing_the_focus_keeps_the_syllable(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("한‸", mode);
        test.Client().SetPreeditText("글");
        test.Window.FocusManager.Focus(null);
        Assert.Equal("한글", test.Text);
    }

    [AvaloniaFact]
    public async Task While_composing_Shift_and_an_arrow_are_left_for_the_input_method()
    {
        await using TestEditor test = await Desk.OpenAsync("a‸", EditorMode.Live);
        KeyEventArgs seen = null;
        test.Window.AddHandler(InputElement.KeyDownEvent, (_, e) => seen = e, RoutingStrategies.Tunnel);
        test.Client().SetPreeditText("にほん");

        test.Press("Shift+Left");

        Assert.Equal((false, "a‸"), (seen.Handled, test.Marked));
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task The_client_tells_of_a_click_and_of_Select_All(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("one two", mode);
        TextInputMethodClient client = test.Client();
        List<TextSelection> heard = [];
        Rect caret = default;
        client.SelectionChanged += (_, _) => heard.Add(client.Selection);
        client.CursorRectangleChanged += (_, _) => caret = client.CursorRectangle;

        test.Window.Click(test.RectOf("two").TopLeft + new Point(1, 5));
        Assert.Equal(test.RectOf("two").X, caret.X, 1.0);
        test.Press("Ctrl+A");

        Assert.Equal([new(4, 4), new(0, 7)], heard);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task In_a_right_to_left_window_the_caret_rectangle_is_at_the_caret(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("one ‸two", mode);
        test.Window.FlowDirection = FlowDirection.RightToLeft;
        test.Window.Settle();

        Rect caret =
            test.Client().CursorRectangle.TransformToAABB(test.View.Control.TransformToVisual(test.Window).Value);

        Assert.Equal(test.RowsOf(test.View.State.Selection.Range)[0].X, caret.X, 1.5);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task An_emoji_in_two_halves_is_one_character(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("a ‸", mode);
        test.Press("Ctrl+B");

        test.Window.KeyTextInput("😀"[..1]);
        test.Window.KeyTextInput("😀"[1..]);

        Assert.Equal("a **😀**", test.Text);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live, 0, "a [日本](u) b")]
    [InlineData(EditorMode.Rich, 0, "a [日本](u) b")]
    [InlineData(EditorMode.Rich, 1000, "a 日本 b")]
    public async Task The_Delete_before_a_composition_keeps_a_link_unless_a_person_pressed_it(
        EditorMode mode, int pause, string after)
    {
        await using TestEditor test = await Desk.OpenAsync("a [«text»](u) b", mode);

        test.Press("Delete");
        test.Advance(pause);
        test.Client().SetPreeditText("にほん");
        test.Advance(3000);
        test.Client().SetPreeditText(null);
        test.Window.KeyTextInput("日本");

        Assert.Equal(after, test.Text);
    }
}
