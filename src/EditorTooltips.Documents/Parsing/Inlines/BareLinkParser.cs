using System.Text;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>GitHub's bare web addresses. Markdig's own extension ends them elsewhere.</summary>
internal sealed class BareLinkParser : InlineParser
{
    private static readonly string[] Schemes = ["https://", "http://", "ftp://"];

    public BareLinkParser() => OpeningCharacters = ['h', 'H', 'f', 'F', 'w'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        ReadOnlySpan<char> text = slice.AsSpan();
        char before = slice.PeekCharExtra(-1);
        int scheme = LengthOfScheme(text);
        bool starts = scheme > 0
            ? !char.IsAsciiLetter(before) && IsHostCharacter(text[scheme..])
            : text.StartsWith("www.") && text.Length > "www.".Length && before is '\0' or '*' or '_' or '~' or '(' or ' ' or '\t' or '\n';
        if (!starts || HasUnderscoreInLastLabels(text[scheme..]) || IsInBrackets(processor))
            return false;

        int end = text.IndexOfAny("< \t\n");
        text = TrimPunctuation(end < 0 ? text : text[..end]);
        string url = scheme > 0 ? text.ToString() : $"http://{text}";
        processor.Inline = new BareLinkInline(url) { Span = new SourceSpan(slice.Start, slice.Start + text.Length - 1) };
        slice.Start += text.Length;
        return true;
    }

    private static bool IsInBrackets(InlineProcessor processor) => processor.Inline?.ContainsParentOfType<LinkDelimiterInline>() == true;

    private static int LengthOfScheme(ReadOnlySpan<char> text)
    {
        foreach (string scheme in Schemes)
        {
            if (text.StartsWith(scheme, StringComparison.OrdinalIgnoreCase))
                return scheme.Length;
        }

        return 0;
    }

    private static bool IsHostCharacter(ReadOnlySpan<char> text) => Neighbours.After(text, followsGitHub: true) == Neighbour.Word;

    /// <summary>Then it is no host name. GitHub looks neither at the text's last character nor past one beyond ASCII.</summary>
    private static bool HasUnderscoreInLastLabels(ReadOnlySpan<char> host)
    {
        (bool inPrevious, bool inLast) = (false, false);
        for (int i = 1; i < host.Length - 1 && Ascii.IsValid(host[i - 1]); i++)
        {
            if (host[i] == '_')
                inLast = true;
            else if (host[i] == '.')
                (inPrevious, inLast) = (inLast, false);
            else if (host[i] != '-' && !IsHostCharacter(host[i..]))
                break;
        }

        return inPrevious || inLast;
    }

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

    private static bool IsName(ReadOnlySpan<char> text) => !text.IsEmpty && text.ToString().All(char.IsAsciiLetter);
}

internal sealed class BareLinkInline(string url) : LeafInline
{
    public string Url { get; } = url;
}
