using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using EditorTooltips.Documents;

namespace EditorTooltips.Testing;

/// <summary>What GitHub and we make of a text, in forms that are equal if both read it alike.</summary>
public static partial class Reading
{
    public static string GitHubs(string markdown) => Comparable(GitHub.RawHtml(markdown));

    public static string Ours(string markdown) => Comparable(MarkdownDocument.Parse(markdown, Schema.Gfm).ToHtml());

    public static bool IsAlike(string markdown) => GitHubs(markdown) == Ours(markdown);

    /// <summary>Cuts down a text that the two read differently, for as long as they still do and no emoji is cut in two.</summary>
    public static string ShortestDifference(string markdown) =>
        Failures.Shrink(markdown, text => !text.EnumerateRunes().Contains(Rune.ReplacementChar) && !IsAlike(text));

    /// <summary>The name of a known difference that a text holds, or null. The manual lists them.</summary>
    public static string? KnownDifferenceIn(string markdown) =>
        Differences.FirstOrDefault(difference => Regex.IsMatch(markdown, difference.Pattern, RegexOptions.Multiline)).Name;

    private static (string Name, string Pattern)[] Differences =>
    [
        ("front matter, alerts and footnotes, which github.com adds to its parser", @"\A---|\[!NOTE\]|\[\^.+\]:"),
        ("a task in a quote or on another item's line, which cmark-gfm misses", @"^[ \t]*(>|([-*+]|\d+[.)])[ \t]+([-*+>]|\d+[.)])).*\[[ x]\]"),
        ("an empty item right under an item's text", @"\S.*\n[ \t>]+([-*+]|1[.)]) $"),
        ("a lone tag on a lazy line", @"\S.*\n[ \t>]*</?\w+>[ \t]*$"),
        ("a definition in a task, or under an underline", @"\[[ x]\]\s+\[\w+\]:|\]:.*\n(.*\n)?[ \t>]*[=-]+$"),
        ("a definition whose address has a lone parenthesis", @"\]:\s*\S*\("),
        ("text after a title below a definition, which cmark-gfm reads as both", @"\]:.*\n[ \t>]*(\(.*\)|"".*""|'.*').*\S"),
        ("an undefined label after brackets", @"\]\[\w+\].*(\]\(|www|://)"),
        ("a link inside an image's text or another link's", @"!\[[^\]]*\[|\[[^\]]*<\w+:"),
        ("spaces on the line after an empty item", @"([-*+]|\d[.)]|\[[ x]\])[ \t]*\n[ \t>]+\n"),
    ];

    /// <summary>The export escapes raw HTML, and puts its blocks in paragraphs.</summary>
    private static string Comparable(string html)
    {
        string decoded = WebUtility.HtmlDecode(WebUtility.HtmlDecode(GitHub.OnOneLine(html)));
        return Ignored().Replace(Uri.UnescapeDataString(decoded), "");
    }

    [GeneratedRegex(@"</?p>| class=""language-\s*""|/(?=>)|\s")]
    private static partial Regex Ignored();
}
