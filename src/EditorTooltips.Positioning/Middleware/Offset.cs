namespace EditorTooltips.Positioning;

/// <summary>How far to move a box. One number converts to a distance from the reference.</summary>
/// <param name="MainAxis">Away from the reference.</param>
/// <param name="CrossAxis">Along the reference's edge: down, or the way that text runs.</param>
/// <param name="AlignmentAxis">Replaces <paramref name="CrossAxis"/> in aligned placements, and points the other way for end.</param>
public readonly record struct OffsetOptions(double MainAxis = 0, double CrossAxis = 0, double? AlignmentAxis = null)
{
    /// <summary>A distance from the reference.</summary>
    public static implicit operator OffsetOptions(double mainAxis) => new(mainAxis);
}

/// <summary>The movement that offset made, and the placement that it made it for.</summary>
public readonly record struct OffsetData(double X, double Y, Placement Placement);

internal static class OffsetStep
{
    public static void Apply(MiddlewareState state, OffsetOptions options)
    {
        Placement placement = state.Placement;

        // The arrow's nudge restarts in place, where the box has had its offset already.
        if (state.Data.Arrow?.AlignmentOffset is not null && state.Data.Offset?.Placement == placement)
            return;

        double away = Require.Finite(options.MainAxis, "offset", nameof(options.MainAxis));
        double along = Require.Finite(options.CrossAxis, "offset", nameof(options.CrossAxis));
        if (placement.IsAligned() && options.AlignmentAxis is { } aligned)
        {
            Require.Finite(aligned, "offset", nameof(options.AlignmentAxis));
            along = placement.GetAlignment() == Alignment.End ? -aligned : aligned;
        }

        if (placement.GetSide().IsLow())
            away = -away;
        if (state.IsMirrored)
            along = -along;

        (double x, double y) = placement.AwayAxis() == Axis.Y ? (along, away) : (away, along);
        state.X += x;
        state.Y += y;
        state.Reports.Offset = new OffsetData(x, y, placement);
    }
}
