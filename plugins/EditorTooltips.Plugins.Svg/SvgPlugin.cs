using System.Text;
using Avalonia.Media.Imaging;
using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.Svg;

/// <summary>Draws SVG images, which can read no other file and make no request. <c>UseSvg</c> adds it.</summary>
/// <remarks>
/// The first SVG loads the library, off the UI thread, and turns off its loading of files and addresses for the whole
/// process.
/// </remarks>
public sealed class SvgPlugin : IEditorPlugin, IImageDecoder
{
    /// <summary>A declaration, a licence and a DTD may come before the root element.</summary>
    private const int LongestProlog = 16 * 1024;

    /// <inheritdoc/>
    public PluginMeta Meta { get; } = new("SVG images", "EditorTooltips.Plugins.Svg", "Presets");

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        ctx.Add(EditorSlices.ImageDecoders, this);
    }

    Bitmap? IImageDecoder.Decode(ArraySegment<byte> file, ImageOptions limits) =>
        IsSvg(file) ? SvgPainter.Paint(file, limits) : null;

    internal static bool IsSvg(ReadOnlySpan<byte> file)
    {
        string start = Encoding.UTF8.GetString(file[..Math.Min(file.Length, LongestProlog)]).TrimStart('\uFEFF');
        return start.TrimStart().StartsWith('<') && start.Contains("<svg", StringComparison.Ordinal);
    }
}
