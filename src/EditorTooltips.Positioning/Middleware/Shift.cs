namespace EditorTooltips.Positioning;

/// <summary>Which ways a box may slide to stay in view.</summary>
public sealed record ShiftOptions : OverflowOptions
{
    /// <summary>Along the reference's edge. On by default.</summary>
    public bool MainAxis { get; init; } = true;

    /// <summary>Towards the reference, which the box may then cover. Off by default.</summary>
    public bool CrossAxis { get; init; }

    /// <summary>Confines the result, even on an axis that is off. None by default.</summary>
    public IShiftLimiter? Limiter { get; init; }
}

/// <summary>The net movement of shift's latest run, and the axes that it was free to use.</summary>
public readonly record struct ShiftData(double X, double Y, bool EnabledX, bool EnabledY);

internal static class ShiftStep
{
    public static void Apply(MiddlewareState state, ShiftOptions options)
    {
        (double x, double y) = (state.X, state.Y);
        (bool onX, bool onY) = state.Placement.EdgeAxis() == Axis.X
            ? (options.MainAxis, options.CrossAxis)
            : (options.CrossAxis, options.MainAxis);

        Insets overflow = state.DetectOverflow(options);
        if (onX)
            state.X = Math.Max(x + overflow.Left, Math.Min(x, x - overflow.Right));
        if (onY)
            state.Y = Math.Max(y + overflow.Top, Math.Min(y, y - overflow.Bottom));
        if (options.Limiter is { } limiter)
            (state.X, state.Y) = limiter.Limit(state);

        state.Reports.Shift = new ShiftData(state.X - x, state.Y - y, onX, onY);
    }
}
