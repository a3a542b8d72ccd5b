using Avalonia;
using Avalonia.Media.Imaging;
using EditorTooltips.Plugins.Links;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Links;

internal static class LinkScene
{
    public static Task<TestEditor> OpenAsync(string text, LinkOptions options = null, string folder = null, IServiceProvider services = null) => TestEditor.OpenAsync(
        text, editor => editor.UseGfm().UseToolbar().UseLinkTooltip(options).Configure(ctx => ctx.Set(EditorSlices.BasePath, folder)), services: services);

    public static void Hover(this TestEditor test, string source)
    {
        test.Window.MoveTo(test.RectOf(source).Center);
        test.Advance(300);
    }

    /// <summary>Waits for what another thread brings, which ends in a layout.</summary>
    public static async Task UntilAsync(this TestEditor test, Func<bool> condition)
    {
        var holds = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        test.Window.LayoutUpdated += Look;
        Look(null, null);
        await holds.Task.WaitAsync(TimeSpan.FromSeconds(15));
        test.Window.LayoutUpdated -= Look;
        test.Window.Settle();

        void Look(object sender, EventArgs e) => _ = condition() && holds.TrySetResult();
    }

    public static byte[] Picture(int width)
    {
        using var picture = new RenderTargetBitmap(new PixelSize(width, 40));
        var bytes = new MemoryStream();
        picture.Save(bytes, PngBitmapEncoderOptions.Default);
        return bytes.ToArray();
    }
}
