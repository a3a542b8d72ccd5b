using System.Diagnostics;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Media;
using Avalonia.Rendering.Composition;
using EditorTooltips.Testing;

namespace EditorTooltips.Benchmarks;

/// <summary>What Avalonia itself can do, in a real window with the renderer that Notes chooses where there is no GPU.</summary>
internal static class StockWindow
{
    /// <summary>A stock text box, for timing keys from outside.</summary>
    public static int ShowTextBox(string path, bool hurriesClock) => Show(() =>
    {
        if (hurriesClock)
            Notes.FrameClock.Hurry(Compositor.TryGetDefaultCompositor());
        return new Window
        {
            Title = Path.GetFileName(path),
            Content = new TextBox { Text = File.ReadAllText(path), AcceptsReturn = true, TextWrapping = TextWrapping.Wrap, FontSize = 16 },
        };
    });

    /// <summary>Prints the time to the first frame of a window with one label, as Notes does, and quits.</summary>
    public static int TimeFirstFrame() => Show(() =>
    {
        var window = new Window { Content = new TextBlock { Text = "Empty" } };
        window.Opened += async (_, _) =>
        {
            await ElementComposition.GetElementVisual(window).Compositor.RequestCompositionBatchCommitAsync().Rendered;
            using var process = Process.GetCurrentProcess();
            Console.WriteLine($"First frame after {(DateTime.Now - process.StartTime).TotalMilliseconds:0} ms.");
            window.Close();
        };
        return window;
    });

    private static int Show(Func<Window> make) => AppBuilder.Configure<TestApplication>()
        .UsePlatformDetect()
        .WithInterFont()
        .With(new X11PlatformOptions { RenderingMode = [X11RenderingMode.Software], UseRetainedFramebuffer = true })
        .AfterSetup(builder =>
        {
            Window window = make();
            (window.Width, window.Height) = (900, 700);
            ((IClassicDesktopStyleApplicationLifetime)builder.Instance.ApplicationLifetime).MainWindow = window;
        })
        .StartWithClassicDesktopLifetime([]);
}
