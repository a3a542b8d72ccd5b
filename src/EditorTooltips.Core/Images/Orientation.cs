using System.Runtime.InteropServices;
using Avalonia;
using Avalonia.Media.Imaging;
using Avalonia.Platform;

namespace EditorTooltips;

/// <summary>How a camera's pixels must be rearranged to stand upright. Skia's bitmap ignores what the file says of that.</summary>
/// <param name="SwapsAxes">Whether the stored rows become columns.</param>
/// <param name="FlipsX">Whether each stored row is read from its end.</param>
/// <param name="FlipsY">Whether the stored rows are read from the last.</param>
internal readonly record struct Orientation(bool SwapsAxes, bool FlipsX, bool FlipsY)
{
    public static Orientation FromExif(int tag) => tag switch
    {
        2 => new(SwapsAxes: false, FlipsX: true, FlipsY: false),
        3 => new(SwapsAxes: false, FlipsX: true, FlipsY: true),
        4 => new(SwapsAxes: false, FlipsX: false, FlipsY: true),
        5 => new(SwapsAxes: true, FlipsX: false, FlipsY: false),
        6 => new(SwapsAxes: true, FlipsX: false, FlipsY: true),
        7 => new(SwapsAxes: true, FlipsX: true, FlipsY: true),
        8 => new(SwapsAxes: true, FlipsX: true, FlipsY: false),
        _ => default,
    };

    public PixelSize Upright(PixelSize stored) => SwapsAxes ? new PixelSize(stored.Height, stored.Width) : stored;

    /// <summary>The upright picture. If that is another bitmap, the stored one is disposed.</summary>
    public Bitmap Upright(Bitmap stored)
    {
        if (this == default)
            return stored;

        using (stored)
        {
            int[] pixels = ReadPixels(stored);
            WriteableBitmap upright = Blank(Upright(stored.PixelSize));
            using ILockedFramebuffer target = upright.Lock();
            int[] row = new int[target.Size.Width];
            for (int y = 0; y < target.Size.Height; y++)
            {
                for (int x = 0; x < row.Length; x++)
                    row[x] = pixels[StoredIndex(x, y, stored.PixelSize)];
                Marshal.Copy(row, 0, target.Address + (y * target.RowBytes), row.Length);
            }

            return upright;
        }
    }

    private int StoredIndex(int x, int y, PixelSize stored)
    {
        (int column, int row) = SwapsAxes ? (y, x) : (x, y);
        column = FlipsX ? stored.Width - 1 - column : column;
        row = FlipsY ? stored.Height - 1 - row : row;
        return (row * stored.Width) + column;
    }

    private static int[] ReadPixels(Bitmap bitmap)
    {
        (int width, int height) = (bitmap.PixelSize.Width, bitmap.PixelSize.Height);
        using WriteableBitmap copy = Blank(bitmap.PixelSize);
        using ILockedFramebuffer buffer = copy.Lock();
        bitmap.CopyPixels(buffer);

        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++)
            Marshal.Copy(buffer.Address + (y * buffer.RowBytes), pixels, y * width, width);
        return pixels;
    }

    private static WriteableBitmap Blank(PixelSize size) => new(size, new Vector(96, 96), PixelFormat.Bgra8888, AlphaFormat.Premul);
}
