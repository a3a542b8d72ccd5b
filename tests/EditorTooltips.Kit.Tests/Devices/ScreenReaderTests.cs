using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Headless.XUnit;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Devices;

public class ScreenReaderTests
{
    public static TheoryData<EditorMode> Modes => [EditorMode.Live, EditorMode.Rich];

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task Typing_raises_the_value_at_once_or_in_a_long_text_at_the_next_pause(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("a‸", mode);
        List<object> values = [];
        PeerOf(test).PropertyChanged += (_, e) => values.AddRange(e.Property == ValuePatternIdentifiers.ValueProperty ? [e.NewValue] : []);

        test.Type("bc");
        Assert.Equal(["ab", "abc"], values);

        test.Load(string.Concat(Enumerable.Repeat("word\n\n", 10_000)));
        test.Type("xyz");
        test.Wait();
        Assert.Equal(["ab", "abc", test.Text], values);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task The_headings_links_and_tasks_in_sight_are_its_children(EditorMode mode)
    {
        string far = string.Concat(Enumerable.Repeat("\n\nword", 100)) + "\n\n# Far";
        await using TestEditor test =
            await Desk.OpenAsync("‸x\n\n## A *title*\n\n[a link](u)\n\n- [ ] a **task**" + far, mode);
        int changes = 0;
        PeerOf(test).ChildrenChanged += (_, _) => changes++;
        AutomationPeer[] peers = [.. PeerOf(test).GetChildren().Take(3)];

        Assert.Equal(["A title", "a link", "a task"], peers.Select(peer => peer.GetName()));
        Assert.Equal((2, AutomationControlType.Hyperlink, "u"), (peers[0].GetHeadingLevel(), peers[1].GetAutomationControlType(), peers[1].GetHelpText()));
        Assert.Equal(test.RectOf("a link"), peers[1].GetBoundingRectangle());

        test.Type("typed ");
        peers[2].GetProvider<IToggleProvider>().Toggle();
        Assert.Contains("- [x] a **task**", test.Text, StringComparison.Ordinal);
        Assert.Equal((0, ToggleState.On), (changes, peers[2].GetProvider<IToggleProvider>().ToggleState));

        test.Press("Ctrl+End");
        Assert.Equal(("Far", true), (PeerOf(test).GetChildren()[0].GetName(), changes > 0));
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task The_result_of_a_formatting_command_is_announced(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("«a»", mode);
        List<string> heard = Listen(test);

        test.Press("Ctrl+B", "Ctrl+B", "Ctrl+I", "Ctrl+OemPipe", "Ctrl+Alt+2", "Ctrl+Alt+0");

        Assert.Equal(["Bold on", "Bold off", "Italic on", "Formatting cleared", "Heading 2 on", "Text"], heard);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task The_active_row_of_a_list_is_announced(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("‸", mode);
        List<string> heard = Listen(test);

        test.Type("/");
        Assert.StartsWith("Text, 1 of ", Assert.Single(heard), StringComparison.Ordinal);
        test.Press("Down");
        Assert.StartsWith("Heading 1, 2 of ", heard[^1], StringComparison.Ordinal);
        test.Type("quot");
        Assert.StartsWith("Quote, 1 of ", heard[^1], StringComparison.Ordinal);
    }

    [AvaloniaFact]
    public async Task On_Linux_the_focus_in_the_link_form_and_in_a_menu_is_announced()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other systems report the focus themselves.");
        await using TestEditor test = await Desk.OpenAsync("«a»", EditorMode.Rich);
        List<string> heard = Listen(test);

        test.Press("Alt+F10", "Enter", "Down", "Escape", "Escape", "Ctrl+K");

        Assert.Equal(["Formatting, Block type", "Text", "Heading 1"], heard.Take(3));
        Assert.EndsWith(", Address", heard[^1], StringComparison.Ordinal);
    }

    private static AutomationPeer PeerOf(TestEditor test) =>
        ControlAutomationPeer.CreatePeerForElement(test.View.Control);

    private static List<string> Listen(TestEditor test)
    {
        List<string> heard = [];
        AutomationPeer region =
            PeerOf(test).GetChildren().Single(peer => peer.GetLiveSetting() != AutomationLiveSetting.Off);
        region.PropertyChanged += (_, _) => heard.Add(region.GetName());
        return heard;
    }
}
