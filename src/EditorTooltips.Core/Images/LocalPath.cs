namespace EditorTooltips;

/// <summary>Finds the file that an address in a document names.</summary>
public static class LocalPath
{
    /// <summary>The full path, without the address's query and fragment. It only computes, and touches no file.</summary>
    /// <param name="address">A relative or absolute path, percent-encoded or not, or a <c>file:</c> address.</param>
    /// <param name="basePath">The document's folder.</param>
    /// <param name="allowNetworkShares">Whether the address itself may name a share. A base path on a share is always followed.</param>
    /// <returns>Null for another scheme, a share that is not allowed, or a relative address without a base path.</returns>
    public static string? Resolve(string address, string? basePath, bool allowNetworkShares = false)
    {
        ArgumentNullException.ThrowIfNull(address);
        string path = Uri.UnescapeDataString(address.Split('#', '?')[0]);
        bool hasScheme = path.IndexOf(':', StringComparison.Ordinal) is > 1 and var colon && Uri.CheckSchemeName(path[..colon]);
        if (hasScheme)
            path = Uri.TryCreate(address, UriKind.Absolute, out Uri? uri) && uri.IsFile ? uri.LocalPath : "";

        // Windows also reaches shares and devices through its "\??\" namespace.
        bool isShare = path is ['/' or '\\', '/' or '\\' or '?', ..];
        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal) || (isShare && !allowNetworkShares))
            return null;
        return Path.IsPathFullyQualified(path) ? Path.GetFullPath(path) : string.IsNullOrEmpty(basePath) ? null : Path.GetFullPath(path, Path.GetFullPath(basePath));
    }

    /// <summary>Opens a regular file that is not empty, or gives null. Opening a pipe or a device could block for ever, and those have no length.</summary>
    public static FileStream? OpenRegularFile(string path)
    {
        var file = new FileInfo(path);
        file = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
        return file is { Exists: true, Length: > 0 } ? file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete) : null;
    }
}
