using System.Text.RegularExpressions;
using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

public sealed class BlockMoveTests
{
    private static readonly string[] Samples =
    [
        "text", "two\nlines", "# Title", "Under\n===", "---", "> quote\n> more", "> lazy\nline", "- a\n- b",
        "* c\n  - d", "- loose\n\n- list", "1. one\n2. two",
        "7) seven", "```js\ncode\n\nmore\n```", "    indented", "| a |\n|---|\n| b |", "<div>\nraw\n</div>",
        "[r]: /url", "  spaced", "- [x] done", "-",
    ];

    [Theory]
    [InlineData("a⏎⏎b‸", false, "b‸⏎⏎a")]
    [InlineData("«a⏎⏎b»⏎⏎c⏎", true, "c⏎⏎«a⏎⏎b»⏎")]
    [InlineData("9. a‸⏎   more⏎10. b", true, "9. b⏎10. a‸⏎    more")]
    [InlineData("- a⏎\t- b⏎\t- c‸", false, "- a⏎\t- c‸⏎\t- b")]
    [InlineData("- a‸⏎⏎- b⏎- c", true, "- b⏎⏎- a‸⏎- c")]
    [InlineData("- a⏎⏎text‸⏎⏎- b", true, "- a⏎⏎* b⏎⏎text‸")]
    [InlineData("text⏎⏎- only‸", false, "- only‸⏎⏎text")]
    [InlineData("> a⏎>⏎> b‸", false, "> b‸⏎>⏎> a")]
    [InlineData("x⏎⏎> a‸⏎>⏎> b", false, "> a‸⏎>⏎> b⏎⏎x")]
    [InlineData("a⏎⏎```⏎open‸", false, "```⏎open‸⏎```⏎⏎a")]
    [InlineData("a\r⏎\r⏎b‸\r⏎", false, "b‸\r⏎\r⏎a\r⏎")]
    [InlineData("a‸⏎⏎<div>⏎⏎b⏎⏎</div>", true, "<div>⏎⏎b⏎⏎</div>⏎⏎a‸")]
    [InlineData("<div>⏎⏎b⏎⏎</div>⏎⏎a‸", false, "a‸⏎⏎<div>⏎⏎b⏎⏎</div>")]
    [InlineData("a⏎⏎<details>‸⏎⏎b⏎⏎</details>", false, "<details>‸⏎⏎b⏎⏎</details>⏎⏎a")]
    [InlineData("<div>⏎⏎a⏎⏎b‸⏎⏎</div>", false, "<div>⏎⏎b‸⏎⏎a⏎⏎</div>")]
    [InlineData("---⏎k: v⏎---⏎a‸", false, null)]
    [InlineData("> [!NOTE]⏎> a‸", false, null)]
    [InlineData("text⏎⏎- a‸⏎- b", false, null)]
    public void A_step_takes_the_selected_blocks_past_their_neighbour(string before, bool down, string? after)
    {
        var text = MarkedText.Parse(before);

        Assert.Equal(
            after,
            text.After(BlockMoves.Step(BlockMoves.Selected(text.Document, text.Selection), text.Selection, down)));
    }

    [Theory]
    [InlineData("- a‸⏎  - b⏎- c⏎⏎1. x⏎2. y", "x", true, "- c⏎⏎1. x⏎2. a‸⏎   - b⏎3. y")]
    [InlineData("- a⏎  - b‸⏎- c", "c", true, "- a⏎- c⏎- b‸")]
    [InlineData("- a⏎  - b‸⏎- c", "a", false, "- b‸⏎- a⏎- c")]
    [InlineData("- a⏎  - b⏎- [x] c‸", "b", false, "- a⏎  - [x] c‸⏎  - b")]
    [InlineData("top⏎⏎mid⏎⏎1. a⏎2. b‸", "top", true, "top⏎⏎1. b‸⏎⏎mid⏎⏎1. a")]
    [InlineData("text‸⏎⏎- a⏎- b⏎⏎end", "a", true, "- a⏎- b⏎⏎text‸⏎⏎end")]
    [InlineData("- a‸⏎  - b", "b", true, null)]
    public void A_block_is_dropped_beside_the_one_on_a_line(string before, string line, bool below, string? after)
    {
        var text = MarkedText.Parse(before);
        IReadOnlyList<SyntaxNode> blocks = BlockMoves.Selected(text.Document, text.Selection);

        SyntaxNode? target =
            BlockMoves.TargetAt(blocks, text.Document.ToString().IndexOf(line, StringComparison.Ordinal));

        Assert.Equal(after, text.After(target is null ? null : BlockMoves.Move(blocks, text.Selection, target, below)));
    }

