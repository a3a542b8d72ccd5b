using System.Text.RegularExpressions;
using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

public sealed class ToolEditTests
{
    [Theory]
    [InlineData("```⏎x‸⏎```", "python", "```python⏎x‸⏎```")]
    [InlineData("~~~ js title=a⏎x‸⏎~~~", "ts", "~~~ ts title=a⏎x‸⏎~~~")]
    [InlineData("```js title=a⏎x‸⏎```", "", "```⏎x‸⏎```")]
    [InlineData("```⏎x‸⏎```", " my `own` name ", "```my-own-name⏎x‸⏎```")]
    [InlineData(">     a‸⏎>⏎>       b", "c", "> ```c⏎> a‸⏎>⏎>   b⏎> ```")]
    public void A_code_block_gets_a_language(string before, string language, string after)
    {
        var text = MarkedText.Parse(before);

        Assert.Equal(
            after,
            text.After(
                CodeEdits.SetLanguage(text.Document.LineAt(text.Selection.Head).Block, text.Selection, language)));
    }

    [Theory]

    [InlineData(
        "‸![a \"b\"](<x y.png> \"t\")",
        "«<img src=\"x y.png\" alt=\"a &quot;b&quot;\" title=\"t\" width=\"120\">»")]
    [InlineData("a ‸<img align=right height='9' WIDTH=5 src=x />", "a «<img align=right width=\"120\" src=x />»")]
    [InlineData("‸![a](x)⏎*more*", "«<img src=\"x\" alt=\"a\" width=\"120\">» *more*")]
    [InlineData("‸![a](x)⏎# Next", "«<img src=\"x\" alt=\"a\" width=\"120\">»⏎⏎# Next")]
    [InlineData("|‸![a\\|b](x)|⏎|-|", "|«<img src=\"x\" alt=\"a&#124;b\" width=\"120\">»|⏎|-|")]
    public void A_resized_image_is_a_tag_with_a_width_that_leaves_its_neighbours_alone(string before, string after)
    {
        var text = MarkedText.Parse(before);

        Assert.Equal(
            after,
            text.After(ImageEdits.Resize(text.Document, ImageEdits.At(text.Document, text.Selection.Head), 120)));
    }

    [Theory]
    [InlineData("‸![old](x \"t\")", "y z", "«![new](<y z> \"t\")»")]
    [InlineData("‸![logo]⏎⏎[logo]: x", "x", "«![new][logo]»⏎⏎[logo]: x")]
    [InlineData("<p>⏎‸<img src='x' width=9>⏎</p>", "x", "<p>⏎«<img src='x' width=9 alt=\"new\">»⏎</p>")]
    public void A_changed_image_keeps_the_rest_of_its_spelling(string before, string address, string after)
    {
        var text = MarkedText.Parse(before);

        Assert.Equal(
            after,
            text.After(
                ImageEdits.Change(text.Document, ImageEdits.At(text.Document, text.Selection.Head), address, "new")));
    }

    [Theory]
    [InlineData("a [‸![b](x)](u) c", "a ‸ c")]
    [InlineData("a⏎⏎‸![b](x)⏎⏎c", "a⏎⏎‸c")]
    public void A_removed_image_takes_along_what_held_nothing_else(string before, string after)
    {
        var text = MarkedText.Parse(before);

        Assert.Equal(
            after, text.After(ImageEdits.Remove(text.Document, ImageEdits.At(text.Document, text.Selection.Head))));
    }

