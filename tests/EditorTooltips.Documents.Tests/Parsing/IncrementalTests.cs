using System.Net;
using System.Text.RegularExpressions;
using EditorTooltips.Testing;
using Markdig;

namespace EditorTooltips.Documents.Tests;

public sealed partial class IncrementalTests
{
    [Fact]
    public void After_random_edits_of_generated_documents_the_tree_is_that_of_a_fresh_parse() =>
        CheckEdits(120, random => random.Random.Next(3) == 0 ? random.Tidy(30) : random.Jumble(150, random.Pick(["\n", "\n", "\r\n"])));

    [Fact]
    public void After_random_edits_of_the_specifications_examples_the_tree_is_that_of_a_fresh_parse()
    {
        Assert.SkipUnless(SpecExample.ArePresent, SpecExample.AbsentReason);
        IReadOnlyList<SpecExample> examples = SpecExample.All();
        CheckEdits(120, random => string.Concat(Enumerable.Range(0, random.Pick([1, 60])).Select(_ => random.Pick(examples).Markdown)));
    }

    [Fact]
    public void Generated_documents_have_the_structure_and_text_that_Markdig_finds_in_one_pass()
    {
        var failures = new Failures();
        for (int seed = 0; seed < 300 * Failures.Scale; seed++)
        {
            var random = new RandomMarkdown(seed);
            string text = EmptyItem().Replace(seed % 3 == 0 ? random.Tidy(20) : random.Jumble(90), "$1");
            if (Differs(text))
                failures.Add(text = Failures.Shrink(text, Differs), Markdown.ToHtml(text), MarkdownDocument.Parse(text, Schema.CommonMark).ToHtml());
        }

        failures.AssertNone();

        // An empty item under an item's text is the one place where the tree departs from CommonMark on purpose.
        static bool Differs(string text) => !EmptyItem().IsMatch(text) && Loose(MarkdownDocument.Parse(text, Schema.CommonMark).ToHtml()) != Loose(Markdown.ToHtml(text));

        // Markdig pairs some delimiters wrongly, so emphasis has GitHub's parser as its judge instead.
        static string Loose(string html) =>
            Regex.Replace(ParagraphTagsAndSpace().Replace(WebUtility.HtmlDecode(WebUtility.HtmlDecode(html)), ""), "</?(em|strong)>|[*_]", "");
    }

    [Fact]
    public void The_visible_text_of_generated_paragraphs_and_headings_is_the_text_of_their_html()
    {
        for (int seed = 0; seed < 100 * Failures.Scale; seed++)
        {
            var document = MarkdownDocument.Parse(new RandomMarkdown(seed).Tidy(10), Schema.CommonMark);
            foreach (SyntaxNode block in document.Blocks.Where(block => block.Type == Nodes.Paragraph || block.Type == Nodes.Heading))
            {
                if (document.NodesIn(block.Range).Any(node => node.Type == Nodes.Image || node.Type == Nodes.HtmlInline))
                    continue;
                string html = document.ToHtml(block.Range);
                Assert.Equal(WebUtility.HtmlDecode(Tag().Replace(html, "")).TrimEnd('\n'), document.GetVisibleText(block.Range));
            }
        }
    }

    [Fact]
    public void A_text_means_the_same_wherever_in_it_the_parser_pauses()
    {
        var failures = new Failures();
        for (int seed = 0; seed < 400 * Failures.Scale; seed++)
        {
            var random = new RandomMarkdown(seed);
            string text = random.Pick(["", "", "a|b\n-|-\n", "   1. a\n    2. b\n\n       c\n"]) + random.Jumble(8);
            if (text.Length < 500 && Differs(text))
                failures.Add(text = Failures.Shrink(text, Differs), string.Join(" or ", Enumerable.Range(490, 20).Select(padding => Html(text, padding).Replace("yy", "")).Distinct()));
        }

        failures.AssertNone();

        // The parser pauses at the first line after 512 characters, provided that as much again follows.
        static bool Differs(string text) => text.Index().Where(character => character.Item == '\n').Any(ending => Html(text, 508 - ending.Index) != Html(text, 1));

        static string Html(string text, int padding) =>
            MarkdownDocument.Parse($"# {new string('z', padding)}\n{text}\n{new string('y', 1100)}", Schema.Gfm).ToHtml()[(padding + 4)..];
    }

