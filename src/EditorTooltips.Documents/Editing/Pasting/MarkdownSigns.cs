using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Tells text that was written as Markdown from text that only happens to parse as some.</summary>
internal static partial class MarkdownSigns
{
    private const int LongestSurvey = 64 * 1024;

    public static bool AreIn(string text)
    {
        var document = MarkdownDocument.Parse(text[..Math.Min(text.Length, LongestSurvey)], Schema.Gfm);
        List<SyntaxNode> nodes = [.. document.NodesIn(new SourceRange(0, document.Length))];
        if (nodes.Exists(node => node.Type == Nodes.Table || IsClosedFence(node)))
            return true;

        // A script's comment parses as a heading, and a diff's line as an item.
        string[] lines =
        [
            .. nodes.Where(node => node.Type == Nodes.Paragraph)
                .SelectMany(node => node.TextLines)
                .Select(document.Text.GetText),
        ];
        bool isProgram = lines.Count(Statement().IsMatch) * 3 > lines.Length;
        return !isProgram && nodes.Exists(IsSign);
    }

    private static bool IsClosedFence(SyntaxNode node) =>
        node.Type == Nodes.CodeBlock && node.IsFenced && node.Markup.Count > 1;

    private static bool IsSign(SyntaxNode node)
    {
        if (node.Type == Nodes.Heading)
            return node.From < node.Content.From && !node.Content.IsEmpty;
        if (node.Type == Nodes.ListItem || node.Type == Nodes.Quote)
            return node.Document.Text.CharAt(node.Content.From - 1) is ' ' or '\t' && !node.Content.IsEmpty;
        if (node.LinkKind is LinkKind.Inline or LinkKind.Reference)
            return !char.IsLetterOrDigit(node.Document.Text.CharAt(node.From - 1));
        return node.Type is MarkType && node.Document.Text[node.From] != '<' && IsAroundWholeWords(node);
    }

    /// <summary>Not so in <c>3*4*5</c>, <c>__init__(self)</c> or <c>*.cs *.md</c>.</summary>
    private static bool IsAroundWholeWords(SyntaxNode mark)
    {
        TextSnapshot text = mark.Document.Text;
        string after = text.GetText(mark.Range.To, Math.Min(text.Length, mark.Range.To + 4));
        return (mark.From == 0 || text[mark.From - 1] is ' ' or '\t' or '\n' or '\r' or '(' or '"')
            && WordEnd().IsMatch(after);
    }

    [GeneratedRegex("""^[.,:;!?)"]*(?:\s|$)""")]
    private static partial Regex WordEnd();


    /// <summary>
    /// A line that ends in a brace or a call, assigns something, or starts as programs and shells do.
    /// </summary>
    [GeneratedRegex(
        @"[{}]$|\);$|\w\(.*\):?$(?<!\]\(.*)"
        + @"|^[\w.\[\]$ ]{1,40} ?[-+:]?= ?\S"
        + @"|^(?:#!|#include|import |def |return |sudo |\$ )")]
    private static partial Regex Statement();
}
