using System.Text.RegularExpressions;

namespace EditorTooltips.Testing;

/// <summary>GitHub's own parser, cmark-gfm, as the judge of what we read and write. A text takes microseconds.</summary>
public static partial class GitHub
{
    public const string AbsentReason = "GitHub's parser is not installed: it is Debian's package cmark-gfm.";

    private static readonly CmarkLibrary? Library = CmarkLibrary.TryLoad();

    public static bool IsInstalled => Library is not null;

    /// <summary>The HTML on one line. Line breaks beside a tag are dropped, others become a space, and a task's box is ☐ or ☑.</summary>
    public static string Html(string markdown) => OnOneLine(RawHtml(markdown));

    /// <summary>What <c>cmark-gfm --unsafe</c> prints with tables, strikethrough, autolinks and task lists.</summary>
    public static string RawHtml(string markdown, bool footnotes = false) =>
        (Library ?? throw new InvalidOperationException(AbsentReason)).Render(markdown, footnotes);

    /// <summary>Gives other HTML, such as our export, the form of <see cref="Html"/>.</summary>
    public static string OnOneLine(string html)
    {
        string joined = BreakBesideTag().Replace(html, "").Replace('\n', ' ');
        return TaskBox().Replace(joined, box => box.Value.Contains("checked", StringComparison.Ordinal) ? "☑" : "☐");
    }

    [GeneratedRegex(@"\n(?=<)|(?<=>)\n")]
    private static partial Regex BreakBesideTag();

    [GeneratedRegex("<input [^>]*> ?")]
    private static partial Regex TaskBox();
}
