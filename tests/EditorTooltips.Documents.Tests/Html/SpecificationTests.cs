using System.Net;
using System.Text.RegularExpressions;
using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

public sealed partial class SpecificationTests
{
    public SpecificationTests() => Assert.SkipUnless(SpecExample.ArePresent, SpecExample.AbsentReason);

    private static IEnumerable<(SpecExample Example, Schema Schema)> Examples =>
        SpecExample.CommonMark().Select(example => (example, Schema.CommonMark)).Concat(SpecExample.Gfm().Select(example => (example, Schema.Gfm)));

    [Fact]
    public void Every_example_without_raw_html_exports_as_the_specification_says()
    {
        var failures = new Failures();
        int compared = 0;
        foreach ((SpecExample example, Schema schema) in Examples)
        {
            var document = MarkdownDocument.Parse(example.Markdown, schema);
            if (HasRawHtml(document))
                continue;
            compared++;
            if (document.ToHtml() != example.Html)
                failures.Add(example.Example, example.Markdown, example.Html, document.ToHtml());
        }

        failures.AssertNone();
        Assert.True(compared > 590, $"Only {compared} examples were compared.");
    }

    [Fact]
    public void An_example_with_raw_html_differs_only_by_its_escaping()
    {
        var failures = new Failures();
        foreach (SpecExample example in SpecExample.CommonMark())
        {
            string html = MarkdownDocument.Parse(example.Markdown, Schema.CommonMark).ToHtml();
            if (Loose(html) != Loose(example.Html))
                failures.Add(example.Example, example.Markdown, example.Html, html);
        }

        failures.AssertNone();

        static string Loose(string html) => ParagraphTagsAndSpace().Replace(WebUtility.HtmlDecode(WebUtility.HtmlDecode(html)), "");
    }

    [Fact]
    public void An_example_means_the_same_wherever_in_it_the_parser_pauses_and_whatever_its_line_endings()
    {
        var failures = new Failures();
        foreach ((SpecExample example, Schema schema) in Examples)
        {
            string expected = MarkdownDocument.Parse(example.Markdown, schema).ToHtml();
            foreach (string ending in new[] { "\r\n", "\r" })
            {
                if (MarkdownDocument.Parse(example.Markdown.Replace("\n", ending), schema).ToHtml() != expected)
                    failures.Add(example.Example, example.Markdown, ending);
            }

            // The parser pauses at the first line after 512 characters, provided that as much again follows.
            string text = $"{example.Markdown}\n{new string('y', 1100)}";
            expected = MarkdownDocument.Parse(text, schema).ToHtml();
            for (int at = 0; at < Math.Min(500, example.Markdown.Length); at = example.Markdown.IndexOf('\n', at) + 1)
            {
                string padding = new('x', 509 - at), html = MarkdownDocument.Parse($"# {padding}\n{text}", schema).ToHtml();
                if (html != $"<h1>{padding}</h1>\n{expected}")
                    failures.Add(example.Example, at, example.Markdown, expected.Replace("yy", ""), html[(519 - at)..].Replace("yy", ""));
            }
        }

        failures.AssertNone();
    }

    [Fact]
    public void The_visible_text_of_an_example_is_the_text_of_its_html()
    {
        var failures = new Failures();
        foreach ((SpecExample example, Schema schema) in Examples)
        {
            var document = MarkdownDocument.Parse(example.Markdown, schema);
            var all = new SourceRange(0, document.Length);
            Assert.Equal(example.Markdown, document.ToString());
            if (HasRawHtml(document) || document.NodesIn(all).Any(node => node.Type == Nodes.Image || node.Type == Nodes.Table))
                continue;
            string expected = Collapse(WebUtility.HtmlDecode(Tag().Replace(example.Html, "")));
            if (Collapse(document.GetVisibleText(all)) != expected)
                failures.Add(example.Example, example.Markdown, expected, document.GetVisibleText(all));
        }

        failures.AssertNone();

        static string Collapse(string text) => string.Join(' ', text.Split([' ', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries));
    }

    private static bool HasRawHtml(MarkdownDocument document) =>
        document.NodesIn(new SourceRange(0, document.Length)).Any(node => node.Type == Nodes.HtmlBlock || node.Type == Nodes.HtmlInline);

    [GeneratedRegex(@"</?p>|\s")]
    private static partial Regex ParagraphTagsAndSpace();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
