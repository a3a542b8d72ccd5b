using System.Text.RegularExpressions;
using EditorTooltips.Documents;

namespace Notes;

/// <summary>Finds what the tour can show its surfaces on, in the first part of any document.</summary>
internal static partial class TourTargets
{
    private const int Reach = 20_000;

    public static SourceRange? PlainWords(MarkdownDocument document) => (
        from paragraph in Start(document)
        where paragraph.Type == Nodes.Paragraph && paragraph.Parent is null
        from Match words in ThreeWords().Matches(document.Text.GetText(paragraph.Range))
        let range = new SourceRange(paragraph.Range.From + words.Index, paragraph.Range.From + words.Index + words.Length)
        where !paragraph.Children.Any(child => child.Range.Touches(range))
        // Far along a row, the toolbar does not cover a short title above it.
        orderby words.Index is < 56 or > 72
        select (SourceRange?)range).FirstOrDefault();

    public static SourceRange? Cell(MarkdownDocument document) =>
        Start(document).Where(node => node.Type == Nodes.TableCell && !node.Content.IsEmpty).Skip(3).FirstOrDefault()?.Content;

    public static SourceRange? WebLink(MarkdownDocument document) => Link(document, "http");

    public static SourceRange? HeadingLink(MarkdownDocument document) => Link(document, "#");

    private static SourceRange? Link(MarkdownDocument document, string start) => Start(document)
        .FirstOrDefault(node => node.Type == Nodes.Link && node.Url!.StartsWith(start, StringComparison.Ordinal) && !node.Content.IsEmpty && node.Children.Count == 0)?.Content;

    private static IEnumerable<SyntaxNode> Start(MarkdownDocument document) => document.NodesIn(new SourceRange(0, Math.Min(Reach, document.Length)));

    [GeneratedRegex(@"(?<= )[a-zA-Z]+ [a-zA-Z]+ [a-zA-Z]{3,}\b")]
    private static partial Regex ThreeWords();
}
