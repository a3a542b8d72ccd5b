using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Styling;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.RichText;

public class DrawingTests
{
    [AvaloniaTheory]
    [InlineData("## Title ##", "Title")]
    [InlineData("Title\n===", "Title\n")]
    [InlineData("**a** *b* ~~c~~ `d`", "a b c d")]
    [InlineData("[a](u) <http://b> [c]\n\n[c]: u", "a http://b c\n\n[c]: u")]
    [InlineData("\\*a", "*a")]
    [InlineData("- a\n  1. b\n- [x] c", "a\nb\nc")]
    [InlineData("> > a\n> b", "a\nb")]
    [InlineData("***", "")]
    [InlineData("```js\n**a**\n```", "\n**a**\n")]
    [InlineData("| a | *b* |\n|-|-|\n| c | d |", "ab\n\ncd")]
    [InlineData("a[^1]\n\n[^1]: b", "a1\n\nb")]
    [InlineData("---\na: b\n---", "\na: b\n")]
    [InlineData("<b>a</b><u>b</u><sub>c</sub><kbd>d</kbd>", "abcd")]
    [InlineData("a <script>b</script>", "a <script>b</script>")]
    public async Task Markup_is_hidden_where_the_caret_is_not(string markdown, string drawn)
    {
        await using TestEditor test = await TestEditor.OpenAsync($"{markdown}\n\n‸", editor => editor.UseGfm());

        Assert.Equal($"{drawn}\n\n", test.Drawn);
    }

    [AvaloniaTheory]
    [InlineData("**a‸b** *c*", "**ab** c")]
    [InlineData("**ab**‸ *c*", "**ab** c")]
    [InlineData("**«ab»** *c*", "ab c")]
    [InlineData("#‸# a", "## a")]
    [InlineData("## a‸", "a")]
    [InlineData(">‸ - a", "> - a")]
    [InlineData("| a‸ |\n|-|", "a\n")]
    public async Task Markup_shows_in_the_span_or_prefix_that_holds_the_caret(string marked, string drawn)
    {
        await using TestEditor test = await TestEditor.OpenAsync(marked, editor => editor.UseGfm());

        Assert.Equal(drawn, test.Drawn);
    }

    [AvaloniaFact]
    public async Task Source_mode_shows_everything_and_read_only_reveals_nothing()
    {
        await using TestEditor test = await TestEditor.OpenAsync("# **a‸**\n- [b](u)", editor => editor.UseGfm());

        test.Press("Ctrl+OemQuestion");
        Assert.Equal(test.Text, test.Drawn);
        test.Press("Ctrl+OemQuestion");
        test.SetOptions(options => options with { Editable = false });
        Assert.Equal("a\nb", test.Drawn);
    }

    [AvaloniaFact]
    public async Task CommonMark_alone_leaves_GitHubs_syntax_as_text_until_GFM_joins()
    {
        await using TestEditor test = await TestEditor.OpenAsync("~~a~~ ‸", editor => editor.UseCommonMark());
        Assert.Equal("~~a~~ ", test.Drawn);

        test.Editor.UseGfm();

        Assert.Equal("a ", test.Drawn);
    }

    [AvaloniaTheory]
    [InlineData("- ")]
    [InlineData("12. ")]
    [InlineData("> - [ ] ")]
    public async Task Wrapped_rows_hang_under_the_first(string prefix)
    {
        await using TestEditor test = await TestEditor.OpenAsync($"plain\n\n{prefix}{string.Concat(Enumerable.Repeat("word ", 40))}", editor => editor.UseGfm(), width: 400);

        IReadOnlyList<Rect> rows = test.RowsOf(test.RangeOf("word") with { To = test.Text.Length });

        Assert.True(rows.Count > 3);
        Assert.True(Assert.Single(rows.Select(row => row.X).Distinct()) >= test.RectOf("plain").X + 20);
    }

    [AvaloniaFact]
    public async Task A_table_aligns_its_columns()
    {
        await using TestEditor test = await TestEditor.OpenAsync("\n\n| left | centre | right |\n|:-|:-:|-:|\n| x | y | z |", editor => editor.UseGfm());

        Assert.Equal(test.RectOf("left").Left, test.RectOf("x").Left, 1.0);
        Assert.Equal(test.RectOf("centre").Center.X, test.RectOf("y").Center.X, 1.0);
        Assert.Equal(test.RectOf("right").Right, test.RectOf("z").Right, 1.0);
        Assert.Equal(test.RectOf("left").Bottom + 12, test.RectOf("x").Top, 1.0);
    }