    [Theory]
    [InlineData("a‸⏎⏎b", "a⏎⏎a‸⏎⏎b", "‸b", "a⏎⏎‸⏎⏎b")]
    [InlineData("# a‸⏎b", "# a⏎⏎# a‸⏎b", "‸b", "# a⏎⏎‸⏎⏎b")]
    [InlineData("1. a‸⏎2. b", "1. a⏎2. a‸⏎3. b", "1. ‸b", "1. a⏎2. ‸⏎3. b")]

    [InlineData(
        "> - [x] a⏎> - [x] b‸", "> - [x] a⏎> - [x] b⏎> - [x] b‸", "> - [x] a‸", "> - [x] a⏎> - [x] b⏎> - [ ] ‸")]
    [InlineData("only‸", "only⏎⏎only‸", "‸", "only⏎⏎‸")]
    public void A_block_is_duplicated_deleted_and_followed_by_a_new_one(
        string before, string duplicated, string deleted, string added)
    {
        var text = MarkedText.Parse(before);
        IReadOnlyList<SyntaxNode> blocks = BlockMoves.Selected(text.Document, text.Selection);

        Assert.Equal(duplicated, text.After(BlockMoves.Duplicate(blocks, text.Selection)));
        Assert.Equal(deleted, text.After(BlockMoves.Delete(blocks)));
        Assert.Equal(added, text.After(BlockMoves.AddBelow(blocks[0])));
    }

    [Fact]
    public void GitHub_reads_the_same_blocks_in_their_new_order_after_any_move()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        var cases = new Cases(3000);
        foreach (RandomMarkdown random in cases.Seeds())
        {
            string text = "start\n\n" + string.Concat(
                Enumerable.Range(0, 5).Select(_ => random.Pick(Samples) + random.Pick(["\n", "\n\n", "\n\n"])));
            var document = MarkdownDocument.Parse(text, Schema.Gfm);
            List<SyntaxNode> blocks = [.. document.Blocks];
            (SyntaxNode moved, SyntaxNode target, bool after) =
                (random.Pick(blocks), random.Pick(blocks), random.Random.Next(2) == 0);
            List<SyntaxNode> order =
            [
                .. blocks.SelectMany(
                    block =>
                        block == moved
                            ? []
                            : block != target ? [block] : after ? [block, moved] : new[] { moved, block }),
            ];
            if (moved == target || order.SequenceEqual(blocks))
            {
                cases.LeaveOut("it is there already");
                continue;
            }

            if (blocks.Exists(block => block.Type == Nodes.Table && FollowsDefinition(block)))
            {
                cases.LeaveOut("the parsers differ before the move: GitHub's shows a definition above a table as text");
                continue;
            }

            DocumentEdit? edit = BlockMoves.Move([moved], default, target, after);
            if (edit is null && blocks.Exists(block => HtmlInPlace(block) != Html(SourceOf(block))))
            {
                cases.LeaveOut("refused, since a line is text only while it stands right under a definition");
                continue;
            }

            string result = document.Apply(edit?.Changes ?? ChangeSet.Empty).ToString();
            bool readsAlike = Html(result) == string.Concat(order.Select(HtmlInPlace));
            bool keepsBytes = moved.Type == Nodes.List || result.Contains(SourceOf(moved), StringComparison.Ordinal);
            string? fault = edit is null ? "refused" : !readsAlike ? "reads otherwise" : !keepsBytes ? "bytes" : null;
            cases.Judge(fault, text, moved, target, after, result);

            string SourceOf(SyntaxNode block) =>
                document.GetText(document.Text.LineAt(block.Range.From).From, block.Range.To);

            bool FollowsDefinition(SyntaxNode block) => blocks.Exists(above =>
                above.Type == Nodes.LinkDefinition
                    && above.Range.To + 1 == document.Text.LineAt(block.Range.From).From);

            string HtmlInPlace(SyntaxNode block) =>
                Html((FollowsDefinition(block) ? "[r]: /url\n" : "") + SourceOf(block));
        }

