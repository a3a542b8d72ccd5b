using System.Text;
using System.Text.RegularExpressions;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Kit.Tests.Scenes;
using EditorTooltips.Plugins.Paste;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Paste;

public sealed class HtmlPasteTests
{
    private static readonly (string Html, string Markdown)[] Conversions =
    [
        ("<p><b>well-</b>known and <i>a </i>b</p>", "<strong>well-</strong>known and *a* b"),
        ("<b><i>a</i> b</b><i> c</i>", "***a* b** *c*"),
        (
            "<span style='font-weight:700'>a</span> <span style='text-decoration:line-through;font-style:italic'>b</span>",
            "**a** ~~*b*~~"),
        (
            "<p>snake_case, 2 * 3, ~5, AT&amp;T, &amp;amp; and $3 or $4</p>",
            "snake_case, 2 * 3, ~5, AT&T, \\&amp; and $3 or $4"),
        ("<p>1. a<br>- b<br>===<br>$x$</p>", "1\\. a  ⏎\\- b  ⏎\\===  ⏎\\$x\\$"),
        ("<p>see https://a.test/a_b, www.b.test/*c*</p>", "see https://a.test/a_b, www\\.b.test/\\*c\\*"),
        (
            "Hi!<a href='a b' title='\"t\"'>[x]</a> <a href='https://a.test'>https://a.test</a>",
            "Hi\\![\\[x\\]](<a b> \"\\\"t\\\"\") <https://a.test>"),
        (
            "<a href=' java&#9;script:x()'>a</a> <img src='data:text/html,x' alt='b'><style>c</style><p hidden>d</p>",
            "a b"),
        ("<a href='u'><img src='i.png' alt='a*b'></a>", "[![a\\*b](i.png)](u)"),
        ("<h2 style='font-weight:600'>C # <code>a`b</code> #</h2><hr>", "## C # ``a`b`` \\#⏎⏎---"),
        (
            "<ol start=9><li><p>a</p></li><li><p>b</p><ul><li><input type=checkbox checked> c</ul></ol><ol><li>d</ol>",
            "9. a⏎10. b⏎    - [x] c⏎⏎1) d"),
        (
            "<blockquote><p>a</p><pre><code class='language-js'>```\n\n  x\n</code></pre></blockquote>",
            "> a⏎>⏎> ````js⏎> ```⏎>⏎>   x⏎> ````"),
        ("<div class='highlight highlight-source-python'><pre><span>a</span> = 1</pre></div>", "```python⏎a = 1⏎```"),
        (
            "<table><tr><th colspan=2 align=center>a|b<tr><td rowspan=2>c<br>d<td><ul><li>e</ul><tr><td>f</table>",
            "| a\\|b |  |⏎| :-: | --- |⏎| c<br>d | • e |⏎|  | f |"),
        (
            "<math><mi>x</mi><annotation encoding='application/x-tex'>x_1</annotation></math><span class=katex-html>x",
            "$`x_1`$"),
        ("<table><tr><td>one cell</td></tr></table>", "one cell"),
        (
            "<div style='font-family:Menlo;white-space:pre'><div># Plan</div><br><div>- **a**</div></div>",
            "# Plan⏎⏎- **a**"),
        (
            "<div style='font-family:Menlo;white-space:pre'><div># add</div><br><div>x = 1</div></div>",
            "```⏎# add⏎⏎x = 1⏎```"),
        ("<p style='font-family:monospace'>prose</p><dl><dt>a<dd>b</dl>", "prose⏎⏎a⏎⏎b"),
        (
            "<p style='mso-list:l0 level1'><span style='mso-list:Ignore'>3.</span>a<p style='mso-list:l0 level3'><span style='mso-list:Ignore'>o</span>b",
            "3. a⏎   - b"),
    ];

    [AvaloniaFact]
    public async Task Html_becomes_the_Markdown_that_a_careful_person_would_write_in_one_undo_step()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        var failures = new Failures();
        foreach ((string html, string markdown) in Conversions)
        {
            scene.Load("");
            await new SceneActions(scene).PasteAsync("plain", html);
            if (scene.Text != markdown.Replace('⏎', '\n'))
                failures.Add(html, markdown, scene.Text);
            scene.Window.Press("Ctrl+Z");
            Assert.Equal("", scene.Text);
        }

