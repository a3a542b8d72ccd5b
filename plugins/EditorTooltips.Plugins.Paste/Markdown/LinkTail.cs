using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Writes what follows the text of a link or image, so that it reads back as given.</summary>
internal static partial class LinkTail
{
    public static string Of(Link link)
    {
        string address = link.Address ?? "";
        bool needsBrackets =
            address.Length == 0 || address.AsSpan().ContainsAny(" <>") || !HasBalancedParentheses(address);
        string destination = needsBrackets ? $"<{Encode(address, "<>")}>" : Encode(address, "");
        return link.Title is { Length: > 0 } title
            ? $"]({destination} \"{Encode(title, "\"")}\")"
            : $"]({destination})";
    }

    public static bool IsAutolink(Link link, string text)
    {
        bool isWebAddress = link.Address == text && WebAddress().IsMatch(text);
        bool isEmail = link.Address == "mailto:" + text && Email().IsMatch(text);
        return link.Title is null && (isWebAddress || isEmail);
    }

    /// <summary>Escapes some punctuation, and whatever would be read as an escape or an entity.</summary>
    public static string Encode(string text, string special) => Encodable().Replace(text, match => match.Value switch
    {
        "&" => "&amp;",
        "\\" => @"\\",
        var sign => special.Contains(sign, StringComparison.Ordinal) ? "\\" + sign : sign,
    });

    private static bool HasBalancedParentheses(string address)
    {
        int depth = 0;
        foreach (char character in address)
        {
            depth += character == '(' ? 1 : character == ')' ? -1 : 0;
            if (depth < 0)
                return false;
        }

        return depth == 0;
    }

    [GeneratedRegex(@"^https?://[^\s<>&]+\z")]
    private static partial Regex WebAddress();

    [GeneratedRegex(@"^[A-Za-z0-9.+_-]+@[A-Za-z0-9]+(?:[.-][A-Za-z0-9]+)+\z")]
    private static partial Regex Email();

    [GeneratedRegex("""&(?=#?\w{1,32};)|[\\<>"\[\]*_`~$]""")]
    private static partial Regex Encodable();
}
