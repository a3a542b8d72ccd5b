using System.Globalization;
using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Writes the parts of a link so that they read back exactly as given.</summary>
internal static partial class LinkSyntax
{
    /// <summary>What follows a link's text. If an old link is given, its title stays, and as much of its spelling as can.</summary>
    public static string Closing(string url, SyntaxNode? old, bool isCell)
    {
        string destination = Destination(url);
        destination = isCell ? destination.Replace("|", "\\|", StringComparison.Ordinal) : destination;
        if (old?.Destination is { } place)
            return old.Document.GetText(old.Content.To, place.From) + destination + old.Document.GetText(place.To, old.Range.To);
        return old?.Title is { Length: > 0 } title ? $"]({destination} \"{Encode(title, isCell ? "\"|" : "\"")}\")" : $"]({destination})";
    }

    public static string Image(string url, string text, SyntaxNode? old, bool isCell) =>
        "![" + (old?.Text == text ? old.Document.Text.GetText(old.Content) : Encode(text, "[]*_`<~|")) + Closing(url, old, isCell);

    /// <summary>Whether angle brackets alone make an address a link.</summary>
    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9+.-]{1,31}:[^\x00-\x20<>\x7F]*\z")]
    public static partial Regex Absolute();

    private static string Destination(string url)
    {
        int depth = 0;
        bool needsBrackets = url.Length == 0 || url[0] == '<';
        foreach (char character in url)
            needsBrackets |= character <= ' ' || char.IsControl(character) || (depth += character == '(' ? 1 : character == ')' ? -1 : 0) < 0;
        return needsBrackets || depth != 0 ? $"<{Encode(url, "<>")}>" : Encode(url, "");
    }

    /// <summary>Escapes some punctuation, and whatever would be read as an escape, an entity or the end of the line.</summary>
    private static string Encode(string text, string special) => Encodable().Replace(text, match => match.Value[0] switch
    {
        '\\' => @"\\",
        '&' => "&amp;",
        '\r' or '\n' => string.Create(CultureInfo.InvariantCulture, $"&#{(int)match.Value[0]};"),
        var other => special.Contains(other, StringComparison.Ordinal) ? "\\" + other : match.Value,
    });

    [GeneratedRegex("""\\(?![A-Za-z0-9 ]|[^\x00-\x7F])|&(?=#?\w+;)|[\r\n<>"|\[\]*_`~]""")]
    private static partial Regex Encodable();
}
