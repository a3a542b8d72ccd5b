using Avalonia.Media.Imaging;

namespace EditorTooltips;

/// <summary>Reads a format that the editor does not know. Add it to <see cref="EditorSlices.ImageDecoders"/>.</summary>
public interface IImageDecoder
{
    /// <summary>The image, or null to leave it to the next decoder.</summary>
    /// <remarks>It is called off the UI thread. An exception makes the image missing.</remarks>
    /// <param name="file">Within the limit on bytes.</param>
    /// <param name="limits">The one on pixels is the decoder's to keep.</param>
    Bitmap? Decode(ArraySegment<byte> file, ImageOptions limits);
}
