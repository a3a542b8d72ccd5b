namespace EditorTooltips;

/// <summary>Supplies the bytes of images that are not local files. Add it to <see cref="EditorSlices.ImageSources"/>.</summary>
public interface IImageSource
{
    /// <summary>The encoded image, or null to leave the address to the next source. Called off the UI thread; an exception makes the image missing.</summary>
    /// <param name="address">Absolute, and never a file.</param>
    /// <param name="maxBytes">The loader reads no more than this from the stream, and then disposes it.</param>
    /// <param name="cancellation">Cancelled when nobody wants the image any more.</param>
    Task<Stream?> OpenAsync(Uri address, long maxBytes, CancellationToken cancellation);
}
