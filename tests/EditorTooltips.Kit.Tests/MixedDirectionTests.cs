using Avalonia;
using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests;

/// <summary>Rows that mix directions, where Avalonia cannot always say where a character is.</summary>
public class MixedDirectionTests
{
    private static readonly string[] Words =
    [
        "שלום", "سلام", "كَتَبَ", "漢字", "नमस्ते", "😀", "a", "12", "`c d`", "**b**", "![](none.png)", "a\\\nb",
        "", "", "\t", "\u00A0", "\u200B", "\u200F", "\u202E",
    ];

    [AvaloniaTheory]
    [InlineData("שלום two   spacesspacesspaces", -1)]
    [InlineData("and שלום   שלוםשלוםשלוםשלוםשלום", 1)]
    public async Task Spaces_at_a_wrap_follow_each_other_in_the_direction_of_the_paragraph(string text, int direction)
    {
        await using TestEditor test = await TestEditor.OpenAsync("‸" + text, editor => editor.UseGfm());
        test.Window.Width = 240;
        int first = test.RangeOf("   ").From;

        test.Press("Ctrl+A");
        Picture selected = Picture.Of(test.Window);

        Rect words = Assert.Single(test.RowsOf(new SourceRange(0, first)));
        Rect[] spaces = [.. Enumerable.Range(first, 3).Select(offset => Assert.Single(test.RowsOf(new SourceRange(offset, offset + 1))))];
        foreach ((Rect previous, Rect space) in spaces.Prepend(words).Zip(spaces))
        {
            Assert.InRange(space.Width, 3, 6);
            Assert.Equal(direction * (previous.Width + space.Width) / 2, space.Center.X - previous.Center.X, tolerance: 0.01);
            Assert.NotEqual(selected.At(default), selected.At(space.Center));
        }

        foreach ((int index, Rect space) in spaces.Index())
        {
            Point early = space.Center - new Vector(direction * space.Width / 4, 0);
            Point late = space.Center + new Vector(direction * space.Width / 4, 0);
            Assert.Equal(
                (first + index, first + index, first + index + 1),
                (test.View.GetCharacterAt(late), test.View.GetOffsetAt(early), test.View.GetOffsetAt(late)));
        }

        Rect caret = Assert.Single(test.RowsOf(new SourceRange(first + 1, first + 1)));
        Assert.Equal(direction > 0 ? spaces[0].Right : spaces[0].Left, caret.X, tolerance: 0.01);
    }

    [AvaloniaTheory]
    [InlineData("مرحبا end.‸", ".")]
    [InlineData("שלום and then the end?‸", "?")]
    public async Task The_last_mark_of_a_paragraph_that_runs_from_the_right_is_at_its_left(string marked, string mark)
    {
        await using TestEditor test = await TestEditor.OpenAsync(marked, editor => editor.UseGfm());

        Rect words = Assert.Single(test.RowsOf(new SourceRange(0, test.Text.Length - 1)));

        Assert.Equal(words.Left, test.RectOf(mark).Right, tolerance: 0.01);
        Assert.Equal(test.RectOf(mark).Left, Assert.Single(test.RowsOf(test.View.State.Selection.Range)).X, tolerance: 0.01);
    }

    [AvaloniaFact]
    public async Task The_caret_follows_a_space_that_is_typed_at_the_end_of_such_a_paragraph()
    {
        await using TestEditor test = await TestEditor.OpenAsync("שלום‸", editor => editor.UseGfm());
        Rect word = test.RectOf("שלום");

        test.Type(" ");

        Assert.Equal(word.Right, test.RectOf("שלום").Right, tolerance: 0.01);
        Assert.InRange(word.Left - Assert.Single(test.RowsOf(test.View.State.Selection.Range)).X, 3, 6);
    }

    [AvaloniaFact]
    public async Task Every_range_of_any_mixture_has_a_place()
    {
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm());
        test.SetOptions(options => options with { Mode = EditorMode.Rich });
        IEnumerable<(string, int)> mixtures = new Cases(150).Seeds()
            .Select(random => (string.Join(' ', random.Random.GetItems(Words, 6)), random.Random.Next(110, 300)));

        foreach ((string text, int width) in mixtures.Prepend(("\u202E ![](none.png) a", 115)))
        {
            test.Window.Width = width;
            test.Load(text, default);
            Assert.All(Enumerable.Range(0, text.Length), from => Assert.NotEmpty(test.View.GetRects(new SourceRange(from, Math.Min(text.Length, from + 3)))));
        }
    }
}
