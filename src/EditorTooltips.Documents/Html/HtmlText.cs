using System.Globalization;
using System.Text;

namespace EditorTooltips.Documents;

/// <summary>Writes text and addresses into HTML so that they stay text and addresses.</summary>
internal static class HtmlText
{
    private static readonly string[] ScriptSchemes = ["javascript:", "vbscript:", "livescript:", "data:"];
    private static readonly string[] PictureData = ["data:image/png", "data:image/gif", "data:image/jpeg", "data:image/webp"];

    public static StringBuilder AppendEscaped(this StringBuilder html, string? text)
    {
        foreach (char character in text ?? "")
        {
            _ = character switch
            {
                '&' => html.Append("&amp;"),
                '<' => html.Append("&lt;"),
                '>' => html.Append("&gt;"),
                '"' => html.Append("&quot;"),
                '\0' => html.Append('\uFFFD'),
                _ => html.Append(character),
            };
        }

        return html;
    }

    /// <summary>Appends an attribute with a leading space, or nothing if the value is null.</summary>
    public static StringBuilder AppendAttribute(this StringBuilder html, string name, string? value) =>
        value is null ? html : html.Append(' ').Append(name).Append("=\"").AppendEscaped(value).Append('"');

    /// <summary>Ends the current line, unless it is empty.</summary>
    public static StringBuilder StartLine(this StringBuilder html) => html.Length > 0 && html[^1] != '\n' ? html.Append('\n') : html;

    /// <summary>The address, percent-encoded; null if a browser could run it as a script.</summary>
    public static string? SafeAddress(string url, bool isImage)
    {
        // Browsers skip spaces and control characters when they look for the scheme.
        string bare = string.Concat(url.Where(character => character > ' ').Take(32));
        bool StartsWith(string prefix) => bare.StartsWith(prefix, StringComparison.OrdinalIgnoreCase);
        if (ScriptSchemes.Any(StartsWith) && !(isImage && PictureData.Any(StartsWith)))
            return null;

        var address = new StringBuilder();
        foreach (byte unit in Encoding.UTF8.GetBytes(url))
        {
            if (char.IsAsciiLetterOrDigit((char)unit) || "-_.!*();/?:@&=+$,%#".Contains((char)unit, StringComparison.Ordinal))
                address.Append((char)unit);
            else
                address.Append(CultureInfo.InvariantCulture, $"%{unit:X2}");
        }

        return address.ToString();
    }
}
