using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

/// <summary>What one keystroke costs, counted in characters parsed and bytes allocated.</summary>
public sealed class WorkTests
{
    private const int Screen = 1500;

    public static TheoryData<string> Shapes => ["notes", "list", "numbered list", "table", "definitions", "quote", "code"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_keystroke_in_the_middle_reparses_only_the_lines_around_it(string shape)
    {
        var document = MarkdownDocument.Parse(TextOf(shape), Schema.Gfm);
        int offset = document.Text.LineAt(document.Length / 2).To;
        for (int key = 0; key < 3; key++)
            (document, _) = Type(document, offset++, "x");

        (MarkdownDocument after, long bytes) = Type(document, offset, "x");

        Assert.InRange(after.CharactersParsed, 1, 4000);
        Assert.InRange(bytes, 1, 200_000);
    }

    [Theory]
    [InlineData("table", 1001)]
    [InlineData("list", 10_000)]
    [InlineData("quote", 5000)]
    public void A_long_block_is_one_block_with_all_its_children(string shape, int children) =>
        Assert.Equal(children, MarkdownDocument.Parse(TextOf(shape) + "# End", Schema.Gfm).Blocks.First().Children.Count);

    [Fact]
    public void A_new_item_in_a_long_numbered_list_reparses_only_what_is_looked_at()
    {
        var document = MarkdownDocument.Parse(TextOf("numbered list"), Schema.Gfm);
        (document, _) = Type(document, document.Text.LineAt(0).To, "\n2. new");

        Assert.InRange(document.CharactersParsed, 1, 8000);
        Assert.Equal(10_001, document.LineAt(document.Length - 2).Prefixes[0].Node.Number);
    }

    [Fact]
    public void Enter_at_the_top_of_a_long_numbered_list_renumbers_all_of_it()
    {
        static string Numbered(IEnumerable<string> items) => string.Concat(items.Select((item, index) => $"{index + 1}. {item}\n"));
        string[] items = [.. Enumerable.Range(0, 10_000).Select(index => $"item {index}")];
        var document = MarkdownDocument.Parse(Numbered(items), Schema.Gfm);

        DocumentEdit edit = KeyEdits.Enter(document, TextSelection.Caret(document.Text.LineAt(0).To));

        Assert.Equal(Numbered([items[0], "", .. items[1..]]), document.Apply(edit.Changes).ToString());
    }

    [Fact]
    public void Opening_a_fence_on_the_first_line_parses_a_screenful()
    {
        var document = MarkdownDocument.Parse(TextOf("list"), Schema.Gfm);

        (document, _) = Type(document, 0, "```\n");

        Assert.InRange(document.CharactersParsed, 1, 8000);
        Assert.Equal(document.Length, document.LineAt(0).Block.Range.To);
        Assert.InRange(document.CharactersParsed, 1, 16_000);
    }

    [Theory]
    [InlineData("[", 20_000)]
    [InlineData("*a ", 20_000)]
    [InlineData(">", 200)]
    [InlineData("- ", 5000)]
    [InlineData("word ", 40_000)]
    public void A_block_that_is_too_deep_or_costly_stays_editable_source_and_its_neighbours_keep_their_marks(string unit, int count)
    {
        string odd = string.Concat(Enumerable.Repeat(unit, count)) + "x";
        var document = MarkdownDocument.Parse($"*a*\n\n{odd}\n\n*b*", Schema.Gfm);

        (document, _) = Type(document, 5 + odd.Length, "y");

        Assert.Equal([Nodes.Paragraph, Nodes.Source, Nodes.Paragraph], document.Blocks.Select(block => block.Type));
        Assert.Equal($"a\n{odd}y\nb", document.GetVisibleText(new SourceRange(0, document.Length)));
        Assert.Empty(document.Blocks.ElementAt(1).Children);
    }

    [Fact]
    public void Inlines_past_Markdigs_depth_limit_keep_their_text_and_are_not_parsed_again_for_a_key_elsewhere()
    {
        string odd = string.Concat(Enumerable.Repeat("*a _b ", 300)) + string.Concat(Enumerable.Repeat(" b_ a*", 300));
        var document = MarkdownDocument.Parse($"{odd}\n\n{TextOf("list")}", Schema.Gfm);
        Assert.Equal(odd, document.GetVisibleText(new SourceRange(0, odd.Length)));

        document = document.Apply(new ChangeSet(new TextEdit(document.Length, document.Length, "x")));

        Assert.Empty(document.Blocks.First().Children);
        Assert.Equal(0, document.CharactersParsed);
    }

    private static string TextOf(string shape) => shape switch
    {
        "notes" => new RandomMarkdown(1).Tidy(8000),
        "list" => Lines(10_000, i => $"- item **{i}** of many"),
        "numbered list" => Lines(10_000, i => $"{i + 1}. item {i} of many"),
        "table" => "| a | b |\n|---|---|\n" + Lines(1000, i => $"| row number {i} | *and its second cell* |"),
        "definitions" => Lines(5000, i => $"[label {i}]: https://example.com/{i}"),
        "quote" => Lines(5000, i => $"> Paragraph {i} of a quote.\n>"),
        _ => "```\n" + Lines(10_000, i => $"var x = {i};") + "```\n",
    };

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    /// <summary>Edits, and then reads a screenful of nodes, as a view does.</summary>
    private static (MarkdownDocument Document, long Bytes) Type(MarkdownDocument document, int offset, string text)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        document = document.Apply(new ChangeSet(new TextEdit(offset, offset, text)));
        Assert.NotEmpty(document.NodesIn(new SourceRange(Math.Max(0, offset - (Screen / 2)), Math.Min(document.Length, offset + (Screen / 2)))).ToList());
        return (document, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