        TestContext.Current.TestOutputHelper!.WriteLine(cases.ToString());
        cases.AssertHeld(leastJudged: 1700);
    }

    [Fact]
    public void GitHub_reads_an_item_with_all_it_holds_beside_its_target_after_any_move()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        var cases = new Cases(2000);
        foreach (RandomMarkdown random in cases.Seeds())
        {
            int names = 0;
            string text = $"{List("", 0)}\nbetween\n\n{List(random.Pick(["", "> "]), 0)}";
            var document = MarkdownDocument.Parse(text, Schema.Gfm);
            SyntaxNode[] items =
                [.. document.BlocksIn(new SourceRange(0, text.Length)).Where(block => block.Type == Nodes.ListItem)];
            (SyntaxNode moved, SyntaxNode target, bool after) =
                (random.Pick(items), random.Pick(items), random.Random.Next(2) == 0);
            if (BlockMoves.Move([moved], default, target, after) is not { } edit)
            {
                cases.LeaveOut("it is there already, or would go into itself");
                continue;
            }

            string result = document.Apply(edit.Changes).ToString();
            (string html, string old) = (Html(result), Html(text));
            string item = ItemIn(old, NameOf(moved));
            string beside = after ? ItemIn(html, NameOf(target)) + item : item + ItemIn(html, NameOf(target));
            bool isRight = html.Contains(beside, StringComparison.Ordinal)
                && Bare(html.Replace(item, "")) == Bare(old.Replace(item, ""));
            cases.Judge(isRight ? null : "reads otherwise", text, NameOf(moved), after, NameOf(target), result);

            string NameOf(SyntaxNode node) => Regex.Match(document.Text.GetText(node.Range), @"n\d+x").Value;

            string List(string prefix, int depth)
            {
                (string bullet, int first) = (random.Pick(["-", "*", ".", ")"]), depth == 0 ? random.Pick([1, 9]) : 1);
                return string.Concat(Enumerable.Range(first, random.Random.Next(1, 4)).Select(number =>
                {
                    string marker = (bullet is "." or ")" ? $"{number}{bullet}" : bullet) + " ";
                    string inner = prefix + new string(' ', marker.Length);
                    string more = random.Pick(["", "", $"{inner}more\n", $"{inner}```\n{inner} code\n{inner}```\n"]);
                    return $"{prefix}{marker}n{names++}x\n{more}{(depth < 2 && random.Random.Next(3) == 0 ? List(inner, depth + 1) : "")}";
                }));
            }
        }

        TestContext.Current.TestOutputHelper!.WriteLine(cases.ToString());
        cases.AssertHeld(leastJudged: 1400);

        static string ItemIn(string html, string name) =>
            Regex.Match(html, $"<li>{name}(?:(?<open><li>)|(?<-open></li>)|(?!</?li>).)*?(?(open)(?!))</li>").Value;

        // A list or quote that loses its only item goes with it.
        static string Bare(string html) =>
            Regex.Replace(html, "(<blockquote>)?<[uo]l[^>]*></[uo]l>(?(1)</blockquote>)", "");
    }

    private static string Html(string markdown) =>
        GitHub.Html("[r]: /url\n\n" + markdown)
            .Replace("<!-- -->", "", StringComparison.Ordinal)
            .Replace(" <", "<", StringComparison.Ordinal)
            .Trim();
}
