using Avalonia;
using Avalonia.Media.Imaging;
using Avalonia.Platform;

namespace EditorTooltips;

/// <summary>
/// An image whose size on the page is not its number of pixels, such as a drawing that is to stay sharp.
/// </summary>
/// <param name="pixels">Rows of premultiplied BGRA without padding. They are copied.</param>
/// <param name="size">How many there are.</param>
/// <param name="naturalSize">The room that it asks for.</param>
public sealed class ScaledBitmap(nint pixels, PixelSize size, Size naturalSize)
    : Bitmap(PixelFormats.Bgra8888, Avalonia.Platform.AlphaFormat.Premul, pixels, size, new(96, 96), size.Width * 4)
{
    /// <summary>The room that it asks for.</summary>
    public Size NaturalSize => naturalSize;
}
