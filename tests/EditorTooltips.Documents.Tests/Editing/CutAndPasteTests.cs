using System.Text.RegularExpressions;
using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

public sealed class CutAndPasteTests
{
    [Fact]
    public void GitHub_reads_the_same_page_after_a_cut_and_a_paste_in_place()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        var cases = new Cases(2000);
        int judged = 0, withSameBytes = 0;
        foreach (RandomMarkdown random in cases.Seeds())
        {
            MarkdownDocument document = RandomDocument(random);
            TextSelection selection = RandomSelection(document, random);
            if (ReasonToLeaveOut(document, selection) is { } reason)
            {
                cases.LeaveOut(reason);
                continue;
            }

            string copied = RichEdits.Copy(document, selection.Range);
            DocumentEdit cut = RichEdits.Type(document, selection, "", []);
            string text = document.ToString();
            string result = Paste(document.Apply(cut.Changes), cut.Selection.Head, copied);
            string marked = text.Insert(selection.To, "»").Insert(selection.From, "«");
            cases.Judge(Page(result) == Page(text) ? null : "another page", marked, copied, result);
            judged++;
            withSameBytes += result == text ? 1 : 0;
        }

        TestContext.Current.TestOutputHelper!.WriteLine($"{withSameBytes} have the same bytes. {cases}");
        cases.AssertHeld(leastJudged: 1580);
        Assert.InRange(withSameBytes, judged * 9 / 10, judged);
    }

    [Fact]
    public void GitHub_shows_the_letters_of_a_copy_wherever_it_is_pasted_and_loses_none_of_the_others()
    {
        Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);
        var cases = new Cases(2000);
        foreach (RandomMarkdown random in cases.Seeds())
        {
            MarkdownDocument source = RandomDocument(random), target = RandomDocument(random);
            TextSelection selection = RandomSelection(source, random);
            int caret = RandomSelection(target, random).From;
            string copied = RichEdits.Copy(source, selection.Range);
            if (ReasonToLeaveOut(selection, copied, target, caret) is { } reason)
            {
                cases.LeaveOut(reason);
                continue;
            }

            string text = target.ToString(), result = Paste(target, caret, copied);
            IEnumerable<char> expected = Letters(text).Concat(Letters(copied + RandomMarkdown.Definitions)).Order();
            bool isRight = Letters(result).SequenceEqual(expected);
            cases.Judge(isRight ? null : "other letters", text.Insert(caret, "‸"), copied, result);
        }

        TestContext.Current.TestOutputHelper!.WriteLine(cases.ToString());
        cases.AssertHeld(leastJudged: 1750);

        // With the signs that would show if markup were broken.
        static IEnumerable<char> Letters(string markdown) => Regex.Replace(GitHub.Html(markdown), "<[^>]*>|&[a-z]+;", "")
            .Where(sign => char.IsLetter(sign) || "*_`~#".Contains(sign)).Order();
    }

    private static string Paste(MarkdownDocument document, int caret, string copied) =>
        document.Apply(PasteEdits.InsertCopy(document, caret, copied).Changes).ToString();

    private static MarkdownDocument RandomDocument(RandomMarkdown random) =>
        MarkdownDocument.Parse(random.Tidy(random.Random.Next(1, 4)), Schema.Gfm);

    /// <summary>From one place where the caret can be to another, up to about three blocks further on.</summary>
    private static TextSelection RandomSelection(MarkdownDocument document, RandomMarkdown random)
    {
        int[] stops = [.. document.BlocksIn(new SourceRange(0, document.Length)).SelectMany(StopsIn).DefaultIfEmpty()];
        int first = random.Random.Next(stops.Length);
        int last = Math.Min(stops.Length - 1, first + 1 + random.Random.Next(random.Pick([5, 20, 90])));
        return new TextSelection(stops[first], stops[last]);
    }

    private static IEnumerable<int> StopsIn(SyntaxNode block)
    {
        if (block.Type == Nodes.CodeBlock)
            return [block.Content.From, block.Content.From + 3, block.Content.To];
        if (!block.HasInlines)
            return [];

        List<Atom> atoms = RichText.Read(block, null).Atoms;
        return Enumerable.Range(0, atoms.Count + 1).Select(index => RichCaret.Choose(block.Document, new SourceRange(
            index == 0 ? block.Content.From : atoms[index - 1].Source.To,
            index == atoms.Count ? block.Content.To : atoms[index].Source.From)));
    }

    private static string? ReasonToLeaveOut(TextSelection selection, string copied, MarkdownDocument target, int caret)
    {
        if (selection.IsEmpty)
            return "nothing is selected";
        if (IsInTag(target, caret))
            return "the caret is inside a tag that is shown as source";
        if (TextBlocks.InlinesAt(target, caret).Count(node => node.Type == Nodes.Link) > 1)
            return "the caret is at a link inside a link, which cannot be written once it is edited";
        if (TextBlocks.At(target, caret)?.Type == Nodes.TableCell && copied.Contains("|--", StringComparison.Ordinal))
            return "a table goes into a table, whose cells it may overwrite";
        bool hasTag = copied.AsSpan().ContainsAny('<', '!');
        return hasTag && PasteEdits.IsVerbatim(target, caret) ? "a tag or a picture becomes letters in code" : null;
    }

    private static bool IsInTag(MarkdownDocument document, int offset) => TextBlocks.InlinesAt(document, offset)
        .Any(node => node.Type == Nodes.HtmlInline && node.From < offset && offset < node.Range.To);

    /// <summary>Most of these are places where the cut loses something that the copy cannot carry.</summary>
    private static string? ReasonToLeaveOut(MarkdownDocument document, TextSelection selection)
    {
        if (selection.IsEmpty)
            return "nothing is selected";
        if (IsInTag(document, selection.From) || IsInTag(document, selection.To))
            return "an end is inside a tag that is shown as source";

        SyntaxNode first = LeafAt(selection.From), last = LeafAt(selection.To);
        if (first == last)
            return first.Type == Nodes.CodeBlock ? "it is within one code block, and is pasted as plain text" : null;
        if (first.Type == Nodes.TableCell || last.Type == Nodes.TableCell)
            return "one end is in a cell and the other is not in that cell";
        if (Regex.IsMatch(GitHub.Html(document.ToString()), "<li>[☐☑]?<p>"))
            return "two lists ran together into an unevenly spaced one, and pasted items take one spacing";
        if (last.Parent is { Children: [_, _, ..] } item && item.Type == Nodes.ListItem)
            return "it ends in an item with sub-items, whose depth the cut may not keep";
        SyntaxNode? next = document.Blocks.FirstOrDefault(block => block.From > selection.To);
        if (first.Parent is { Parent: not null } && last.Parent is null && next is { IsOrdered: true })
            return "the cut may join a numbered list to the list above, and number it anew";

        bool startsBlock = !TextBlocks.HasTextBefore(document, selection.From);
        if (startsBlock && last.Parent?.Parent?.Parent is not null && !last.Parent.Range.Contains(selection.Range))
            return "it runs from a block's start into a sub-item, which the cut gives another parent";
        if (startsBlock && last.Type == Nodes.CodeBlock)
            return "it runs from a block's start into code, and the cut puts the caret in the text above";
        bool hasBreak = last.Children.Any(inline => inline.Type == Nodes.HardBreak);
        return first.Type == Nodes.Heading && hasBreak ? "the cut joins a hard break to a heading, as a tag" : null;

        SyntaxNode LeafAt(int offset) => TextBlocks.At(document, offset) ?? document.LineAt(offset).Block!;
    }

    /// <summary>The blocks, and each character with the set of marks on it. Those of a space are not compared.</summary>
    private static string Page(string markdown)
    {
        var open = new List<string>();
        string html = Regex.Replace(GitHub.RawHtml(markdown), @"\s+", " ");
        string page = Regex.Replace(html, @"<(?<closes>/?)(?<name>strong|em|b|del|a|code)\b[^>]*>|<[^>]*>|[^ ]", Seen);
        return Regex.Replace(page, " +", " ");

        string Seen(Match piece)
        {
            if (!piece.Groups["name"].Success)
                return piece.Value[0] == '<' ? piece.Value : piece.Value + string.Concat(open.Distinct().Order());
            if (piece.Groups["closes"].Length == 0)
                open.Add(piece.Value == "<b>" ? "<strong>" : piece.Value);
            else if (open.Count > 0)
                open.RemoveAt(open.Count - 1);
            return "";
        }
    }
}
