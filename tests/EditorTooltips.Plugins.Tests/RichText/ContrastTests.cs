using Avalonia.Media;
using EditorTooltips.Plugins.CodeHighlight;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Plugins.Tests.RichText;

public class ContrastTests
{
    [Fact]
    public void Every_text_colour_has_a_contrast_of_four_and_a_half_on_the_page_and_on_a_panel()
    {
        ThemeResource<IBrush>[] inks =
        [
            EditorTheme.Foreground, EditorTheme.Muted, MarkdownTheme.Link, MarkdownTheme.QuoteForeground,
            MarkdownTheme.Note, MarkdownTheme.Tip, MarkdownTheme.Important, MarkdownTheme.Warning, MarkdownTheme.Caution,
            .. typeof(CodeTheme).GetProperties().Select(property => (ThemeResource<IBrush>)property.GetValue(null)),
        ];

        Assert.All(inks.SelectMany(_ => new[] { EditorTheme.Background, MarkdownTheme.Panel }, (ink, paper) => (ink, paper)), pair =>
            Assert.True(Math.Min(Contrast(pair.ink.Light, pair.paper.Light), Contrast(pair.paper.Dark, pair.ink.Dark)) >= 4.5, $"{pair.ink.Key} on {pair.paper.Key}"));
    }

    private static double Contrast(IBrush darker, IBrush lighter) => (Luminance(lighter) + 0.05) / (Luminance(darker) + 0.05);

    private static double Luminance(IBrush brush)
    {
        static double Linear(byte channel) => channel <= 10 ? channel / 255.0 / 12.92 : Math.Pow(((channel / 255.0) + 0.055) / 1.055, 2.4);
        Color colour = ((ISolidColorBrush)brush).Color;
        return (0.2126 * Linear(colour.R)) + (0.7152 * Linear(colour.G)) + (0.0722 * Linear(colour.B));
    }
}
