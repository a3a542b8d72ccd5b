using Avalonia.Headless.XUnit;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.RichMode;

public class RichPropertyTests
{
    private const int Documents = 15;
    private const int StepsInEach = 30;

    [AvaloniaFact(Skip = GitHub.AbsentReason, SkipUnless = nameof(GitHub.IsInstalled), SkipType = typeof(GitHub))]
    public async Task Random_keys_clicks_and_commands_change_the_page_as_in_a_word_processor()
    {
        var cases = new Cases(Documents);
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm(), width: 500, height: 600);
        test.SetOptions(options => options with { Mode = EditorMode.Rich });
        foreach (RandomMarkdown random in cases.Seeds())
            new RandomWriter(test, random, cases).Write(StepsInEach);

        TestContext.Current.TestOutputHelper.WriteLine(cases.ToString());
        cases.AssertHeld(leastJudged: Documents * StepsInEach * 8 / 10);
    }
}
