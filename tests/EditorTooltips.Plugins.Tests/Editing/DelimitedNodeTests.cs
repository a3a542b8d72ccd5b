using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Editing;

public class DelimitedNodeTests
{
    private static readonly NodeType Wiki = NodeType.Between("wiki", "[[", "]]");

    [Theory]
    [InlineData("a [[b *c* <d>]] e", "a <span class=\"wiki\">b *c* &lt;d&gt;</span> e")]
    [InlineData("[[a [[b]]", "[[a <span class=\"wiki\">b</span>")]
    [InlineData("[[[a]]]", "[<span class=\"wiki\">a</span>]")]
    [InlineData("**[[a]]**", "<strong><span class=\"wiki\">a</span></strong>")]
    [InlineData("[[a\nb]] [[]] [[ ]]", "[[a\nb]] [[]] [[ ]]")]
    [InlineData("`[[a]]` \\[[a]]", "<code>[[a]]</code> [[a]]")]
    public void It_is_plain_text_between_its_delimiters_on_one_line(string markdown, string html) =>
        Assert.Equal($"<p>{html}</p>\n", MarkdownDocument.Parse(markdown, new Schema([.. Schema.Gfm.Types, Wiki])).ToHtml());

    [Theory]
    [InlineData("", "]]")]
    [InlineData("[ [", "]]")]
    [InlineData("\\(", ")")]
    public void A_delimiter_that_cannot_work_is_refused(string opening, string closing) =>
        Assert.Throws<ArgumentException>(() => NodeType.Between("x", opening, closing));

    [AvaloniaFact]
    public async Task Its_markup_shows_only_at_the_caret()
    {
        await using TestEditor test = await OpenAsync("‸a [[b]] c");
        Assert.Equal("a b c", test.Drawn);
        test.Select(5);
        Assert.Equal("a [[b]] c", test.Drawn);
    }

    [AvaloniaTheory]
    [InlineData("«a [[b»c]] d", "Delete", "[[c]] d")]
    [InlineData("a [[b«c]] d»", "Delete", "a [[b]]")]
    [InlineData("a [[«bc»]] d", "Delete", "a  d")]
    [InlineData("[[a«b]] [[c»d]]", "Delete", "[[a]][[d]]")]
    [InlineData("a [[b«c»]] d", "Ctrl+B", "a **[[bc]]** d")]
    [InlineData("«a [[b»c]] d", "Ctrl+B", "**a [[bc]]** d")]
    [InlineData("a [[b‸c]] d", "Enter", "a [[bc]]\n d")]
    [InlineData("a [[bc‸]] d", "Enter", "a [[bc]]\n d")]
    public async Task Edits_keep_its_delimiters_paired(string before, string key, string after)
    {
        await using TestEditor test = await OpenAsync(before);
        test.Press(key);
        Assert.Equal(after, test.Text);
    }

    [AvaloniaTheory]
    [InlineData("a ‸", "[[b c]] d", "a [[b c]] d", "a b c d")]
    [InlineData("‸", "[[__init__]].", "[[__init__]].", "__init__.")]
    [InlineData("**a ‸b**", "[[c]]", "**a [[c]]b**", "a cb")]
    [InlineData("‸", "[[a [[😀]]", "[[a [[😀]]", "[[a 😀")]
    [InlineData("‸", "[[ ]]", "[[ ]]", "[[ ]]")]
    [InlineData("`a ‸b`", "[[c]]", "`a [[c]]b`", "a [[c]]b")]
    [InlineData("[[a‸b]]", "*", "[[a*b]]", "a*b")]
    public async Task In_Rich_mode_typing_its_delimiters_makes_it(string before, string typed, string source, string drawn)
    {
        await using TestEditor test = await OpenAsync(before);
        test.SetOptions(options => options with { Mode = EditorMode.Rich });
        test.Type(typed);
        Assert.Equal(source, test.Text);
        Assert.Equal(drawn, test.View.State.Document.GetVisibleText(new SourceRange(0, source.Length)));
    }

    [AvaloniaFact]
    public async Task In_Rich_mode_Backspace_straight_after_gives_the_brackets_back_as_text()
    {
        await using TestEditor test = await OpenAsync("a ‸");
        test.SetOptions(options => options with { Mode = EditorMode.Rich });
        test.Type("[[b]]");
        Assert.Equal("a b", test.Drawn);
        test.Press("Back");
        Assert.Equal("<p>a [[b]]</p>\n", test.View.State.Document.ToHtml());
    }

    private static Task<TestEditor> OpenAsync(string marked) => TestEditor.OpenAsync(marked, editor =>
        editor.UseGfm().Configure(ctx => ctx.Add(EditorSlices.Syntax, SyntaxSpec.Span(Wiki, new TextStyle()))));
}
