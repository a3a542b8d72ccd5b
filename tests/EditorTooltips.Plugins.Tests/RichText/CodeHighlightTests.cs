using Avalonia.Headless.XUnit;
using EditorTooltips.Plugins.CodeHighlight;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.RichText;

public class CodeHighlightTests
{
    [AvaloniaFact]
    public async Task Code_is_coloured_by_its_language_and_a_typed_line_never_shows_plain()
    {
        await using TestEditor test = await TestEditor.OpenAsync("```nonsense\n1\n```\n\n> ```js\r\n> /*\r\n> 1 */ return ‸\r\n> ```", editor => editor.UseGfm().UseCodeHighlight());
        test.Window.Resources["EditorFontSize"] = 40.0;

        await test.Window.UntilAsync(() => Picture.Of(test.Window).Has(CodeTheme.Keyword.Light));
        Assert.False(Picture.Of(test.Window).Has(CodeTheme.Constant.Light));
        test.Type("1");
        Assert.True(Picture.Of(test.Window).Has(CodeTheme.Constant.Light));
    }
}
