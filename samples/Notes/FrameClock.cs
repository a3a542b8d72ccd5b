using System.Runtime.CompilerServices;
using Avalonia.Rendering;
using Avalonia.Rendering.Composition;

namespace Notes;

/// <summary>
/// On X11, Avalonia draws a change at once if its clock is at rest, and otherwise at the next tick. The clock rests
/// ten ticks after the last change, which at 60 a second is longer than the pause between two keys. At 120 it is not.
/// </summary>
/// <remarks>Avalonia has no option for this, so its internal members are named here. If they go, the clock stays as it is.</remarks>
internal static class FrameClock
{
    private const int TicksPerSecond = 120;

    public static void Hurry(Compositor compositor)
    {
        try
        {
            if (TimerOf(LoopOf(compositor)) is SleepLoopRenderTimer timer)
                SetRate(timer, Math.Max(RateOf(timer), TicksPerSecond));
        }
        catch (Exception error) when (error is MissingMemberException or TypeLoadException or InvalidCastException)
        {
            Console.Error.WriteLine($"This version of Avalonia keeps its own frame rate: {error.Message}");
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Loop")]
    private static extern IRenderLoop LoopOf(Compositor compositor);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Timer")]
    private static extern IRenderTimer TimerOf([UnsafeAccessorType("Avalonia.Rendering.DefaultRenderLoop, Avalonia.Base")] object loop);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_DesiredFps")]
    private static extern int RateOf(SleepLoopRenderTimer timer);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_DesiredFps")]
    private static extern void SetRate(SleepLoopRenderTimer timer, int rate);
}