    [Theory]
    [InlineData("a‸b", "**x.**", "a**x**.‸b")]
    [InlineData("**bo‸ld**", "**x** y", "**box y‸ld**")]
    [InlineData("[li‸nk](u)", "[x](v)", "[li](u)[x](v)‸[nk](u)")]
    [InlineData("2*‸", "a*b", "2\\*a*b‸")]
    [InlineData("a ‸⏎⏎[r]: /u", "[r] ", "a [r] ‸⏎⏎[r]: /u")]
    [InlineData("# He‸ad", "a  ⏎b", "# Hea<br>b‸ad")]
    [InlineData("> a‸", "b  ⏎c", "> ab  ⏎> c‸")]
    [InlineData("one ‸two", "a⏎⏎# b⏎⏎c", "one a⏎⏎# b⏎⏎c‸two")]
    [InlineData("**one ‸two** - x", "# b", "**one**⏎⏎# b‸⏎⏎**two** - x")]
    [InlineData("one‸ - two", "# b", "one⏎⏎# b‸⏎⏎\\- two")]
    [InlineData("‸one", "- a⏎- b", "- a⏎- b‸⏎⏎one")]
    [InlineData("one⏎‸⏎two", "|a|⏎|-|", "one⏎⏎|a|⏎|-|‸⏎⏎two")]
    [InlineData("- a‸⏎- b", "```js⏎x⏎```", "- a⏎⏎  ```js⏎  x⏎  ```‸⏎- b")]
    [InlineData("1. ‸⏎2. z", "- a⏎- b", "1. a⏎2. b‸⏎3. z")]
    [InlineData("call ‸ now", "```⏎a*b⏎```", "call `a*b`‸ now")]
    [InlineData("| a‸ |⏎|---|", "# x|y⏎⏎- `p|q`⏎- z", "| ax\\|y<br>• `p\\|q`<br>• z‸ |⏎|---|")]
    [InlineData("`a‸b`", "*x*", "`a*x*‸b`")]
    public void Pasted_Markdown_is_fitted_to_where_it_lands(string before, string markdown, string after)
    {
        var text = MarkedText.Parse(before);

        Assert.Equal(
            after, text.After(PasteEdits.Insert(text.Document, text.Selection.Head, markdown.Replace('⏎', '\n'))));
    }

    [Fact]
    public void GitHub_shows_the_text_around_a_paste_and_the_pasted_text_and_nothing_else()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        var cases = new Cases(2000);
        foreach (RandomMarkdown random in cases.Seeds())
        {
            string text = random.Tidy(2);
            string pasted =
                random.Tidy(random.Random.Next(1, 3)).Replace(RandomMarkdown.Definitions, "", StringComparison.Ordinal);
            var document = MarkdownDocument.Parse(text, Schema.Gfm);
            int caret = random.Selection(text[..^RandomMarkdown.Definitions.Length]).Head;
            if (PasteEdits.IsVerbatim(document, caret))
            {
                cases.LeaveOut("the caret is in code or an address");
                continue;
            }

            bool isTable =
                MarkdownDocument.Parse(pasted, Schema.Gfm).Blocks.ToList() is [var only] && only.Type == Nodes.Table;
            if (isTable && document.LineAt(caret).Block?.Type == Nodes.Table)
            {
                cases.LeaveOut("a table is pasted into a table, whose cells it is meant to overwrite");
                continue;
            }

            string result = document.Apply(PasteEdits.Insert(document, caret, pasted).Changes).ToString();
            bool isRight =
                Signs(result) == string.Concat((Signs(text) + Signs(pasted + RandomMarkdown.Definitions)).Order());
            cases.Judge(isRight ? null : "other text", text.Insert(caret, "‸"), pasted, result);
        }

        TestContext.Current.TestOutputHelper!.WriteLine(cases.ToString());
        cases.AssertHeld(leastJudged: 1600);

        // In a cell items get their markers as text, and in a quote cmark-gfm misses tasks.
        static string Signs(string markdown) =>
            string.Concat(Regex.Replace(GitHub.Html(markdown), @"<[^>]*>|\[ \]|[\s•☐☑\d.]", "").Order());
    }

    [Theory]
    [InlineData("# Plan", true)]
    [InlineData("- milk\n- eggs", true)]
    [InlineData("> said", true)]
    [InlineData("see [this](https://a.test)", true)]
    [InlineData("a **bold** word, and `code`.", true)]
    [InlineData("```\nx = 1;\n```", true)]
    [InlineData("|a|\n|-|", true)]
    [InlineData("3*4*5 and C:\\kim\\.config", false)]
    [InlineData("def __init__(self):\n    x = a*b*c", false)]
    [InlineData("# set up\nimport os\nx = 1", false)]
    [InlineData("see https://a.test/x", false)]
    [InlineData("table[row](call)", false)]
    [InlineData("Yours,\n--", false)]
    public void Text_is_plainly_Markdown_only_by_a_clear_sign(string text, bool expected) =>
        Assert.Equal(expected, PasteEdits.IsPlainlyMarkdown(text));
}
