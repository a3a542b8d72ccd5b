using Avalonia;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.Platform;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.RichText;

public class CaretTests
{
    private static readonly string Long = string.Concat(Enumerable.Range(0, 400).Select(index => $"## Part {index}\n\n{string.Concat(Enumerable.Repeat("some **words** ", index % 17))}end\n\n"));

    [AvaloniaFact]
    public async Task A_click_puts_the_caret_between_the_characters_that_are_seen()
    {
        await using TestEditor test = await OpenAsync("**a** [b](u) cd\n\n‸");

        test.Window.Click(test.RectOf("d").Center.WithX(test.RectOf("d").X));

        Assert.Equal("**a** [b](u) c‸d\n\n", test.Marked);
    }

    [AvaloniaFact]
    public async Task A_drag_over_a_whole_span_takes_both_delimiters()
    {
        await using TestEditor test = await OpenAsync("x **b** y‸");

        test.DragOver("x **b");
        Assert.Equal("«x **b**» y", test.Marked);
        test.Type("z");
        Assert.Equal("z‸ y", test.Marked);
    }

    [AvaloniaFact]
    public async Task Nothing_is_revealed_or_hidden_between_pointer_down_and_up()
    {
        await using TestEditor test = await OpenAsync("*a‸* **bold**");
        Point point = test.RectOf("bold").Center;

        test.Window.MouseDown(point, MouseButton.Left);
        Assert.Equal("*a* bold", test.Drawn);
        test.Window.Release(point);
        Assert.Equal("a **bold**", test.Drawn);
    }

    [AvaloniaFact]
    public async Task A_double_click_selects_the_word_that_was_under_the_pointer()
    {
        await using TestEditor test = await OpenAsync("[one two](address) three‸");
        Point point = test.RectOf("two").Center;

        test.Window.Click(point);
        test.Window.Click(point);

        Assert.Equal("[one «two»](address) three", test.Marked);
    }

    [AvaloniaTheory]
    [InlineData("👩‍👩‍👧")]
    [InlineData("e\u0301\u0323")]
    [InlineData("🇯🇵")]
    [InlineData("𠮷")]
    [InlineData("שָׁ")]
    public async Task What_reads_as_one_character_is_one_step(string character)
    {
        await using TestEditor test = await OpenAsync($"a‸{character}{character}b");

        test.Press("Right");
        Assert.Equal($"a{character}‸{character}b", test.Marked);
        test.Press("Delete", "Back");
        Assert.Equal("a‸b", test.Marked);
    }

    [AvaloniaTheory]
    [InlineData("Right")]
    [InlineData("Left")]
    [InlineData("Down")]
    [InlineData("Up")]
    public async Task Every_arrow_press_moves_visibly_until_the_end_of_the_text(string key)
    {
        const string text = "x\n\n# H *i*\n\nS\n-\n\n- [ ] a &amp; \\* b<br>c\n\n> [a link that wraps over several rows](http://example.com/and/a/long/address)\n\n|a|b|\n|-|-|\n|c|d|\n\n![alt](no.png)\n\n***\n\n```\nc\n```\n\ny";
        bool forward = key is "Right" or "Down";
        await using TestEditor test = await TestEditor.OpenAsync(forward ? text : text + "‸", editor => editor.UseGfm(), 220, 2000);
        (Rect Caret, string Drawn) Seen() => (test.RowsOf(test.View.State.Selection.Range)[0], test.Drawn);

        for (int presses = 0; forward ? test.View.State.Selection.Head < text.Length - 1 : test.View.State.Selection.Head > 1; presses++)
        {
            (string before, (Rect, string) seen) = (test.Marked, Seen());
            test.Press(key);
            Assert.True(seen != Seen() && presses <= text.Length, $"{key} sticks at {before}");
        }
    }

    [AvaloniaFact]
    public async Task The_caret_is_in_view_after_every_jump()
    {
        await using TestEditor test = await OpenAsync(Long);

        foreach (string key in (string[])["Ctrl+End", "PageUp", "PageUp", "Ctrl+Home", "PageDown", "Ctrl+End"])
        {
            int before = test.View.State.Selection.Head;
            test.Press(key);
            Assert.NotEqual(before, test.View.State.Selection.Head);
            Assert.True(Assert.Single(test.RowsOf(test.View.State.Selection.Range)).Height >= 16, key);
        }
    }

