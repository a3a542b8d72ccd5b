using System.Runtime.InteropServices;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.Platform;

namespace EditorTooltips.Testing;

/// <summary>The pixels of a window as it is drawn now.</summary>
public sealed class Picture
{
    private readonly Color[] _pixels;
    private readonly int _width;

    private Picture(Color[] pixels, int width) => (_pixels, _width) = (pixels, width);

    /// <summary>How many pixels differ from the top left one.</summary>
    public int Ink => _pixels.Count(pixel => pixel != _pixels[0]);

    public static Picture Of(TopLevel window)
    {
        window.Settle();
        using WriteableBitmap frame = window.CaptureRenderedFrame();
        using ILockedFramebuffer buffer = frame.Lock();
        byte[] bytes = new byte[buffer.RowBytes * buffer.Size.Height];
        Marshal.Copy(buffer.Address, bytes, 0, bytes.Length);
        int red = buffer.Format == PixelFormat.Rgba8888 ? 0 : 2;
        return new Picture([.. bytes.Chunk(4).Select(pixel => Color.FromRgb(pixel[red], pixel[1], pixel[2 - red]))], buffer.RowBytes / 4);
    }

    public Color At(Point point) => _pixels[((int)point.Y * _width) + (int)point.X];

    public bool Matches(Picture other) => _pixels.SequenceEqual(other._pixels);

    public bool Has(IBrush brush) => _pixels.Contains(((ISolidColorBrush)brush).Color);
}
