using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>What a reference resolves to. A footnote has neither address nor title.</summary>
internal sealed partial record Definition(string? Url, string? Title)
{
    public static Definition Footnote { get; } = new(null, null);

    /// <summary>Labels match whatever their case and spacing.</summary>
    public static string KeyOfLink(string label) =>
        Spaces().Replace(label.Trim(), " ").ToLowerInvariant().Replace("ß", "ss", StringComparison.Ordinal).ToUpperInvariant();

    /// <summary>Starts with a space, as no link's key does.</summary>
    public static string KeyOfFootnote(string label) => " " + KeyOfLink(label);

    [GeneratedRegex(@"[ \t\r\n]{2,}|[\t\r\n]")]
    private static partial Regex Spaces();
}
