using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Paste;

/// <summary>The addresses by which a document names files.</summary>
internal static partial class FileAddress
{
    /// <summary>
    /// Relative to the document's folder where there is one on the same drive, and else a <c>file:</c> address.
    /// </summary>
    public static string Of(string path, string? basePath)
    {
        string relative = string.IsNullOrEmpty(basePath) ? path : Path.GetRelativePath(basePath, path);
        string address = Reserved()
            .Replace(relative.Replace(Path.DirectorySeparatorChar, '/'), match => Uri.EscapeDataString(match.Value));
        if (!Path.IsPathRooted(relative))
            return address.Replace(":", "%3A", StringComparison.Ordinal);
        return address.StartsWith("//", StringComparison.Ordinal)
            ? "file:" + address
            : "file:///" + address.TrimStart('/');
    }

    public static bool IsUnder(string? basePath, string path)
    {
        if (string.IsNullOrEmpty(basePath))
            return false;
        string relative = Path.GetRelativePath(basePath, path);
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    /// <summary>Letters of other scripts stay readable.</summary>
    [GeneratedRegex(@"[\s%#?<>()\\]")]
    private static partial Regex Reserved();
}