    [AvaloniaFact]
    public async Task A_press_on_a_task_box_ticks_it_unless_read_only()
    {
        await using TestEditor test = await TestEditor.OpenAsync("- [ ] task\n\nend‸", editor => editor.UseGfm());
        Point box = test.RectOf("task").Center.WithX(test.RectOf("task").X - 15);

        test.Window.Click(box);
        Assert.Equal("- [x] task\n\nend‸", test.Marked);
        test.SetOptions(options => options with { Editable = false });
        test.Window.Click(box);
        Assert.StartsWith("- [x]", test.Text);
    }

    [AvaloniaFact]
    public async Task The_placeholder_shows_only_while_the_text_is_empty()
    {
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm());
        int bare = Picture.Of(test.Window).Ink;

        test.SetOptions(options => options with { Placeholder = "Write something" });
        Assert.True(Picture.Of(test.Window).Ink > bare + 100);
        test.Type(" ");
        Assert.Equal(bare, Picture.Of(test.Window).Ink);
    }

    [AvaloniaFact]
    public async Task The_page_follows_the_theme_and_the_applications_resources()
    {
        await using TestEditor test = await TestEditor.OpenAsync("text", editor => editor.UseGfm());
        double width = test.RectOf("text").Width;

        test.Window.RequestedThemeVariant = ThemeVariant.Dark;
        test.Window.Resources["EditorFontSize"] = 32.0;

        Assert.Equal(((Avalonia.Media.ISolidColorBrush)EditorTheme.Background.Dark).Color, Picture.Of(test.Window).At(new Point(2, 2)));
        Assert.Equal(2 * width, test.RectOf("text").Width, 1.0);
    }

    [AvaloniaFact]
    public async Task Automation_sees_the_name_the_text_and_the_read_only_state()
    {
        await using TestEditor test = await TestEditor.OpenAsync("**a**", editor => editor.UseGfm());
        test.SetOptions(options => options with { Editable = false });

        AutomationPeer peer = ControlAutomationPeer.CreatePeerForElement(test.View.Control);

        Assert.Equal(("Markdown editor", "**a**", true), (peer.GetName(), peer.GetProvider<IValueProvider>().Value, peer.GetProvider<IValueProvider>().IsReadOnly));
    }

    [AvaloniaFact]
    public async Task A_widget_replaces_several_lines_and_gives_them_back()
    {
        bool folded = true;
        await using TestEditor test = await TestEditor.OpenAsync("one\ntwo\nthree\nfour", editor => editor.Configure(ctx => ctx.Set(EditorSlices.ViewOptions, new ViewOptions
        {
            Props = new EditorProps { Decorations = line => _ = folded && line.Range.From == 0 ? line.Replace(new SourceRange(0, 13), new Box()) : line },
        })));
        double under = test.RectOf("four").Y;

        folded = false;
        test.View.InvalidateDecorations();

        Assert.Equal((16 + 26, 16 + (3 * 26)), (under, test.RectOf("four").Y));
    }

    [AvaloniaFact]
    public async Task Every_example_of_the_specifications_opens_draws_and_comes_back_whole()
    {
        Assert.SkipUnless(SpecExample.ArePresent, SpecExample.AbsentReason);
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm(), 320, 240);
        foreach (SpecExample example in SpecExample.All())
        {
            test.Load(example.Markdown, default);
            test.Select(example.Markdown.Length);
            test.Window.CaptureRenderedFrame().Dispose();
            test.Select(example.Markdown.Length / 2);
            Assert.Equal((example.Markdown, ""), (test.Text, string.Concat(test.TakeFailures())));
        }
    }

    [AvaloniaTheory]
    [InlineData("[", 20_000)]
    [InlineData(">", 300)]
    [InlineData("long **line** ", 15_000)]
    public async Task Odd_input_stays_editable(string unit, int count)
    {
        string odd = string.Concat(Enumerable.Repeat(unit, count));
        await using TestEditor test = await TestEditor.OpenAsync($"{odd}x‸\n\n**fine**", editor => editor.UseGfm());

        test.Type("y");

        Assert.Equal($"{odd}xy‸\n\n**fine**", test.Marked);
        Assert.NotEmpty(test.RowsOf(test.RangeOf("xy")));
    }

    private sealed record Box : Widget
    {
        protected override Control Create(EditorView view) => new Border { Width = 50, Height = 10 };
    }
}
