using Avalonia;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.Platform;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Devices;

public class KeyboardTests
{
    [AvaloniaTheory]
    [InlineData(Key.D1, "&", "# a")]
    [InlineData(Key.D2, "é", "## a")]
    [InlineData(Key.D3, "š", "### a")]
    [InlineData(Key.C, "с", "```\na\n```")]
    public async Task Off_Windows_Ctrl_and_Alt_are_a_shortcut_whatever_the_layout_has_on_the_key(
        Key key, string symbol, string after)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "There they are AltGr.");
        await using TestEditor test = await Desk.OpenAsync("a‸", EditorMode.Rich);
        test.Window.KeyPress(key, RawInputModifiers.Control | RawInputModifiers.Alt, PhysicalKey.None, symbol);
        Assert.Equal(after, test.Text);
    }

    [AvaloniaFact]
    public async Task The_backslash_clears_formatting_wherever_the_layout_has_it()
    {
        await using TestEditor test = await Desk.OpenAsync("**«a»**", EditorMode.Rich);
        test.Window.KeyPress(Key.D8, (RawInputModifiers)Shortcut.Mod, PhysicalKey.Digit8, "\\");
        Assert.Equal("a", test.Text);
    }

    [AvaloniaFact]
    public async Task A_numbered_list_has_a_key_that_is_no_digit()
    {
        await using TestEditor test = await Desk.OpenAsync("a‸", EditorMode.Live);
        test.Press($"{Shortcut.Mod}+Shift+N");
        Assert.Equal("1. a", test.Text);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public async Task Where_the_command_key_is_Cmd_the_keys_of_macOS_work(EditorMode mode)
    {
        (string Before, string Key, string After)[] cases =
        [
            ("a‸bc", "Ctrl+F", "ab‸c"),
            ("a‸bc", "Ctrl+D", "a‸c"),
            ("- ‸a", "Ctrl+H", "‸a"),
            ("one two ‸three", "Meta+Back", "‸three"),
            ("one‸ **two** three", "Meta+Delete", "one‸"),
            ("- one ‸two", "Alt+Up", "- ‸one two"),
            ("o‸ne two", "Alt+Down", "one two‸"),
            ("one two‸", "Alt+Back", "one ‸"),
        ];
        await using TestEditor test = await Desk.OpenAsync("", mode);
        WithCmd(() => Assert.All(cases, step =>
        {
            test.Load(step.Before);
            test.Press(step.Key);
            Assert.Equal(step.After, test.Marked);
        }));
    }

    [AvaloniaFact]
    public async Task There_a_click_with_Control_asks_for_the_menu_and_keeps_the_selection()
    {
        await using TestEditor test = await Desk.OpenAsync("«one» two", EditorMode.Live);
        int requests = 0;
        test.View.Control.AddHandler(InputElement.ContextRequestedEvent, (_, _) => requests++, handledEventsToo: true);

        WithCmd(() => test.Window.Click(test.RectOf("one").Center, RawInputModifiers.Control));

        Assert.Equal((1, "«one» two"), (requests, test.Marked));
    }

    private static void WithCmd(Action act)
    {
        PlatformHotkeyConfiguration keys = Application.Current.PlatformSettings.HotkeyConfiguration;
        (KeyModifiers before, keys.CommandModifiers) = (keys.CommandModifiers, KeyModifiers.Meta);
        try
        {
            act();
        }
        finally
        {
            keys.CommandModifiers = before;
        }
    }
}
