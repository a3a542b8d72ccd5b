namespace EditorTooltips.Positioning;

/// <summary>Decides how far shift may go. <see cref="Middleware.LimitShift(LimitShiftOptions)"/> makes the usual one.</summary>
public interface IShiftLimiter
{
    /// <summary>The position to use, given a state that holds the shifted one.</summary>
    Coords Limit(MiddlewareState state);
}

/// <summary>Where the usual limiter stops a box.</summary>
public sealed record LimitShiftOptions
{
    /// <summary>Limits movement along the reference's edge. On by default.</summary>
    public bool MainAxis { get; init; } = true;

    /// <summary>Limits movement across the reference. On by default.</summary>
    public bool CrossAxis { get; init; } = true;

    /// <summary>How much earlier to stop on each of those axes; 0 by default.</summary>
    public OffsetOptions Offset { get; init; }
}

internal sealed class ShiftLimiter(Func<MiddlewareState, LimitShiftOptions> getOptions) : IShiftLimiter
{
    public Coords Limit(MiddlewareState state)
    {
        LimitShiftOptions options = getOptions(state);
        Axis edge = state.Placement.EdgeAxis(), away = state.Placement.AwayAxis();
        double along = state[edge], across = state[away];

        if (options.MainAxis)
        {
            double margin = Require.Finite(options.Offset.MainAxis, "limiter", nameof(options.MainAxis));
            along = Confine(state, edge, margin, -margin);
        }

        if (options.CrossAxis)
        {
            double margin = Require.Finite(options.Offset.CrossAxis, "limiter", nameof(options.CrossAxis));
            double gap = (away == Axis.X ? state.Data.Offset?.X : state.Data.Offset?.Y) ?? 0;
            across = state.Placement.GetSide().IsLow() ? Confine(state, away, gap, -margin) : Confine(state, away, margin, gap);
        }

        return edge == Axis.X ? new Coords(along, across) : new Coords(across, along);
    }

    // The bounds can cross, and then the one that the position breaks first wins, which is not what a clamp does.
    private static double Confine(MiddlewareState state, Axis axis, double pastMinimum, double pastMaximum)
    {
        double minimum = state.Reference.Start(axis) - state.Floating.Length(axis) + pastMinimum;
        double maximum = state.Reference.Start(axis) + state.Reference.Length(axis) + pastMaximum;
        return state[axis] < minimum ? minimum : Math.Min(state[axis], maximum);
    }
}
