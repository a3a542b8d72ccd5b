namespace EditorTooltips.Documents.Tests;

public sealed class HtmlTests
{
    [Theory]
    [InlineData("<script>alert(1)</script>", "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>")]
    [InlineData("a <img src=x onerror=y>", "<p>a &lt;img src=x onerror=y&gt;</p>")]
    [InlineData("a <b onclick=x>b</b>", "<p>a &lt;b onclick=x&gt;b&lt;/b&gt;</p>")]
    [InlineData("<B>a</B> <kbd>b</kbd><br>c", "<p><b>a</b> <kbd>b</kbd><br />c</p>")]
    [InlineData("```\"><x\n```", "<pre><code class=\"language-&quot;&gt;&lt;x\"></code></pre>")]
    public void Raw_html_is_escaped_except_for_plain_inline_tags(string markdown, string html) => Assert.Equal(html, Export(markdown));

    [Theory]
    [InlineData("[a](javascript:x)", "<p><a>a</a></p>")]
    [InlineData("[a](< JaVa&#9;Script:x>)", "<p><a>a</a></p>")]
    [InlineData("<vbscript:x>", "<p><a>vbscript:x</a></p>")]
    [InlineData("[a]\n\n[a]: data:text/html,x", "<p><a>a</a></p>")]
    [InlineData("![a](data:image/svg+xml,x)", "<p><img alt=\"a\" /></p>")]
    [InlineData("![a](data:image/png;base64,AA)", "<p><img src=\"data:image/png;base64,AA\" alt=\"a\" /></p>")]
    public void Script_addresses_are_dropped(string markdown, string html) => Assert.Equal(html, Export(markdown));

    [Fact]
    public void A_heading_that_the_document_links_to_gets_an_id() =>
        Assert.Equal("<h1>A</h1>\n<h1 id=\"b-c\">B c</h1>\n<p><a href=\"#b-c\">x</a></p>", Export("# A\n# B c\n[x](#b-c)"));

    [Fact]
    public void Front_matter_is_left_out_and_footnotes_come_last() => Assert.Equal(
        "<p>a<sup class=\"footnote-ref\"><a href=\"#fn-1\" id=\"fnref-1\">1</a></sup></p>\n<section class=\"footnotes\">\n<ol>\n<li id=\"fn-1\">\n<p>note</p>\n"
        + "<a href=\"#fnref-1\" class=\"footnote-backref\">↩</a>\n</li>\n</ol>\n</section>",
        Export("---\ntitle: x\n---\n[^n]: note\n\na[^n]"));

    [Theory]
    [InlineData("a **bcd** e", 5, 11, "<p><strong>cd</strong> e</p>\n")]
    [InlineData("1. a\n2. b\n3. c\n\nd", 8, 14, "<ol start=\"2\">\n<li>b</li>\n<li>c</li>\n</ol>\n")]
    [InlineData("[a][r] b\n\n[r]: /u", 0, 6, "<p><a href=\"/u\">a</a></p>\n")]
    [InlineData("```\nab\ncd\n```", 5, 8, "<pre><code>b\nc\n</code></pre>\n")]
    public void A_range_keeps_the_blocks_and_marks_around_it(string markdown, int from, int to, string html) =>
        Assert.Equal(html, MarkdownDocument.Parse(markdown, Schema.Gfm).ToHtml(new SourceRange(from, to)));

    private static string Export(string markdown) => MarkdownDocument.Parse(markdown, Schema.Gfm).ToHtml().TrimEnd('\n');
}
