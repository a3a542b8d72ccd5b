using Avalonia;
using Avalonia.Rendering.Composition;

namespace Notes;

internal static class Renderer
{
    /// <summary>
    /// Without a GPU, Avalonia's default on X11 is OpenGL in software, which draws the whole window for each key. Skia's
    /// own software renderer draws only what has changed, if it may keep its frame.
    /// </summary>
    public static AppBuilder UseFastestRenderer(this AppBuilder builder)
    {
        if (!OperatingSystem.IsLinux() || HasGpu())
            return builder;

        return builder
            .With(new X11PlatformOptions { RenderingMode = [X11RenderingMode.Software], UseRetainedFramebuffer = true })
            .AfterSetup(_ => FrameClock.Hurry(Compositor.TryGetDefaultCompositor()!));
    }

    /// <summary>The devices of Mesa, of NVIDIA's driver and of WSL.</summary>
    private static bool HasGpu() => Path.Exists("/dev/dri/renderD128") || Path.Exists("/dev/nvidiactl") || Path.Exists("/dev/dxg");
}
