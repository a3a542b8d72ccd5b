using System.Runtime.InteropServices;

namespace Samples;

internal static class Display
{
    /// <summary>Whether a window can be opened. Avalonia can be set up only once, so this is asked before choosing its platform.</summary>
    public static bool IsAvailable()
    {
        if (!OperatingSystem.IsLinux())
            return true;
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY")))
            return false;

        try
        {
            nint display = XOpenDisplay(0);
            return display != 0 && XCloseDisplay(display) == 0;
        }
        catch (DllNotFoundException)
        {
            return false;
        }
    }

    [DllImport("libX11.so.6")]
    private static extern nint XOpenDisplay(nint name);

    [DllImport("libX11.so.6")]
    private static extern int XCloseDisplay(nint display);
}
