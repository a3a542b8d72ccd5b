using Avalonia;
using Avalonia.Controls;

namespace EditorTooltips.Floating;

/// <summary>The fan of straight paths from where the pointer left a reference to any part of its box.</summary>
public static class SafeCorridor
{
    // Hands are not rulers.
    private const double Tolerance = 6;

    /// <summary>How long the pointer may rest in the corridor before it no longer counts as on its way: 300 ms.</summary>
    public static TimeSpan Patience => TimeSpan.FromMilliseconds(300);

    /// <summary>Whether a pointer that was at <paramref name="from"/> is still heading for the box. Points are in the window's coordinates.</summary>
    public static bool Leads(Point from, Point now, Control box)
    {
        ArgumentNullException.ThrowIfNull(box);
        if (TopLevel.GetTopLevel(box) is not { } window || box.TransformToVisual(window) is not { } toWindow)
            return false;

        // The pointer is in the fan if the ray through it meets the box at or beyond it.
        Rect target = new Rect(box.Bounds.Size).TransformToAABB(toWindow).Inflate(Tolerance);
        (double enterX, double exitX) = Crossing(from.X, now.X, target.Left, target.Right);
        (double enterY, double exitY) = Crossing(from.Y, now.Y, target.Top, target.Bottom);
        return Math.Max(1, Math.Max(enterX, enterY)) <= Math.Min(exitX, exitY);
    }

    private static (double Enter, double Exit) Crossing(double from, double through, double low, double high)
    {
        if (from == through)
            return from >= low && from <= high ? (0, double.PositiveInfinity) : (0, 0);

        double first = (low - from) / (through - from), second = (high - from) / (through - from);
        return (Math.Min(first, second), Math.Max(first, second));
    }
}
