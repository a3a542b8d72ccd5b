using Markdig;
using Markdig.Extensions.Mathematics;

namespace EditorTooltips.Documents.Tests;

public sealed class SyntaxTests
{
    [Theory]
    [InlineData("- a [x](y) b", "x", "y", LinkKind.Inline)]
    [InlineData("- [x](y)", "x", "y", LinkKind.Inline)]
    [InlineData("[a](<b c>)", "a", "b c", LinkKind.Inline)]
    [InlineData("[![i](p.png)](u)", "![i](p.png)", "u", LinkKind.Inline)]
    [InlineData("a [text][r]\n\n[r]: /u", "text", "/u", LinkKind.Reference)]
    [InlineData("a [r]\n\n[r]: /u", "r", "/u", LinkKind.Reference)]
    [InlineData("a <https://a.test> b", "https://a.test", "https://a.test", LinkKind.Autolink)]
    [InlineData("a www.a.test/x. b", "www.a.test/x", "http://www.a.test/x", LinkKind.Bare)]
    [InlineData("to me@a.test.", "me@a.test", "mailto:me@a.test", LinkKind.Bare)]
    public void A_link_knows_its_text_and_address(string markdown, string text, string url, LinkKind kind)
    {
        SyntaxNode link = Find(markdown, Nodes.Link);

        Assert.Equal((text, url, kind), (markdown[link.Content.From..link.Content.To], link.Url, link.LinkKind.Value));
    }

    [Fact]
    public void Emphasis_across_quoted_lines_does_not_show_the_quotes_marker()
    {
        const string markdown = "> *a\n> b*";

        Assert.Equal([new(2, 3), new SourceRange(8, 9)], Find(markdown, Marks.Italic).Markup);
        Assert.Equal("a\nb", MarkdownDocument.Parse(markdown, Schema.Gfm).GetVisibleText(new SourceRange(0, markdown.Length)));
    }

    [Theory]
    [InlineData("- a\n  - ")]
    [InlineData("1. a\n   1. ")]
    public void An_empty_item_can_start_a_sublist_under_an_items_text(string markdown)
    {
        var document = MarkdownDocument.Parse(markdown, Schema.Gfm);

        Assert.Equal(Nodes.Paragraph, document.LineAt(0).Block.Type);
        Assert.Equal(2, document.LineAt(markdown.Length).Prefixes.Count);
    }

    [Fact]
    public void A_lazy_line_in_a_footnote_is_no_underline() => Assert.Equal(new SourceRange(6, 11), Find("[^n]: a\n===", Nodes.Paragraph).Range);

    [Fact]
    public void Headings_get_the_anchors_that_GitHub_gives_them() => Assert.Equal(
        ["hello-world", "hello-world-1", "café--code", "你好"],
        MarkdownDocument.Parse("# Hello, *World*!\n\nHello World\n---\n> ## Café & `code`\n# 你好", Schema.Gfm).Headings.Select(heading => heading.Slug));

    [Theory]
    [InlineData("a\r\nb\nc", "\r\n")]
    [InlineData("a\r", "\r")]
    [InlineData("a", "\n")]
    public void New_lines_end_as_the_first_does(string markdown, string ending) => Assert.Equal(ending, MarkdownDocument.Parse(markdown, Schema.Gfm).LineEnding);

    [Fact]
    public void A_schema_can_add_a_mark_and_a_node_of_a_Markdig_extension()
    {
        var highlight = new MarkType("highlight", "==", htmlTags: ["mark"]);
        var math = new NodeType("math", builder => builder.UseMathematics(), parsed => parsed is MathInline);

        var document = MarkdownDocument.Parse("==a== $x<y$", new Schema([.. Schema.Gfm.Types, highlight, math]));

        Assert.Equal([highlight, math], document.Blocks.Single().Children.Select(node => node.Type));
        Assert.Equal("<p><mark>a</mark> <span class=\"math\">\\(x&lt;y\\)</span></p>\n", document.ToHtml());
    }

    private static SyntaxNode Find(string markdown, SyntaxType type) =>
        MarkdownDocument.Parse(markdown, Schema.Gfm).NodesIn(new SourceRange(0, markdown.Length)).First(node => node.Type == type);
}
