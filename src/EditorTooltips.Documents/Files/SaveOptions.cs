namespace EditorTooltips.Documents;

/// <summary>How a save differs from writing a file back as it was.</summary>
public sealed record SaveOptions
{
    /// <summary>Where to save. A file that is already at another path is replaced. Default: the file's own path.</summary>
    public string? Path { get; init; }

    /// <summary>Converts to UTF-8 without a byte order mark. Default: false.</summary>
    public bool AsUtf8 { get; init; }

    /// <summary>Saves even over what another program has written. Default: false.</summary>
    public bool Overwrite { get; init; }
}
