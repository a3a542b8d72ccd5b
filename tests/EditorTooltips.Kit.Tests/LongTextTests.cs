using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests;

/// <summary>A long paragraph is wrapped in stretches, and a tall editor builds only what is in sight. Neither may show.</summary>
public class LongTextTests
{
    private static readonly string Words = string.Join(' ', Enumerable.Range(0, 4000).Select(number => $"w{number}"));
    private static readonly string Paragraphs = string.Join("\n\n", Enumerable.Range(0, 300).Select(number => $"Number {number}\nof many."));

    [AvaloniaFact]
    public async Task An_edited_long_paragraph_wraps_as_a_fresh_one_does()
    {
        await using TestEditor edited = await OpenAsync(Words.Replace(" w2000 ", " w2000‸ ", StringComparison.Ordinal));
        edited.Type(" some more words");
        edited.Press("Up", "Ctrl+Back", "Ctrl+Back", "Down");
        await using TestEditor fresh = await OpenAsync(edited.Marked);

        Assert.All((string[])["w1960", "w1980", "w2000", "w2040"], word => Assert.Equal(Place(fresh, word), Place(edited, word)));

        static Vector Place(TestEditor test, string word) => test.RectOf(word).Position - new Point(0, test.RectOf("more").Y);
    }

    [AvaloniaFact]
    public async Task The_end_of_a_long_paragraph_is_reached_and_drawn_with_the_next_one_right_below()
    {
        await using TestEditor test = await OpenAsync($"‸{Words}\n\nNext");

        test.Press("Ctrl+End");

        Rect last = test.RectOf("w3999");
        Assert.InRange(test.RectOf("Next").Top - last.Bottom, 10, 20);
        Assert.True(HasInk(test, last));
    }

    [AvaloniaFact]
    public async Task Each_part_of_a_long_paragraph_is_drawn_as_it_scrolls_into_sight()
    {
        await using TestEditor test = await OpenAsync("‸" + Words);
        for (int turn = 0; turn < 4; turn++)
        {
            test.Window.Wheel(new Point(400, 300), 6);
            Assert.True(HasInk(test, new Rect(100, 0, 400, 30)) && HasInk(test, new Rect(100, 570, 400, 30)));
        }
    }

    [AvaloniaFact]
    public async Task A_tall_editor_keeps_its_height_and_draws_what_the_scroll_viewer_shows()
    {
        var scroller = new ScrollViewer();
        await using TestEditor test = await OpenAsync("‸" + Paragraphs, scroller);
        double height = scroller.Extent.Height;
        double pitch = test.RectOf("Number 2\n").Top - test.RectOf("Number 1\n").Top;
        double first = test.RectOf("Number 1\n").Top;

        foreach (int number in (int[])[200, 290, 40, 41])
        {
            scroller.Offset = new Vector(0, (number - 5) * pitch);
            test.Window.Settle();
            Rect row = test.RectOf($"Number {number}\n");
            Assert.Equal((first + (4 * pitch), height), (row.Top, scroller.Extent.Height));
            Assert.True(HasInk(test, row));
        }
    }

    [AvaloniaFact]
    public async Task A_tall_editor_grows_with_text_out_of_sight_and_follows_the_caret()
    {
        var scroller = new ScrollViewer();
        await using TestEditor test = await OpenAsync("‸" + Paragraphs, scroller);
        double height = scroller.Extent.Height;
        double pitch = test.RectOf("Number 2\n").Top - test.RectOf("Number 1\n").Top;

        test.View.Dispatch(test.View.State.CreateTransaction().Insert(test.Text.Length, "\n\nOne\nmore"));
        test.Window.Settle();
        Assert.Equal((height + pitch, 0), (scroller.Extent.Height, scroller.Offset.Y));

        test.Press("Ctrl+End");
        Assert.InRange(test.RectOf("more").Bottom, 300, 600);
        test.Type("\nlast");
        Assert.InRange(test.RectOf("last").Bottom, 300, 600);
        test.View.ScrollTo(new SourceRange(0, 1));
        test.Window.Settle();
        Assert.InRange(test.RectOf("Number 0").Top, 0, 100);
    }

    private static bool HasInk(TestEditor test, Rect area)
    {
        Picture picture = Picture.Of(test.Window);
        return Enumerable.Range(0, (int)area.Width).Any(x => Enumerable.Range(0, (int)area.Height).Any(y => picture.At(area.Position + new Point(x, y)).R < 100));
    }

    private static async Task<TestEditor> OpenAsync(string marked, ScrollViewer? around = null)
    {
        TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm(), surround: root => around is null ? root : Holding(around, root));
        test.SetOptions(options => options with { Mode = EditorMode.Rich });
        test.Load(marked);
        return test;

        static Control Holding(ScrollViewer scroller, Control root)
        {
            scroller.Content = root;
            return scroller;
        }
    }
}
