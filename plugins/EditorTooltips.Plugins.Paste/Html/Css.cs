using System.Globalization;
using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Paste;

/// <summary>What a <c>style</c> attribute says that matters to Markdown.</summary>
internal sealed partial class Css
{
    private const int LightestBold = 600;

    public Css(string style)
    {
        foreach (Range range in style.AsSpan().Split(';'))
        {
            ReadOnlySpan<char> declaration = style.AsSpan(range);
            int colon = declaration.IndexOf(':');
            if (colon > 0)
                Read(Lower(declaration[..colon]), Lower(declaration[(colon + 1)..]));
        }
    }

    public static Css None { get; } = new("");

    public Format Added { get; private set; }

    public Format Removed { get; private set; }

    /// <summary>Null if it is inherited.</summary>
    public bool? KeepsWhitespace { get; private set; }

    public bool IsHidden { get; private set; }

    public bool IsBlock { get; private set; }

    public string? TextAlign { get; private set; }

    /// <summary>The depth of a paragraph that Word means as an item.</summary>
    public int? WordLevel { get; private set; }

    /// <summary>Whether it holds the bullet or number that Word has written out.</summary>
    public bool IsWordMarker { get; private set; }

    /// <summary>By the first family, or by the generic one that closes the list.</summary>
    public static bool IsMonospaced(string families) => MonospacedFamily().IsMatch(families);

    private static string Lower(ReadOnlySpan<char> text) =>
        text.ToString().Replace("!important", "", StringComparison.OrdinalIgnoreCase).Trim().ToLowerInvariant();

    private static bool IsBold(string weight) =>
        weight is "bold" or "bolder"
            || (int.TryParse(weight, CultureInfo.InvariantCulture, out int number) && number >= LightestBold);

    [GeneratedRegex(@"^[^,]*(?:mono\b|courier|consol|menlo|monaco|code\b)|monospace", RegexOptions.IgnoreCase)]
    private static partial Regex MonospacedFamily();

    [GeneratedRegex(@"\blevel([1-9])\b")]
    private static partial Regex Level();

    private void Read(string property, string value)
    {
        if (value is "inherit" or "unset")
            return;
        switch (property)
        {
            case "font-weight" when IsBold(value):
                Added |= Format.HeavyFont;
                break;
            case "font-weight":
                Removed |= Format.HeavyFont | Format.Bold;
                break;
            case "font-style":
                Switch(
                    Format.Italic,
                    value.StartsWith("italic", StringComparison.Ordinal)
                        || value.StartsWith("oblique", StringComparison.Ordinal));
                break;
            case "font-family":
                Switch(Format.MonospacedFont, IsMonospaced(value));
                break;
            case "text-decoration" or "text-decoration-line":
                Added |= value.Contains("line-through", StringComparison.Ordinal) ? Format.Strikethrough : Format.None;
                Added |= value.Contains("underline", StringComparison.Ordinal) ? Format.Underline : Format.None;
                break;
            case "vertical-align":
                Added |= value switch { "super" => Format.Superscript, "sub" => Format.Subscript, _ => Format.None };
                break;
            case "white-space" or "white-space-collapse":
                KeepsWhitespace = value.StartsWith("pre", StringComparison.Ordinal) || value == "break-spaces";
                break;
            case "display" or "visibility" or "mso-hide":
                IsHidden |= value is "none" or "hidden" or "all";
                IsBlock |= value == "block";
                break;
            case "text-align":
                TextAlign = value;
                break;
            case "mso-list":
                IsWordMarker = value == "ignore";
                WordLevel = Level().Match(value) is { Success: true } level ? level.Groups[1].Value[0] - '0' : null;
                break;
        }
    }

    private void Switch(Format format, bool isOn)
    {
        Added = isOn ? Added | format : Added & ~format;
        Removed = isOn ? Removed & ~format : Removed | format;
    }
}
