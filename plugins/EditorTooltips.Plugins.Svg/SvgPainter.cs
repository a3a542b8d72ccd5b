using System.Runtime.CompilerServices;
using Avalonia;
using Avalonia.Media.Imaging;
using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Skia;

namespace EditorTooltips.Plugins.Svg;

/// <summary>Turns an SVG into pixels. Only this class names the library, so nothing loads it any earlier.</summary>
internal static class SvgPainter
{
    /// <summary>Sharp on a dense screen.</summary>
    private const double LeastScale = 2;

    /// <summary>A small icon is often shown far larger than it says it is.</summary>
    private const double ShortestLongSide = 512;
    private const double LongestSide = 2048;

    /// <summary>Null if it is empty or over a limit.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Bitmap? Paint(ArraySegment<byte> file, ImageOptions limits)
    {
        using var closed = new MemoryStream(new SvgCleaner(limits).Clean(file));
        using var svg = new SKSvg();
        if (svg.Load(closed, WithoutLoading()) is not { CullRect: { Width: > 0, Height: > 0 } area } picture)
            return null;
        if ((double)area.Width * area.Height > limits.MaxPixels)
            return null;

        double scale = ScaleFor(area, limits);
        var size = new PixelSize(Math.Max(1, (int)(area.Width * scale)), Math.Max(1, (int)(area.Height * scale)));
        using var pixels = new SKBitmap(size.Width, size.Height, SKColorType.Bgra8888, SKAlphaType.Premul);
        using var canvas = new SKCanvas(pixels);
        canvas.Clear();
        canvas.Scale(size.Width / area.Width, size.Height / area.Height);
        canvas.Translate(-area.Left, -area.Top);
        canvas.DrawPicture(picture);
        return new ScaledBitmap(pixels.GetPixels(), size, new Size(area.Width, area.Height));
    }

    /// <summary>
    /// By default the library opens whatever an SVG names. This holds even if the cleaner misses a name.
    /// </summary>
    private static SvgParameters WithoutLoading()
    {
        // Some of its loaders ask only these switches, and others only the document's policy.
        SvgDocument.ResolveExternalImages = ExternalType.None;
        SvgDocument.ResolveExternalElements = ExternalType.None;
        SvgDocument.ResolveExternalXmlEntites = ExternalType.None;
        SvgDocument.DisableDtdProcessing = true;
        var policy = new SvgDocumentLoadOptions
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        return new SvgParameters(Entities: null, Css: null, LoadOptions: policy);
    }

    private static double ScaleFor(SKRect area, ImageOptions limits)
    {
        double longSide = Math.Max(area.Width, area.Height);
        double wanted = Math.Max(LeastScale, ShortestLongSide / longSide);
        double allowed = Math.Sqrt(limits.MaxPixels / ((double)area.Width * area.Height));
        return Math.Min(wanted, Math.Min(allowed, LongestSide / longSide));
    }
}