    [Fact]
    public void In_any_text_each_node_lies_in_its_parent_after_its_sibling_and_each_line_in_its_block()
    {
        var failures = new Failures();
        for (int seed = 0; seed < 300 * Failures.Scale; seed++)
        {
            string text = new RandomMarkdown(seed).Jumble(80);
            if (IsUnsound(text))
                failures.Add(Failures.Shrink(text, IsUnsound));
        }

        failures.AssertNone();

        static bool IsUnsound(string text)
        {
            var document = MarkdownDocument.Parse(text, Schema.Gfm);
            IEnumerable<SourceLine> lines = text.Index().Where(character => character.Item == '\n').Select(ending => document.LineAt(ending.Index));
            return !AreSound([.. document.Blocks], new SourceRange(0, text.Length)) || !lines.All(line => line.Range.Touches(line.ContentStart)
                && line.Prefixes.Select(prefix => prefix.Node).Append(line.Block).All(node => node?.Range.Touches(line.Range) != false));
        }

        static bool AreSound(IReadOnlyList<SyntaxNode> nodes, SourceRange bounds) => nodes.Zip(nodes.Skip(1)).All(pair => pair.First.Range.To <= pair.Second.Range.From)
            && nodes.All(node => bounds.Contains(node.Range) && node.Markup.Append(node.Content).All(part => part.Length >= 0 && node.Range.Contains(part)) && AreSound(node.Children, node.Range));
    }

    [Fact]
    public void A_changed_definition_updates_its_uses_however_far_away()
    {
        string text = "[a][r] and [^n]\n\n" + string.Concat(Enumerable.Repeat("Some text.\n\n", 2000));
        var document = MarkdownDocument.Parse(text, Schema.Gfm);
        Assert.Empty(document.Blocks.First().Children);

        document = document.Apply(new ChangeSet(new TextEdit(text.Length, text.Length, "[R]: /one\n\n[^n]: note")));
        Assert.Equal(["/one", null], document.Blocks.First().Children.Select(node => node.Url));

        MarkdownDocument changed = document.Apply(new ChangeSet(new TextEdit(text.Length + 6, text.Length + 9, "two")));
        Assert.Equal("/two", changed.NodesAt(1)[^1].Url);
        Assert.Equal("/one", document.NodesAt(1)[^1].Url);
        Assert.Empty(changed.Apply(new ChangeSet(new TextEdit(text.Length, changed.Length, ""))).Blocks.First().Children);
    }

    private static void CheckEdits(int documents, Func<RandomMarkdown, string> make)
    {
        var failures = new Failures();
        for (int seed = 0; seed < documents * Failures.Scale; seed++)
        {
            var random = new RandomMarkdown(seed);
            string text = make(random);
            var document = MarkdownDocument.Parse(text, Schema.Gfm);
            for (int step = 0; step < 12; step++)
            {
                TextEdit edit = random.Edit(text.Length);
                text = text[..edit.From] + edit.Text + text[edit.To..];
                document = document.Apply(new ChangeSet(edit));
                Assert.Equal(text, document.ToString());

                // Looking at one line leaves the rest unparsed, as the editor does.
                var fresh = MarkdownDocument.Parse(text, Schema.Gfm);
                int offset = random.Random.Next(text.Length + 1);
                Func<MarkdownDocument, string> dump = step % 3 == 2 ? TreeDump.Of : parsed => parsed.LineAt(offset).ContentStart + " " + parsed.LineAt(offset).Block?.Type;
                if (dump(fresh).Split('\n').Zip(dump(document).Split('\n')).FirstOrDefault(pair => pair.First != pair.Second) is { First: not null } difference)
                {
                    int near = int.Parse(Regex.Match(difference.First, @"\d+").Value, provider: null);
                    failures.Add(seed, step, difference, text[Math.Max(0, near - 60)..near], text[near..Math.Min(text.Length, near + 220)]);
                    break;
                }
            }
        }

        failures.AssertNone();
    }

    [GeneratedRegex(@"</?p>|\s")]
    private static partial Regex ParagraphTagsAndSpace();

    [GeneratedRegex(@"([-*.)]) +$", RegexOptions.Multiline)]
    private static partial Regex EmptyItem();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
