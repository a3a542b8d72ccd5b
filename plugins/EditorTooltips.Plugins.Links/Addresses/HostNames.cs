using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Links;

/// <summary>Shows an international host in its own letters only where those cannot pass for another host's.</summary>
internal static partial class HostNames
{
    public static string Display(string host)
    {
        // Converting would drop the invisible characters that a reader is to be shown.
        if (Ascii.IsValid(host) || PlainText.Reveal(host) != host)
            return host;

        try
        {
            var names = new IdnMapping();
            string ascii = names.GetAscii(host), own = names.GetUnicode(ascii);
            return IsUnmistakable(own.Split('.')) ? own : ascii;
        }
        catch (ArgumentException)
        {
            return Uri.EscapeDataString(host);
        }
    }

    private static bool IsUnmistakable(string[] labels)
    {
        string ending = labels[^1];
        bool isCountry = ending.Length == 2 && Ascii.IsValid(ending);
        return labels.All(label => Ascii.IsValid(label)
            || UnlikeLatin().IsMatch(label)
            || (isCountry && WesternLatin().IsMatch(label))
            || (Cyrillic().IsMatch(ending) && Cyrillic().IsMatch(label))
            || (Greek().IsMatch(ending) && Greek().IsMatch(label)));
    }

    // Less the three that look like a slash.
    [GeneratedRegex(@"^[0-9\p{IsCJKUnifiedIdeographs}\p{IsHiragana}\p{IsKatakana}\p{IsHangulSyllables}\p{IsThai}\p{IsDevanagari}\--[\u30CE\u4E3F\u4E40]]+$")]
    private static partial Regex UnlikeLatin();

    [GeneratedRegex(@"^[a-z0-9\u00DF-\u00FF-]+$")]
    private static partial Regex WesternLatin();

    [GeneratedRegex(@"^[0-9\p{IsCyrillic}-]+$")]
    private static partial Regex Cyrillic();

    [GeneratedRegex(@"^[0-9\p{IsGreek}-]+$")]
    private static partial Regex Greek();
}
