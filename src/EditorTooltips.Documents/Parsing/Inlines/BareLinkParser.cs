using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>GitHub's bare links. Markdig's own extension ends them elsewhere and knows no e-mail addresses.</summary>
internal sealed partial class BareLinkParser : InlineParser
{
    public BareLinkParser() => OpeningCharacters = ['h', 'w', 'f'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        ReadOnlySpan<char> text = slice.AsSpan();
        int scheme = text.StartsWith("https://") ? 8 : text.StartsWith("http://") ? 7 : text.StartsWith("ftp://") ? 6 : 0;
        if (scheme == 0 && !text.StartsWith("www."))
            return false;

        char before = slice.PeekCharExtra(-1);
        bool mayStart = scheme > 0 ? !char.IsAsciiLetter(before) : before is '\0' or '*' or '_' or '~' or '(' || char.IsWhiteSpace(before);
        if (!mayStart || processor.Inline?.ContainsParentOfType<LinkDelimiterInline>() == true)
            return false;

        int end = 0;
        while (end < text.Length && text[end] != '<' && !char.IsWhiteSpace(text[end]))
            end++;
        text = TrimPunctuation(text[..end]);
        if (text.Length <= Math.Max(scheme, "www.".Length) || !Domain().IsMatch(text[scheme..]))
            return false;

        processor.Inline = new BareLinkInline(scheme > 0 ? text.ToString() : $"http://{text}") { Span = new SourceSpan(slice.Start, slice.Start + text.Length - 1) };
        slice.Start += text.Length;
        return true;
    }

    /// <summary>E-mail addresses are found afterwards, in what is left as plain text.</summary>
    [GeneratedRegex(@"(?<![A-Za-z0-9.+_/-])(?:mailto:)?(?>[A-Za-z0-9.+_-]+)@(?>[A-Za-z0-9_-]+(?:\.[A-Za-z0-9_-]+)+)(?<![-_])(?!@)")]
    public static partial Regex Email();

    // The last two labels of a host may hold no underscore.
    [GeneratedRegex(@"^(?:[\w-]+\.)*?(?:(?:[^\W_]|-)+\.)?(?:[^\W_]|-)+(?![\w-]|\.[\w-])")]
    private static partial Regex Domain();

    private static ReadOnlySpan<char> TrimPunctuation(ReadOnlySpan<char> link)
    {
        int unmatched = link.Count(')') - link.Count('(');
        while (true)
        {
            link = link.TrimEnd("?!.,:*_~'\"");
            if (link.EndsWith(')') && unmatched-- > 0)
                link = link[..^1];
            else if (link.EndsWith(';'))
                link = link.LastIndexOf('&') is >= 0 and int start && IsName(link[(start + 1)..^1]) ? link[..start] : link[..^1];
            else
                return link;
        }
    }

    private static bool IsName(ReadOnlySpan<char> text) => !text.IsEmpty && text.ToString().All(char.IsAsciiLetterOrDigit);
}

internal sealed class BareLinkInline(string url) : LeafInline
{
    public string Url { get; } = url;
}
