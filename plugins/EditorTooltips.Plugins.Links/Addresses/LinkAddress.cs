using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Links;

/// <summary>Makes sense of addresses as people type them, and shows them so that they cannot deceive.</summary>
public static partial class LinkAddress
{
    /// <summary>Adds <c>https://</c> to a host and <c>mailto:</c> to an e-mail address. Paths, headings and full addresses stay as typed.</summary>
    /// <param name="typed">Spaces around it are dropped.</param>
    /// <param name="basePath">The document's folder: what exists in it is a path, whatever it looks like.</param>
    public static string Complete(string typed, string? basePath = null)
    {
        ArgumentNullException.ThrowIfNull(typed);
        string address = typed.Trim(), path = address.Split('#', '?')[0];
        Match host = Host().Match(address);
        string? prefix = host.Success ? "https://" : Mailbox().IsMatch(path) ? "mailto:" : null;

        // "example.com/a.pdf" is on the web, but "old.notes/a.pdf" is not.
        bool hasWebEnding = WebEnding().IsMatch(host.Groups["name"].Value) && path.Contains('/', StringComparison.Ordinal);
        bool isPath = prefix is null || (FileKinds.IsDocumentOrImage(path) && !hasWebEnding) || Path.Exists(LocalPath.Resolve(address, basePath));
        return isPath ? address : prefix + address;
    }

    /// <summary>
    /// An address for people to read: shortened in the middle, with its host whole and without any user name, a host that could pass for
    /// another in punycode, and invisible characters spelled out.
    /// </summary>
    /// <param name="address">As the document has it.</param>
    /// <param name="length">The characters to aim for. A long host or a spelled-out character takes more.</param>
    public static string Display(string address, int length = 44)
    {
        ArgumentNullException.ThrowIfNull(address);
        Match parts = Parts().Match(address);
        string host = parts.Success ? parts.Groups["scheme"].Value + HostNames.Display(parts.Groups["host"].Value) + parts.Groups["port"].Value : "";
        return PlainText.Reveal(host + PlainText.ShortenMiddle(address[parts.Length..], Math.Max(length - host.Length, length / 3)));
    }

    /// <summary>In lower case. One letter is a drive, not a scheme.</summary>
    internal static string? SchemeOf(string address) => Scheme().Match(address) is { Success: true } match ? match.Groups[1].Value.ToLowerInvariant() : null;

    internal static Uri? AsWeb(string address) => SchemeOf(address) is "http" or "https" && Uri.TryCreate(address, UriKind.Absolute, out Uri? uri) ? uri : null;

    internal static bool IsLoneUrl(string text) => !text.Any(char.IsWhiteSpace) && (AsWeb(text) is not null || SchemeOf(text) == "mailto");

    [GeneratedRegex(@"^\s*([a-zA-Z][a-zA-Z0-9+.-]+):")]
    private static partial Regex Scheme();

    [GeneratedRegex(@"^(?<name>localhost|\d{1,3}(\.\d{1,3}){3}|([\p{L}\p{M}\p{N}-]+\.)+([\p{L}\p{M}]{2,}|xn--[a-z0-9]+))(:\d+)?([/?#]|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Host();

    [GeneratedRegex(@"^www\.|\.(com|org|net|edu|gov|info|biz|dev|app|xyz|tech|online|cloud|shop|(?!md)[a-z]{2}|\d+)$|^localhost$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebEnding();

    [GeneratedRegex(@"^[^\s@/\\:]+@([\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}]{2,}$")]
    private static partial Regex Mailbox();

    [GeneratedRegex(
        @"^((?<scheme>([a-z][a-z0-9+.-]+:)?[/\\]{2,}|https?:[/\\]?)([^/\\?#]*@)?(?<host>\[[^/\\?#\]]*\]|[^/\\?#:]*)(?<port>:\d+)?|(?<scheme>mailto:[^@?]{1,64}@)(?<host>[^?,]*))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Parts();
}
