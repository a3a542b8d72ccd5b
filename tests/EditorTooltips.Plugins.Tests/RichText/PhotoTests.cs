using System.Runtime.InteropServices;
using Avalonia;
using Avalonia.Headless.XUnit;
using Avalonia.Media.Imaging;
using Avalonia.Platform;
using EditorTooltips.Testing;
using SkiaSharp;

namespace EditorTooltips.Plugins.Tests.RichText;

public class PhotoTests
{
    [AvaloniaTheory]
    [InlineData(1, 64, 32, "top left")]
    [InlineData(2, 64, 32, "top right")]
    [InlineData(3, 64, 32, "bottom right")]
    [InlineData(4, 64, 32, "bottom left")]
    [InlineData(5, 32, 64, "top left")]
    [InlineData(6, 32, 64, "top right")]
    [InlineData(7, 32, 64, "bottom right")]
    [InlineData(8, 32, 64, "bottom left")]
    [InlineData(99, 64, 32, "top left")]
    public async Task A_photo_stands_as_its_camera_says(byte orientation, int width, int height, string whiteCorner)
    {
        await using TestEditor test = await TestEditor.OpenAsync("");
        byte[] bigEndian = [.. "MM"u8, 0, 42, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
        byte[] littleEndian = [.. "II"u8, 42, 0, 8, 0, 0, 0, 1, 0, 0x12, 0x01, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0, 0, 0, 0, 0];

        foreach (byte[] tiff in new[] { bigEndian, littleEndian })
        {
            Bitmap photo = await test.View.Images.LoadAsync(Photo(64, 32, tiff));
            Assert.Equal((new PixelSize(width, height), whiteCorner), (photo.PixelSize, WhiteCorner(photo)));
        }
    }

    [AvaloniaFact]
    public async Task A_large_photo_is_scaled_by_its_upright_width_and_damaged_tags_are_ignored()
    {
        await using TestEditor test = await TestEditor.OpenAsync("");
        byte[] turned = [.. "MM"u8, 0, 42, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0];

        Assert.Equal(new PixelSize(2048, 32), (await test.View.Images.LoadAsync(Photo(64, 4096, turned))).PixelSize);
        Assert.Equal(new PixelSize(64, 32), (await test.View.Images.LoadAsync(Photo(64, 32, [.. "MM"u8, 0, 42, 255, 255, 255, 255]))).PixelSize);
    }

    /// <summary>A black JPEG whose first stored corner is white.</summary>
    private static string Photo(int width, int height, byte[] tiff)
    {
        using var pixels = new SKBitmap(width, height);
        pixels.Erase(SKColors.Black);
        pixels.Erase(SKColors.White, new SKRectI(0, 0, 16, 16));
        byte[] jpeg = pixels.Encode(SKEncodedImageFormat.Jpeg, 90).ToArray();
        byte[] file = [.. jpeg[..2], 0xFF, 0xE1, 0, (byte)(8 + tiff.Length), .. "Exif\0\0"u8, .. tiff, .. jpeg[2..]];
        return $"data:image/jpeg;base64,{Convert.ToBase64String(file)}";
    }

    private static string WhiteCorner(Bitmap photo)
    {
        using var copy = new WriteableBitmap(photo.PixelSize, new Vector(96, 96), PixelFormat.Bgra8888, AlphaFormat.Premul);
        using ILockedFramebuffer buffer = copy.Lock();
        photo.CopyPixels(buffer);
        (int right, int bottom) = (photo.PixelSize.Width - 1, photo.PixelSize.Height - 1);
        (string Name, int X, int Y)[] corners = [("top left", 0, 0), ("top right", right, 0), ("bottom left", 0, bottom), ("bottom right", right, bottom)];
        return corners.Single(corner => Marshal.ReadByte(buffer.Address, (corner.Y * buffer.RowBytes) + (corner.X * 4)) > 128).Name;
    }
}
