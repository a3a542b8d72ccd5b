using Avalonia.Headless.XUnit;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests;

/// <summary>Letters that the editor's font lacks come from another. Its bold is wider than its regular.</summary>
public class FallbackFontTests
{
    [AvaloniaTheory]
    [InlineData("שלום", "עולם")]
    [InlineData("مرحبا", "بالعالم")]
    public async Task A_word_has_its_own_weight_and_not_that_of_the_word_before(string first, string second)
    {
        double plain = await WidthAsync($"{first} {second} {first}", second);
        double bold = await WidthAsync($"**{first} {second} {first}**", second);

        Assert.True(bold > plain + 1, $"Bold is {bold} wide, and plain {plain}.");
        Assert.Equal(bold, await WidthAsync($"{first} **{second}** {first}", second), tolerance: 0.5);
        Assert.Equal(plain, await WidthAsync($"**{first}** {second} {first}", second), tolerance: 0.5);
    }

    private static async Task<double> WidthAsync(string markdown, string word)
    {
        await using TestEditor test = await TestEditor.OpenAsync(markdown, editor => editor.UseGfm());
        test.SetOptions(options => options with { Mode = EditorMode.Rich });
        return test.RectOf(word).Width;
    }
}