        failures.AssertNone();
    }

    [AvaloniaTheory]

    [InlineData(
        "HTML Format",
        "utf-8",
        "Version:0.9\r\nStartHTML:0000000097\r\nSourceURL:https://a.test\r\n<html><body><!--StartFragment--><b>é好</b><!--EndFragment--></body></html>\0junk")]
    [InlineData("public.html", "utf-8", "<b>é好</b>")]
    [InlineData("text/html", "utf-16", "\uFEFF<b>é好</b>")]
    [InlineData("text/html", "utf-16", "<b>é好</b>\0")]
    public async Task Each_systems_format_is_read(string format, string encoding, string html)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        var data = new DataTransfer();
        data.Add(
            DataTransferItem.Create(
                DataFormat.CreateBytesPlatformFormat(format), Encoding.GetEncoding(encoding).GetBytes(html)));
        await scene.Window.Clipboard.SetDataAsync(data);

        scene.Window.Press("Ctrl+V");

        Assert.Equal("**é好**", scene.Text);
    }

    [AvaloniaTheory]
    [InlineData("<div>", 201)]
    [InlineData("<div>", 100_000)]
    [InlineData("<p>0123456789abcdefghijklmnopqrstuvwxyz</p>", 500_000)]
    public async Task Html_past_a_limit_is_pasted_as_its_text_with_a_message(string piece, int count)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();

        await new SceneActions(scene)
            .PasteAsync("plain", string.Concat(Enumerable.Repeat(piece, count)) + "<b>deep</b>");

        Assert.Equal("plain", scene.Text);
        await scene.FindAsync(PasteWords.TooComplex.Light);
        scene.Wait(10_000);
        Assert.Null(scene.Named(PasteWords.TooComplex.Light));
    }

    [AvaloniaFact]
    public async Task A_long_page_arrives_where_it_was_pasted_with_the_documents_line_endings()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("a\r\n\r\n‸");

        await new SceneActions(scene)
            .PasteAsync(null, string.Concat(Enumerable.Repeat("<p>some <b>bold</b> text</p>", 6000)));

        Assert.Equal("a" + string.Concat(Enumerable.Repeat("\r\n\r\nsome **bold** text", 6000)), scene.Text);
    }

    [AvaloniaFact]
    public async Task A_plugin_sees_the_whole_clipboard_and_an_older_one_still_gets_its_text_first()
    {
        var seen = new List<string>();
        using SceneWindow scene = await SceneWindow.OpenAsync(editor => editor.Configure(ctx => ctx.Add(EditorSlices.PluginSpecs, new PluginSpec
        {
            Props = new EditorProps
            {
                HandleClipboard = (_, content) => Note(content.Html, takes: false),
                HandlePaste = (_, text) => Note(text, takes: true),
            },
        })));

        await new SceneActions(scene).FillClipboardAsync("x", "<b>x</b>");
        scene.Window.Press("Ctrl+V");

        Assert.Equal(["<b>x</b>", "x"], seen);
        Assert.Equal("", scene.Text);

        bool Note(string what, bool takes)
        {
            seen.Add(what);
            return takes;
        }
    }

    [AvaloniaFact]
    public async Task GitHub_reads_a_document_that_was_exported_and_pasted_back_as_the_export_says()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        using SceneWindow scene = await SceneWindow.OpenAsync();
        var cases = new Cases(400);
        foreach (RandomMarkdown random in cases.Seeds())
        {
            string html = MarkdownDocument.Parse(random.Tidy(3), Schema.Gfm).ToHtml();
            scene.Control.Mode = random.Pick([EditorMode.Live, EditorMode.Rich]);
            scene.Load("");

            await new SceneActions(scene).PasteAsync(null, html);

            bool readsAlike = Seen(GitHub.OnOneLine(html)) == Seen(GitHub.Html(scene.Text));
            cases.Judge(readsAlike ? null : "reads otherwise", html, scene.Text);
        }

        cases.AssertHeld(leastJudged: 400);
    }

    /// <summary>
    /// The blocks, and each letter with its marks and link. Not whether a list is loose, nor how marks nest.
    /// </summary>
    private static string Seen(string html)
    {
        // GitHub links any bare address, and a careful person leaves it bare.
        html = Regex.Replace(html, """<a href="(?:http://)?([^"]+)">\1</a>""", "<a>$1</a>");

        var seen = new StringBuilder();
        var open = new List<(string Name, string Tag)>();
        foreach (Match token in Regex.Matches(html, @"<(/?)(\w+)[^>]*>|\S"))
        {
            string name = token.Groups[2].Value is "b" ? "strong" : token.Groups[2].Value;

            // As in a browser, a link ends where another starts.
            if (name == "a")
                open.RemoveAll(tag => tag.Name == "a");
            if (name is not ("strong" or "em" or "del" or "a" or "code"))
                seen.Append(name == "p" ? "" : token.Value + (name is "" or "img" ? string.Concat(Formats()) : ""));
            else if (token.Groups[1].Length == 0 && token.Value != "<a>")
                open.Add((name, name == "a" ? Uri.UnescapeDataString(token.Value) : name));
            else if (name != "a")
                open.RemoveAt(open.FindLastIndex(tag => tag.Name == name));
        }

        return seen.ToString();

        IEnumerable<string> Formats() => open.GroupBy(tag => tag.Name).Select(same => same.Last().Tag).Order();
    }
}
