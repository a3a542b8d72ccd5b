using System.Runtime.InteropServices;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input.Platform;
using Avalonia.VisualTree;
using EditorTooltips.Plugins.Tests.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Links;

public sealed class FormTests
{
    [AvaloniaFact]
    public async Task The_form_waits_while_an_address_is_fetched_from_another_window()
    {
        await using var test = await LinkScene.OpenAsync("[wo‸rd](old)");
        test.Press("Ctrl+K");
        test.Window.SwitchAway();
        test.Advance(5000);
        Assert.NotNull(test.Surface("Edit link"));
        test.Window.SwitchBack();
        test.Type("new\n");
        Assert.Equal(("[word](new)", true), (test.Text, test.View.HasFocus));
    }

    [AvaloniaTheory]
    [InlineData("a «word» b", "example.com/a", null, "a [word](https://example.com/a) b")]
    [InlineData("a «**word**» b", "a@b.org", null, "a [**word**](mailto:a@b.org) b")]
    [InlineData("a ‸", "example.com", null, "a <https://example.com>")]
    [InlineData("a ‸", "notes.md", "My notes", "a [My notes](notes.md)")]
    [InlineData("[wo‸rd](old \"Title\")", "new", null, "[word](new \"Title\")")]
    [InlineData("[wo‸rd](odd.com)", null, "text", "[text](odd.com)")]
    [InlineData("[wo‸rd][r]\n\n[r]: old", "new", null, "[word](new)\n\n[r]: old")]
    [InlineData("![a‸lt](old.png)", "new.png", null, "![alt](new.png)")]
    [InlineData("«a\n\nb»", "x", null, "[a](x)\n\n[b](x)")]
    public async Task Nothing_is_written_until_Enter_and_then_as_one_undo_step(string text, string? address, string? label, string expected)
    {
        await using var test = await LinkScene.OpenAsync(text);
        test.Press("Ctrl+K");
        test.Type(address ?? "");
        if (label is not null)
        {
            test.Press("Shift+Tab", "Ctrl+A");
            test.Type(label);
        }

        Assert.Equal(text, test.Marked);
        test.Press("Enter");
        Assert.Equal((expected, true, null), (test.Text, test.View.HasFocus, test.Surface("Edit link")));
        test.Press("Ctrl+Z");
        Assert.Equal(text, test.Marked);
    }

    [AvaloniaFact]
    public async Task The_toolbars_button_opens_it_and_it_shows_what_it_will_write()
    {
        await using var test = await LinkScene.OpenAsync("«word»");
        test.Advance(50);
        test.Click("Link");
        test.Type("example.com/a");
        Assert.Contains("Links to https://example.com/a", test.Words());
        test.Click("Apply");
        Assert.Equal("[«word»](https://example.com/a)", test.Marked);
    }

    [AvaloniaFact]
    public async Task Edit_in_the_preview_fills_the_form_and_an_empty_address_removes_the_link()
    {
        await using var test = await LinkScene.OpenAsync("‸a [link](old) b");
        test.Hover("link");
        test.Click("Edit");
        Assert.Equal(["link", "old"], Fields(test));
        test.Press("Delete", "Enter");
        Assert.Equal("‸a link b", test.Marked);
    }

    [AvaloniaTheory]
    [InlineData(" https://a.test/x\n", "https://a.test/x")]
    [InlineData("see https://a.test/x", null)]
    [InlineData("secret:word", null)]
    public async Task The_address_is_filled_from_a_clipboard_that_holds_a_lone_URL(string copied, string? address)
    {
        await using var test = await LinkScene.OpenAsync("«word»");
        await test.Window.Clipboard.SetTextAsync(copied);
        test.Press("Ctrl+K");
        await test.Window.Clipboard.ClearAsync();
        Assert.Equal(["word", address], Fields(test));
    }

