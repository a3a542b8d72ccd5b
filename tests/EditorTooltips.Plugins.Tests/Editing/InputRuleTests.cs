using System.Text.RegularExpressions;
using Avalonia.Headless.XUnit;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Editing;

public class InputRuleTests
{
    [AvaloniaTheory]
    [InlineData("a ‸", "->", "->", "a →‸")]
    [InlineData("a ‸", "<b>", "<b>", "a →‸")]
    [InlineData("> ‸", "^&amp;", "&amp;", "> →‸")]
    [InlineData("a\nb‸", "a bc", "c", "→‸")]
    [InlineData("**a x**‸", "xy", "y", "**a →‸**")]
    [InlineData("| a |\n|---|\n| b‸ |", @"^b\|", "|", "| a |\n|---|\n| →‸ |")]
    public async Task In_Rich_mode_a_plugins_rule_matches_what_is_seen_and_Backspace_takes_it_back(
        string before, string pattern, string typed, string after)
    {
        await using TestEditor test = await TestEditor.OpenAsync(before, editor => editor.UseGfm());
        test.SetOptions(options => options with { Mode = EditorMode.Rich });
        test.Type(typed);
        string asText = test.Marked;
        test.Load(before);
        test.Editor.Ctx.Add(EditorSlices.InputRules, new InputRule(new Regex(pattern), "→"));

        test.Type(typed);
        Assert.Equal(after, test.Marked);

        test.Press("Back");
        Assert.Equal(asText, test.Marked);
    }
}
