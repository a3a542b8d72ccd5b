namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Where pasted and dropped pictures go. With no store and no folder, they are turned down with a message.
/// </summary>
public sealed record PasteOptions
{
    /// <summary>
    /// Default: the container's <see cref="IImageStore"/>, or else the built-in one for <see cref="ImageFolder"/>.
    /// </summary>
    public IImageStore? ImageStore { get; init; }

    /// <summary>A folder under the base path, such as <c>assets</c>, for the built-in store. Default: none.</summary>
    public string? ImageFolder { get; init; }
}