    [AvaloniaFact]
    public async Task A_hash_suggests_the_headings_but_what_is_typed_stands_unless_one_is_chosen()
    {
        await using var test = await LinkScene.OpenAsync("«word»\n\n# Introduction\n\n## Going on");
        test.Press("Ctrl+K");
        test.Type("#");
        Assert.Equal(2, test.Rows().Length);
        test.Type("go");
        test.Press("Down", "Enter", "Enter");
        Assert.StartsWith("[word](#going-on)", test.Text);
        test.Press("Ctrl+K");
        test.Type("#intro\n");
        Assert.StartsWith("[word](#intro)", test.Text);
    }

    [AvaloniaFact]
    public async Task Escape_and_an_outside_press_cancel_and_Tab_stays_inside()
    {
        await using var test = await LinkScene.OpenAsync("a «word» b");
        test.Press("Ctrl+K");
        test.Type("x\t\t\t");
        Assert.Equal("Address", test.Focused());
        test.Press("Escape");
        Assert.Equal(("a «word» b", true, null), (test.Marked, test.View.HasFocus, test.Surface("Edit link")));
        test.Press("Ctrl+K");
        test.Type("x");
        test.Window.Click(new Point(700, 500));
        Assert.Equal(("a word b", null), (test.Text, test.Surface("Edit link")));
    }

    [AvaloniaFact]
    public async Task Enter_and_Escape_belong_to_an_input_method_that_is_composing()
    {
        await using var test = await LinkScene.OpenAsync("«word»");
        test.Press("Ctrl+K");
        test.Type("x");
        test.Visible<TextBox>().Last().FindDescendantOfType<TextPresenter>().PreeditText = "に";
        test.Press("Enter", "Escape");
        Assert.Equal("word", test.Text);
        Assert.NotNull(test.Surface("Edit link"));
    }

    [AvaloniaFact]
    public async Task If_the_document_changes_meanwhile_it_edits_the_right_link_or_closes()
    {
        await using var test = await LinkScene.OpenAsync("[o‸ne](a)");
        test.Press("Ctrl+K");
        Change(0, 0, "[zero](z) ");
        test.Type("b\n");
        Assert.Equal("[zero](z) [one](b)", test.Text);

        test.Press("Ctrl+K");
        Change(test.Text.Length - 1, test.Text.Length, "");
        Assert.Equal((null, true), (test.Surface("Edit link"), test.View.HasFocus));
        test.Press("Ctrl+K");
        test.SetOptions(options => options with { Editable = false });
        Assert.Null(test.Surface("Edit link"));

        void Change(int from, int to, string text)
        {
            test.View.Dispatch(test.View.State.CreateTransaction().Replace(from, to, text));
            test.Window.Settle();
        }
    }

    [AvaloniaFact]
    public async Task The_link_is_marked_on_the_page_while_the_form_is_open()
    {
        await using var test = await LinkScene.OpenAsync("‸a [link](x)");
        test.Window.Resources["EditorLinkMarked"] = Avalonia.Media.Brushes.Lime;
        test.Hover("link");
        test.Click("Edit");
        Assert.True(HasLime());
        test.Press("Escape");
        Assert.False(HasLime());

        bool HasLime()
        {
            using var frame = test.Window.CaptureRenderedFrame();
            using var pixels = frame.Lock();
            int row = (int)test.RectOf("link").Center.Y * pixels.RowBytes;
            return Enumerable.Range(0, pixels.Size.Width).Any(x => (uint)Marshal.ReadInt32(pixels.Address, row + (4 * x)) == 0xFF00FF00);
        }
    }

    [AvaloniaFact]
    public async Task In_a_code_block_it_does_not_open()
    {
        await using var test = await LinkScene.OpenAsync("```\n«code»\n```");
        test.Press("Ctrl+K");
        Assert.Null(test.Surface("Edit link"));
    }

    private static string[] Fields(TestEditor test) => [.. test.Visible<TextBox>().Select(field => field.Text)];
}
