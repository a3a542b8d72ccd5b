using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Keeps one paragraph's text from being read as markup, with as few backslashes as a rule can tell are needed.
/// </summary>
internal sealed partial class Escaper(List<Run> runs, Schema schema, Place place)
{
    private static readonly SearchValues<char> Punctuation = SearchValues.Create("!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~");

    /// <summary>The delimiters that could find a partner here. A lone <c>~5</c> needs no backslash.</summary>
    private string Pairable => field ??= FindPairable();

    /// <param name="markdown">Gets the text.</param>
    /// <param name="text">Of one format, and within one line.</param>
    /// <param name="isInLink">Whether a closing bracket would end a link.</param>
    /// <param name="endsWord">Whether a space or nothing follows it.</param>
    public void Append(StringBuilder markdown, string text, bool isInLink, bool endsWord)
    {
        bool startsLine = place == Place.Paragraph && (markdown.Length == 0 || markdown[^1] == '\n');
        int marker = startsLine && BlockMarker().Match(text) is { Success: true } match
            ? match.Groups["sign"].Index
            : -1;
        int position = 0;
        while (text.AsSpan(position).IndexOfAny(Punctuation) is >= 0 and int gap)
        {
            int at = position + gap;
            markdown.Append(text, position, gap);
            if (at == marker || IsMarkup(text, at, isInLink) || (!isInLink && StartsUnsafeAddress(text, at, endsWord)))
                markdown.Append('\\');
            markdown.Append(text[at]);
            position = at + 1;
        }

        markdown.Append(text, position, text.Length - position);
    }

    private static bool IsBetween(string text, int at, Func<char, bool> isNeighbour) =>
        at > 0 && at < text.Length - 1 && isNeighbour(text[at - 1]) && isNeighbour(text[at + 1]);


    /// <summary>A heading, a quote, a bullet, a number, an underline or rule, or a fence.</summary>
    [GeneratedRegex(
        @"^(?:(?<sign>#)#{0,5}(?: |$)|(?<sign>>)|(?<sign>[-+*])(?: |$)|\d{1,9}(?<sign>[.)])(?: |$)"
        + "|(?<sign>[-=_*|:])[-=_*|: ]*$|(?<sign>~)~~)")]
    private static partial Regex BlockMarker();

    [GeneratedRegex(@"\G&#?\w{1,32};")]
    private static partial Regex Entity();

    [GeneratedRegex(@"\$\$|\$[^\s$](?:[^$]*[^\s$])?\$(?!\w)")]
    private static partial Regex Formula();

    private string FindPairable()
    {
        string text = string.Concat(runs.Select(run => run.Text));
        bool hasEmphasis = runs.Exists(run => run.Has(Format.Bold | Format.Italic | Format.Strikethrough));
        IEnumerable<string> plugins = schema.Marks.Values.Select(mark => mark.Delimiter).OfType<string>();
        IEnumerable<char> pairable = plugins.Concat(["*", "_", "~"])
            .Where(delimiter => text.AsSpan().Count(delimiter) > 1 || (hasEmphasis && delimiter is "*" or "~"))
            .Select(delimiter => delimiter[0]);
        return string.Concat(pairable) + (Formula().IsMatch(text) ? "$" : "");
    }

    private bool IsMarkup(string text, int at, bool isInLink) => text[at] switch
    {
        '`' or '[' => true,
        ']' => isInLink,
        '\\' => at == text.Length - 1 || Punctuation.Contains(text[at + 1]),
        '<' => at == text.Length - 1 || text[at + 1] != ' ',
        '&' => Entity().IsMatch(text, at),
        '_' when IsBetween(text, at, char.IsLetterOrDigit) => false,
        '.' or ',' => false,
        var other => Pairable.Contains(other, StringComparison.Ordinal) && !IsBetween(text, at, char.IsWhiteSpace),
    };

    /// <summary>
    /// GitHub links a bare address up to the next space, and takes any backslash or markup in that for a part of it.
    /// Escaping the
    /// colon of <c>https://</c> or the dot of <c>www.</c> keeps such an address text.
    /// </summary>
    private bool StartsUnsafeAddress(string text, int at, bool endsWord)
    {
        if (!text.AsSpan(at).StartsWith("://") && !text.AsSpan(0, at + 1).EndsWith("www."))
            return false;
        for (int i = at + 1; i < text.Length; i++)
        {
            if (text[i] == ' ')
                return false;
            if (Punctuation.Contains(text[i]) && IsMarkup(text, i, isInLink: false))
                return true;
        }

        return !endsWord;
    }
}
