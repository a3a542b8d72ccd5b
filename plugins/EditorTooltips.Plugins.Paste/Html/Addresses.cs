using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Takes the addresses of links and images, unless they could run a script.</summary>
internal static partial class Addresses
{
    public static Link? OfLink(IElement anchor) =>
        Of(anchor, "href") is { } link && !RunsScript(link.Address!) ? link : null;

    public static Link? OfImage(IElement image) =>
        Of(image, "src") is { } link && (IsEmbeddedPicture(link.Address!) || !RunsScript(link.Address!)) ? link : null;

    public static bool IsEmbeddedPicture(string address) => EmbeddedPicture().IsMatch(address);

    /// <summary>An attribute's text on one line.</summary>
    public static string? TextOf(IElement element, string attribute) =>
        element.GetAttribute(attribute) is { } text ? Whitespace().Replace(text, " ").Trim() : null;

    private static Link? Of(IElement element, string attribute)
    {
        // Browsers skip tabs, line endings and other control characters in an address.
        string address = Controls().Replace(element.GetAttribute(attribute) ?? "", "").Trim();
        return address.Length == 0
            ? null
            : new Link(address, TextOf(element, "title") is { Length: > 0 } title ? title : null);
    }

    private static bool RunsScript(string address) =>
        ScriptScheme().IsMatch(string.Concat(address.Where(character => character > ' ').Take(16)));


    [GeneratedRegex(
        "^(?:javascript|vbscript|livescript|data):", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ScriptScheme();


    [GeneratedRegex(
        "^data:image/(?:png|jpeg|gif|webp);base64,", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EmbeddedPicture();

    [GeneratedRegex(@"\p{Cc}")]
    private static partial Regex Controls();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Whitespace();
}
