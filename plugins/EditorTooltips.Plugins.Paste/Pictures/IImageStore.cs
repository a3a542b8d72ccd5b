namespace EditorTooltips.Plugins.Paste;

/// <summary>Keeps pasted and dropped pictures. It may take its time: a placeholder shows, and typing goes on.</summary>
public interface IImageStore
{
    /// <summary>Stores a picture, and gives the address to write for it. It is called on the UI thread.</summary>
    /// <remarks>
    /// The message of an exception is shown to the user. An <see cref="OperationCanceledException"/> gives up without
    /// one.
    /// </remarks>
    /// <param name="picture">What to store.</param>
    /// <param name="cancellation">Cancelled when the document is replaced or the editor destroyed.</param>
    Task<string> SaveAsync(PastedPicture picture, CancellationToken cancellation);
}

/// <summary>A picture on its way into a document.</summary>
/// <param name="FileName">
/// Its own, or one such as <c>image.png</c>. It comes from outside, so do not trust it as a path.
/// </param>
/// <param name="Bytes">In the format that the name's extension says.</param>
public sealed record PastedPicture(string FileName, ReadOnlyMemory<byte> Bytes);
