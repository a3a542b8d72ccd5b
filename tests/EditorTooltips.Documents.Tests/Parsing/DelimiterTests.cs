namespace EditorTooltips.Documents.Tests;

public sealed class DelimiterTests
{
    [Theory]
    [InlineData("[[", "link")]
    [InlineData("]", "link")]
    [InlineData("<<", "tag")]
    [InlineData(">>", "quote")]
    [InlineData("&&", "entity")]
    [InlineData("\\", "escape")]
    [InlineData("``", "code")]
    [InlineData("__", "bold")]
    public void A_delimiter_that_cannot_work_is_refused_with_the_reason(string delimiter, string reason) =>
        Assert.Contains(reason, Assert.Throws<ArgumentException>(() => new MarkType("mine", delimiter)).Message, StringComparison.Ordinal);

    [Fact]
    public void Two_marks_cannot_share_a_delimiter()
    {
        var error = Assert.Throws<ArgumentException>(() => new Schema([.. Schema.Gfm.Types, new MarkType("mine", "**")]));

        Assert.Contains("'bold' and 'mine'", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_delimiter_that_is_accepted_marks_a_word()
    {
        string[] accepted = [.. "!\"#$%'()+,-./:;=?@^{|}".SelectMany(sign => new[] { $"{sign}", $"{sign}{sign}" }), "~"];
        foreach (string delimiter in accepted)
        {
            var mark = new MarkType("mine", delimiter);
            var document = MarkdownDocument.Parse($"a {delimiter}b{delimiter} ![c](d)", new Schema([.. Schema.Gfm.Types, mark]));

            Assert.Equal([mark, Nodes.Image], document.Blocks.Single().Children.Select(node => node.Type));
        }
    }
}
