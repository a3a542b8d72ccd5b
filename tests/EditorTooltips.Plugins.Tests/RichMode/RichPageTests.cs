using Avalonia;
using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.RichMode;

public class RichPageTests
{
    private static readonly string Wrapped = string.Concat(Enumerable.Range(0, 300).Select(number => $"Paragraph {number} is\nwrapped over\nthree lines.\n\n"));

    [AvaloniaFact]
    public async Task Changing_the_mode_keeps_the_selection_the_history_and_the_place_on_the_page()
    {
        await using TestEditor test = await OpenAsync(Wrapped.Replace("Paragraph 150", "Paragraph 150‸", StringComparison.Ordinal));
        test.Type("x");
        double top = test.RectOf("Paragraph 150").Top;
        string marked = test.Marked;

        foreach (EditorMode mode in (EditorMode[])[EditorMode.Live, EditorMode.Rich])
        {
            test.SetOptions(options => options with { Mode = mode });
            Assert.Equal((marked, top), (test.Marked, test.RectOf("Paragraph 150").Top));
        }

        test.Press("Ctrl+Z");
        Assert.Equal(Wrapped, test.Text);
    }

    [AvaloniaFact]
    public async Task Paging_through_flowing_paragraphs_keeps_the_caret_in_sight_and_reaches_both_ends()
    {
        await using TestEditor test = await OpenAsync("‸" + Wrapped.TrimEnd());
        foreach ((string key, int end) in new[] { ("PageDown", test.Text.Length), ("PageUp", 0) })
        {
            for (int page = 0; page < 60 && test.View.State.Selection.Head != end; page++)
            {
                test.Press(key);
                Assert.NotEmpty(test.View.GetRects(test.View.State.Selection.Range));
            }

            Assert.Equal(end, test.View.State.Selection.Head);
        }
    }

    [AvaloniaFact]
    public async Task A_click_after_scrolling_past_flowing_paragraphs_moves_nothing()
    {
        await using TestEditor test = await OpenAsync("‸" + Wrapped);
        for (int turn = 0; turn < 10; turn++)
            test.Window.Wheel(new Point(400, 300), 3);
        int offset = test.View.GetOffsetAt(new Point(200, 300)).Value;
        var place = new SourceRange(offset, offset);
        Rect before = test.RowsOf(place)[0];

        test.View.InvalidateDecorations();
        Assert.Equal(before, test.RowsOf(place)[0]);
        test.Window.Click(before.Center);

        Assert.Equal((offset, before), (test.View.State.Selection.Head, test.RowsOf(place)[0]));
    }

    [AvaloniaFact]
    public async Task A_paragraph_flows_on_after_a_very_long_first_line()
    {
        await using TestEditor test = await OpenAsync(string.Concat(Enumerable.Repeat("word ", 700)) + "\nx\nend‸");

        Assert.Equal(test.RectOf("x").Top, test.RectOf("end").Top);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public async Task A_block_runs_in_the_direction_of_its_first_letter(EditorMode mode)
    {
        await using TestEditor test = await OpenAsync("‸left\n\n12 שלום\n\n- פריט", mode);

        Rect paragraph = test.RectOf("12");
        Assert.True(paragraph.Left > test.Window.Width / 2);
        Assert.True(test.RectOf("פריט").Right < paragraph.Right - 10, "The bullet is on the right.");

        test.Select(test.RangeOf("פריט").From);
        test.Press("Left");
        Assert.EndsWith("פ‸ריט", test.Marked, StringComparison.Ordinal);
    }

    [AvaloniaTheory]
    [InlineData("a **b«old** an»d", "**old** an")]
    [InlineData("[li«n»k](/u)", "[n](/u)")]
    [InlineData("> «one\n> two»", "one\ntwo")]
    [InlineData("```\n«a *b*»\n```", "a *b*")]
    [InlineData("<p>«a <b>b</b> &amp;» c</p>", "a b &")]
    public async Task Copy_gives_the_Markdown_of_what_is_seen_to_be_selected(string marked, string expected)
    {
        await using TestEditor test = await OpenAsync(marked);

        Assert.Equal(expected, test.View.GetSelectedMarkdown());
    }

    [Theory]
    [InlineData("a **b**\nc", "b c", "b**\nc")]
    [InlineData("1\\. x &amp; y", "1. x & y", "1\\. x &amp; y")]
    [InlineData("<p>a <b>b</b>\n  c</p>", "a b c", "a <b>b</b>\n  c")]
    [InlineData("x <a href=\"/u\">y</a>z", "yz", "y</a>z")]
    [InlineData("[a](/word) <!-- word -->\n\n<div title=\"word\">\n\n[r]: /word", "/word", null)]
    public void Search_finds_what_is_seen(string markdown, string query, string? source)
    {
        var document = MarkdownDocument.Parse(markdown, Schema.Gfm);

        IEnumerable<SourceRange> found = VisibleSearch.Find(document, new SourceRange(0, document.Length), query, StringComparison.Ordinal);

        Assert.Equal(source, found.Select(document.Text.GetText).SingleOrDefault());
    }

    private static async Task<TestEditor> OpenAsync(string marked, EditorMode mode = EditorMode.Rich)
    {
        TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm());
        test.SetOptions(options => options with { Mode = mode });
        test.Load(marked);
        return test;
    }
}
