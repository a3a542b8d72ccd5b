using System.Net;
using System.Text.RegularExpressions;
using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Kit.Tests.Scenes;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Paste;

public sealed class PastePlaceTests
{
    private static readonly string[] Tables =
    [
        "| a | b |\n|---|---|\n| c‸d | e |\n| last | row |",
        "a | b\n--|--\n‸c | e\nlast | row",
        "|‸|b|\n|-|-|\n|c|e|\n|last|row|",
        "> | a | b |\n> |---|---|\n> | **c‸c** | e |\n> | last | row |",
        "- | a | b |\n  |---|---|\n  | `c‸c` | e |\n  | last | row |",
        "| a | b |\n|---|---|\n| «c | e» |\n| last | row |",
        "|a|b|\n|-|-|\n|c|e‸|\n|last|row|",
    ];

    private static readonly string[] Pieces =
    [
        "a", "word", " ", "  ", "\n", "\n", "\n\n", "\n  ", "*", "**", "_", "`", "```", "\\", "|", "#", "# ", "- ",
        "1. ",
        "> ", "[", "](u)", "<b>", "&amp;", "---", "===", "~~", "!", "$", "    ",
    ];

    [AvaloniaFact]
    public async Task No_paste_into_a_cell_breaks_its_table()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        using SceneWindow scene = await SceneWindow.OpenAsync();
        var cases = new Cases(200);
        foreach (RandomMarkdown random in cases.Seeds())
        {
            string table = random.Pick(Tables);
            string text = random.Pick([random.Tidy(2), random.Jumble(3), Noise(random)]);
            string? html = random.Pick([null, MarkdownDocument.Parse(text, Schema.Gfm).ToHtml()]);
            scene.Control.Mode = random.Pick([EditorMode.Live, EditorMode.Rich]);
            scene.Load(table + "\n\nend");

            await new SceneActions(scene).FillClipboardAsync(text, html);
            scene.Window.Press("Ctrl+V");

            // A pasted grid may overwrite the last row, but never parts it from the table.
            const string whole =
                "^(<blockquote>|<ul><li>)?<table>((?!</table>).)*</table>(</blockquote>|</li></ul>)?<p>end</p>$";
            bool isWhole = Regex.IsMatch(GitHub.Html(scene.Text), whole) && scene.Failures.Count == 0;
            cases.Judge(
                isWhole ? null : "broken",
                scene.Control.Mode,
                table,
                html ?? text,
                scene.Text,
                scene.Failures.FirstOrDefault());
            scene.Failures.Clear();
        }

        cases.AssertHeld(leastJudged: 200);
    }

    [AvaloniaFact]
    public async Task In_Rich_mode_GitHub_shows_any_literal_paste_with_its_own_lines_and_indentation()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Control.Mode = EditorMode.Rich;
        var cases = new Cases(200);
        foreach (RandomMarkdown random in cases.Seeds())
        {
            string text = $"x{Noise(random)}y";
            scene.Load("");

            await new SceneActions(scene).FillClipboardAsync(text, null);
            scene.Window.Press("Ctrl+Shift+V");

            string html = GitHub.Html(scene.Text).Replace("</p><p>", "\n\n").Replace("<br />", "\n");
            string shown = WebUtility.HtmlDecode(html[3..^4].Replace('<', '‹')).Replace('\u00A0', ' ');
            string expected = Regex.Replace(Regex.Replace(text, " +\n", "\n"), "\n{3,}", "\n\n");
            cases.Judge(shown == expected ? null : "looks otherwise", text, scene.Text);
        }

        cases.AssertHeld(leastJudged: 200);
    }

    private static string Noise(RandomMarkdown random) =>
        string.Concat(Enumerable.Range(0, 8).Select(_ => random.Pick(Pieces)));
}
