using System.Text.RegularExpressions;
using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

/// <summary>Marks on whole words of plain text, which are written without asking the parser.</summary>
public sealed class WordMarkTests
{
    private const string Words = "Some wörds";

    private static readonly string[] Neighbours =
    [
        "a", "b,", "7", "*", "**", "*c", "d*", "**e", "f**", "_g", "h_", "~~i", "j~~", "~k", "`", "`l`", "*m*", "**n**", "\\", "\\*", "&", "&amp;",
        "[", "]", "\\]", "[o]", "[p](", "[q](/r)", ")", "!", "www.s.test", "t@u.test", "|", ":", "\n", "\n\n", "\n- ", "\n> ", "\n1. ", "\r\n",
        "<", "<v", ">", "<w x='", "'>", "\"", "\n|-|\n", "\n===\n", "\n\n[a Some wörds a]: /y\n\n", "[a", "a]",
    ];

    [Theory]
    [InlineData("«one two» three", "**«one two»** three")]
    [InlineData("one **«two»**.", "one «two».")]
    [InlineData("> one⏎> «two», three", "> one⏎> **«two»**, three")]
    [InlineData("one __«two»__ three", "one «two» three")]
    [InlineData("one **«two» three**", "one «two» **three**")]
    [InlineData("**one**« two»", "**one** **«two»**")]
    [InlineData("**«1»**. two", "«1»\\. two")]
    [InlineData("[a **«b»** c]⏎⏎[a b c]: /u", "\\[a «b» c]⏎⏎[a b c]: /u")]
    [InlineData("[a > **«b»** c]⏎⏎[a > b c]: /u", "\\[a > «b» c]⏎⏎[a > b c]: /u")]
    public void Bold_goes_on_and_comes_off_and_makes_no_other_markup(string before, string after)
    {
        var text = MarkedText.Parse(before);

        Assert.Equal(after, text.After(MarkEdits.Toggle(text.Document, text.Selection, Marks.Bold)));
    }

    [Fact]
    public void A_selection_that_was_made_backwards_stays_so()
    {
        var document = MarkdownDocument.Parse("one two three", Schema.Gfm);

        Assert.Equal(new TextSelection(9, 6), MarkEdits.Toggle(document, new TextSelection(7, 4), Marks.Bold).Selection);
    }

    [Fact]
    public void Marking_words_does_not_spell_out_their_paragraph()
    {
        var text = MarkedText.Parse("«one two» " + string.Concat(Enumerable.Repeat("and many more ", 2000)));
        MarkEdits.Toggle(text.Document, text.Selection, Marks.Bold);

        long before = GC.GetAllocatedBytesForCurrentThread();
        MarkEdits.Toggle(text.Document, text.Selection, Marks.Bold);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 * text.Document.Length);
    }

    [Fact]
    public void Among_any_neighbours_GitHub_reads_no_change_but_the_mark()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        (MarkType Mark, string Tag)[] marks = [(Marks.Bold, "strong"), (Marks.Italic, "em"), (Marks.Strikethrough, "del")];
        var failures = new Failures();
        for (int seed = 0; seed < 3000 * Failures.Scale; seed++)
        {
            var random = new Random(seed);
            (MarkType mark, string tag) = marks[seed % marks.Length];
            string delimiter = random.Next(2) == 0 ? mark.Delimiter : "";
            string ending = random.GetItems(["", " ", " ", ". ", ",", "\n"], 1)[0];
            string before = $"{Jumble(random)}{delimiter}«{Words}»{delimiter}{ending}{Jumble(random)}";
            var text = MarkedText.Parse(before);

            string after = text.After(MarkEdits.Toggle(text.Document, text.Selection, mark)) ?? before;

            // An address that the words are written against is a link or not as they are marked.
            string ignored = Regex.IsMatch(before, @"»[*~]*,?(www\.|t@)") ? $"{tag}|a" : tag;
            if (HtmlWithout(ignored, before) != HtmlWithout(ignored, after))
                failures.Add(before, after);
        }

        failures.AssertNone();
    }

    private static string Jumble(Random random) => string.Concat(random.GetItems(Neighbours, random.Next(4)).Select(piece => piece + " "));

    private static string HtmlWithout(string tags, string marked) =>
        Regex.Replace(GitHub.RawHtml(MarkedText.Parse(marked).Document.ToString()), $@"</?({tags})\b[^>]*>", "");
}
