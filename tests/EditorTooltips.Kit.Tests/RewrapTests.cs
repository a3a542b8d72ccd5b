using Avalonia;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests;

/// <summary>An edited paragraph keeps most of its rows. That must not show.</summary>
public class RewrapTests
{
    private static readonly string[] Words =
    [
        "a", "to", "the", "wave", "AVATAR", "office", "margin", "paragraph", "слово", "λόγος", "e\u0301te\u0301", "well-known", "and/or", "12.5",
        "end.", "so,", "( a )", "why ?", "“said”", "it’s", "a\u00A0b", "—", "two  spaces", "a\tb", "&amp;", "**bold words**", "*leaning*", "`some code`",
        "[a link](/u)", "x<sup>2</sup>", "soft\nbreak", "hard\\\nbreak", new('m', 45),
    ];

    private static readonly string[] Foreign = ["שלום", "漢字", "😀", "![](none.png)"];
    private static readonly string[] Typed = ["i", "W", " ", ".", "*", "**", "`", "\n", "\\\n", " more ", "several words at once "];

    [AvaloniaTheory]
    [InlineData(EditorMode.Rich)]
    [InlineData(EditorMode.Live)]
    public async Task An_edited_paragraph_is_laid_out_as_a_fresh_one_is(EditorMode mode)
    {
        await using TestEditor test = await OpenAsync(mode);
        var cases = new Cases(40);
        foreach (RandomMarkdown random in cases.Seeds())
        {
            test.Window.Width = random.Random.Next(250, 700);
            test.Load(Paragraph(random), default);
            for (int edit = random.Random.Next(1, 6); edit > 0; edit--)
                Edit(test, random);

            Place[] edited = Places(test);
            LayOutAfresh(test);
            (Place? kept, Place? fresh) = edited.Zip(Places(test)).FirstOrDefault(pair => !pair.First.Matches(pair.Second));
            cases.Judge(kept?.ToString(), fresh, test.Window.Width, test.Text);
        }

        cases.AssertHeld(leastJudged: 40);
    }

    [AvaloniaFact]
    public async Task The_kept_rows_are_drawn_where_fresh_ones_are()
    {
        await using TestEditor test = await OpenAsync(EditorMode.Rich);
        test.Load("First‸ row\\\n" + string.Concat(Enumerable.Repeat("with **bold**, `code` and [a link](/u) ", 12)));

        test.Type(string.Concat(Enumerable.Repeat(" grows", 20)));
        Picture edited = Picture.Of(test.Window);
        LayOutAfresh(test);

        Assert.True(edited.Ink > 5000);
        Assert.True(edited.Matches(Picture.Of(test.Window)));
    }

    [AvaloniaFact]
    public async Task A_key_in_a_paragraph_of_many_rows_allocates_far_less_than_wrapping_them_all()
    {
        await using TestEditor test = await OpenAsync(EditorMode.Rich);
        string half = string.Concat(Enumerable.Repeat("plain words that fill the rows ", 60));
        test.Load($"{half}here‸ {half}");
        test.Type("warm");

        long key = Allocated(() => test.View.Control.RaiseEvent(new TextInputEventArgs { RoutedEvent = InputElement.TextInputEvent, Text = "x" }));

        Assert.InRange(key, 1, Allocated(() => LayOutAfresh(test)) / 2);

        long Allocated(Action action)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            action();
            test.Window.Settle();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static string Paragraph(RandomMarkdown random)
    {
        string[] words = random.Random.Next(5) == 0 ? [.. Words, .. Foreign] : Words;
        return random.Pick(["", "", "- ", "## "]) + string.Join(' ', random.Random.GetItems(words, random.Random.Next(10, 45)));
    }

    private static void Edit(TestEditor test, RandomMarkdown random)
    {
        int from = random.Random.Next(test.Text.Length + 1);
        int to = Math.Min(test.Text.Length, from + random.Pick([0, 0, 1, 1, 4, 30]));
        string text = random.Pick([random.Pick(Typed), "", $"**{test.Text[from..to]}**"]);
        test.View.Dispatch(test.View.State.CreateTransaction().Replace(from, to, text));
        test.Window.Settle();
    }

    private static Place[] Places(TestEditor test) => [.. Enumerable.Range(0, test.Text.Length).Select(offset =>
    {
        Rect box = test.View.GetRects(new SourceRange(offset, offset + 1)) is [var first, ..] ? first : default;
        Rect caret = test.View.GetRects(new SourceRange(offset, offset)) is [var row] ? row : default;

        // Not on the very edge of a letter, where the last digit of a sum would decide.
        var press = new Point(box.X + 0.5371, box.Center.Y);
        return new Place(offset, box, caret, test.View.GetOffsetAt(press), test.View.GetCharacterAt(press));
    })];

    /// <summary>No row outlives a change of resources.</summary>
    private static void LayOutAfresh(TestEditor test)
    {
        test.Window.Resources["Any"] = new object();
        test.Window.Settle();
    }

    private static async Task<TestEditor> OpenAsync(EditorMode mode)
    {
        TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm());
        test.SetOptions(options => options with { Mode = mode });
        test.Window.Height = 1200;
        return test;
    }

    /// <summary>Where a character is, and what a press on it finds.</summary>
    private sealed record Place(int Offset, Rect Box, Rect Caret, int? CaretPressed, int? CharacterPressed)
    {
        public bool Matches(Place other) => IsNear(Box, other.Box) && IsNear(Caret, other.Caret)
            && (CaretPressed, CharacterPressed) == (other.CaretPressed, other.CharacterPressed);

        private static bool IsNear(Rect one, Rect other) => one.Y == other.Y && Math.Abs(one.Left - other.Left) + Math.Abs(one.Right - other.Right) < 0.001;
    }
}
