using System.Globalization;
using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Links;

/// <summary>Makes a stranger's text fit to show.</summary>
internal static partial class PlainText
{
    /// <summary>Spells out direction controls and other characters that draw nothing.</summary>
    public static string Reveal(string text) => Invisible().Replace(text, match => $"[U+{(int)match.Value[0]:X4}]");

    public static string ShortenMiddle(string text, int length)
    {
        var letters = new StringInfo(text);
        int count = letters.LengthInTextElements, half = Math.Max(1, length / 2);
        return count <= Math.Max(length, 2) ? text : $"{letters.SubstringByTextElements(0, half)}…{letters.SubstringByTextElements(count - half)}";
    }

    /// <summary>The start of a text on one line, with nothing that could turn it around. Null if nothing is left.</summary>
    public static string? Excerpt(string? text, int length)
    {
        var letters = new StringInfo(Spacing().Replace(text ?? "", " ").Trim());
        return letters.String.Length == 0 ? null : letters.LengthInTextElements <= length ? letters.String : letters.SubstringByTextElements(0, length) + "…";
    }

    [GeneratedRegex(@"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+")]
    private static partial Regex Spacing();
}
