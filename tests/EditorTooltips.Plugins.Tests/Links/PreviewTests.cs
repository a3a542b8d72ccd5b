using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.Platform;
using Avalonia.Platform.Storage;
using EditorTooltips.Plugins.Links;
using EditorTooltips.Plugins.Tests.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Links;

public sealed class PreviewTests
{
    private readonly Launcher _launcher = new();

    [AvaloniaTheory]
    [InlineData("a [link](https://a.test/x) b", "link", "Open,Copy address,Edit,Remove link")]
    [InlineData("a [link][r] b\n\n[r]: https://a.test/x", "link", "Open,Copy address,Edit,Remove link")]
    [InlineData("a https://a.test/x b", "test", "Open,Copy address,Edit")]
    [InlineData("a ![alt](https://a.test/x) b", "![alt](https://a.test/x)", "Open,Copy address,Edit,Remove link")]
    [InlineData("a [![alt](i.png)](https://a.test/x) b", "![alt](i.png)", "Open,Copy address,Edit,Remove link")]
    [InlineData("| h | i |\n|---|---|\n| a | [link](https://a.test/x) |", "link", "Open,Copy address,Edit,Remove link")]
    public async Task Resting_on_a_link_shows_its_address_and_buttons_without_the_focus(string text, string over, string buttons)
    {
        await using var test = await LinkScene.OpenAsync(text);
        test.Window.FocusManager.Focus(null);
        test.Hover(over);
        Assert.Equal(["https://a.test/x"], test.Words());
        Assert.Equal(buttons.Split(','), test.Buttons());
        Assert.Equal(test.RectOf(over).Bottom + 6, test.Window.BoundsOf(test.Surface("Link")).Top, tolerance: 1);
    }

    [AvaloniaFact]
    public async Task Read_only_leaves_Open_and_Copy_and_Copy_copies_the_whole_address()
    {
        string address = "https://a.test/" + new string('x', 100);
        await using var test = await LinkScene.OpenAsync($"a [link]({address})");
        test.Hover("link");
        test.SetOptions(options => options with { Editable = false });
        Assert.Equal(["Open", "Copy address"], test.Buttons());
        test.Click("Copy address");
        Assert.Equal(address, await test.Window.Clipboard.TryGetTextAsync());
        await test.Window.Clipboard.ClearAsync();
    }

    [AvaloniaFact]
    public async Task Remove_keeps_the_text_and_the_caret()
    {
        await using var test = await LinkScene.OpenAsync("a [**link**](x) b\n\nend‸");
        test.Hover("link");
        test.Click("Remove link");
        Assert.Equal(("a **link** b\n\nend‸", null), (test.Marked, test.Surface("Link")));
    }

    [AvaloniaFact]
    public async Task It_works_by_keyboard_alone()
    {
        await using var test = await LinkScene.OpenAsync("a [li‸nk](https://a.test/) b", new() { Launcher = _launcher });
        test.Advance(300);
        Assert.NotNull(test.Surface("Link"));
        test.Press("Alt+F10", "Enter", "Alt+Enter");
        Assert.Equal(["https://a.test/", "https://a.test/"], _launcher.Launched);
        test.Press("Ctrl+OemPeriod", "Right", "Escape");
        Assert.True(test.View.HasFocus);
        test.Press("Alt+F10", "End", "Space");
        Assert.Equal(("a li‸nk b", true), (test.Marked, test.View.HasFocus));
    }

    [AvaloniaFact]
    public async Task It_keeps_away_while_a_link_is_typed_until_the_caret_is_moved()
    {
        await using var test = await LinkScene.OpenAsync("https://a.test/‸");
        test.Advance(300);
        test.Type("a");
        test.Advance(1000);
        Assert.Null(test.Surface("Link"));
        test.Type("b");
        test.Press("Left");
        test.Advance(300);
        Assert.NotNull(test.Surface("Link"));
    }

    [AvaloniaFact]
    public async Task It_yields_to_the_toolbar_and_both_to_the_form()
    {
        await using var test = await LinkScene.OpenAsync("«word» and then further along the row, well clear of the toolbar, a [link](x)");
        test.Advance(50);
        test.Hover("link");
        Assert.Equal((true, false, false), Showing());
        test.Press("Ctrl+K");
        test.Advance(1000);
        Assert.Equal((false, false, true), Showing());

        (bool, bool, bool) Showing() => (test.Surface("Formatting") is not null, test.Surface("Link") is not null, test.Surface("Edit link") is not null);
    }

    [AvaloniaTheory]
    [InlineData("HTTPS://a.test/x", null)]
    [InlineData("mailto:a@b.test", null)]
    [InlineData("JavaScript:alert(1)", "run a script")]
    [InlineData("file:///tmp/a.sh", "files on this computer")]
    [InlineData("a.exe", "files on this computer")]
    [InlineData("steam://run/1", "a steam: address")]
    [InlineData("#nowhere", "no such heading")]
    public async Task Ctrl_click_launches_the_web_and_mail_and_otherwise_says_why_not(string address, string? refusal)
    {
        await using var test = await LinkScene.OpenAsync($"‸a [link]({address})", new() { Launcher = _launcher });
        test.Window.Click(test.RectOf("link").Center, RawInputModifiers.Control);
        Assert.Equal((refusal is null ? 1 : 0, 0), (_launcher.Launched.Count, test.View.State.Selection.Head));
        Assert.Contains(refusal ?? "", string.Concat(test.Words()));
    }

    [AvaloniaTheory]
    [InlineData("[link](#caf%C3%A9-1)", "link", "## Café‸\n\n[^n]")]
    [InlineData("text[^n]", "[^n]", "[^n]: ‸Note")]
    public async Task Headings_and_footnotes_are_jumped_to(string link, string over, string expected)
    {
        await using var test = await LinkScene.OpenAsync($"a {link}\n\n# Café{Tooltips.Probe.Below}\n\n## Café\n\n[^n]: Note");
        test.Hover(over);
        test.Click("Open");
        Assert.Contains(expected, test.Marked);
        Assert.NotEmpty(test.View.GetRects(test.View.State.Selection.Range));
    }

    [AvaloniaFact]
    public async Task The_application_can_handle_opening()
    {
        await using var test = await LinkScene.OpenAsync("[li‸nk](my%20notes.md#a)", folder: Path.GetTempPath());
        Window window = test.Window;
        List<string> opened = [];
        window.AddHandler(LinkPlugin.OpeningEvent, (_, e) =>
        {
            if (e.Path?.EndsWith(".md", StringComparison.OrdinalIgnoreCase) == true)
            {
                opened.Add(e.Path);
                e.Handled = true;
            }
        });
        test.Press("Alt+Enter");
        Assert.Equal([Path.Combine(Path.GetTempPath(), "my notes.md")], opened);
        Assert.Null(test.Surface("Link"));
    }

    private sealed class Launcher : ILauncher
    {
        public List<string> Launched { get; } = [];

        public Task<bool> LaunchUriAsync(Uri uri)
        {
            Launched.Add(uri.AbsoluteUri);
            return Task.FromResult(true);
        }

        public Task<bool> LaunchFileAsync(IStorageItem storageItem) => throw new InvalidOperationException("No file is ever launched.");
    }
}