    [AvaloniaFact]
    public async Task The_page_follows_hundreds_of_edits_at_once_and_their_undoing()
    {
        await using TestEditor test = await OpenAsync(string.Concat(Enumerable.Range(1, 999).Select(number => $"{number}. item{number}\n")) + "\nlast");
        test.Select(test.RangeOf("item500").To);
        test.Press("Down", "Up", "End");
        Rect row = test.RectOf("item500");

        test.Press("Enter", "Ctrl+Z");
        Assert.Equal(row.X, test.RectOf("item500").X);
        test.Press("Ctrl+Y", "Ctrl+End");
        test.DragOver("last");

        Assert.EndsWith("1000. item999\n\n«last»", test.Marked, StringComparison.Ordinal);
    }

    [AvaloniaFact]
    public async Task Text_moves_by_what_was_scrolled_and_stays_when_text_above_changes()
    {
        await using TestEditor test = await OpenAsync(Long);
        test.Press("Ctrl+End");
        double y = test.RectOf("Part 398").Y;

        test.Window.Wheel(new Point(400, 300), -2);
        Assert.Equal(y + 100, test.RectOf("Part 398").Y, 0.5);
        test.View.Dispatch(test.View.State.CreateTransaction().Insert(0, "more\n\nlines\n\n"));
        Assert.Equal(y + 100, test.RectOf("Part 398").Y, 0.5);
    }

    [AvaloniaFact]
    public async Task A_drag_past_the_edge_scrolls_on()
    {
        await using TestEditor test = await OpenAsync(Long);
        test.Window.Drag(test.RectOf("Part 0").Center, new Point(400, 650), release: false);
        int reached = test.View.State.Selection.Head;

        test.Advance(300);

        Assert.True(test.View.State.Selection.Head > reached);
    }

    [AvaloniaFact]
    public async Task Cut_and_paste_carry_Markdown()
    {
        await using TestEditor test = await OpenAsync("«a **b**» c");

        test.Press("Ctrl+X", "End", "Ctrl+V");

        Assert.Equal(("a **b**", " ca **b**‸"), (await test.Window.Clipboard.TryGetTextAsync(), test.Marked));
    }

    [AvaloniaFact]
    public async Task Random_input_on_the_specifications_examples_never_fails_and_undoes_to_the_start()
    {
        Assert.SkipUnless(SpecExample.ArePresent, SpecExample.AbsentReason);
        string[] keys = ["Left", "Right", "Up", "Down", "Home", "End", "Shift+Left", "Shift+Down", "Ctrl+Right", "Ctrl+Back", "Back", "Delete", "Enter", "Ctrl+End", "PageUp", "Ctrl+OemQuestion"];
        var random = new Random(7);
        SpecExample[] examples = [.. SpecExample.All()];
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm(), 260, 200);
        for (int round = 0; round < 60; round++)
        {
            string text = string.Concat(random.GetItems(examples, 4).Select(example => example.Markdown)).Replace("\n", round % 3 == 0 ? "\r\n" : "\n", StringComparison.Ordinal);
            test.Load(text, default);
            for (int step = 0; step < 20; step++)
            {
                Point Anywhere() => new(random.Next(240), random.Next(200));
                Action[] acts = [() => test.Type(random.GetString("*_`[]|->#= a", 1)), () => test.Window.Drag(Anywhere(), Anywhere()), .. keys.Select(key => (Action)(() => test.Press(key)))];
                acts[random.Next(3) == 0 ? random.Next(2) : random.Next(acts.Length)]();
                Assert.True(test.TakeFailures() is var failures && failures.Count == 0, $"{test.Marked}: {string.Concat(failures)}");
            }

            while (test.Editor.Commands.Execute(CoreCommands.Undo))
                test.Window.Settle();
            Assert.Equal(text, test.Text);
        }
    }

    private static Task<TestEditor> OpenAsync(string marked) => TestEditor.OpenAsync(marked, editor => editor.UseGfm());
}
