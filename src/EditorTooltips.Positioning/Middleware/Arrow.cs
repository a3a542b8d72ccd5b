namespace EditorTooltips.Positioning;

/// <summary>The arrow to place.</summary>
public sealed record ArrowOptions
{
    /// <summary>What the platform measures as the arrow. With null the step does nothing.</summary>
    public required object? Element { get; init; }

    /// <summary>Room to keep from the box's corners; 0 by default.</summary>
    public Insets Padding { get; init => field = Require.Finite(value, "padding"); }
}

/// <summary>Where the arrow goes, from the box's top-left corner. Read the axis that runs along the final placement's side.</summary>
/// <param name="X">For a box above or below.</param>
/// <param name="Y">For a box to the left or right.</param>
/// <param name="CenterOffset">How far the arrow falls short of the reference's centre.</param>
/// <param name="AlignmentOffset">How far the box was nudged so that the arrow could reach, if it was.</param>
/// <param name="BoxPosition">Where the box was when the arrow was placed; a later step may have moved it.</param>
public readonly record struct ArrowData(double? X, double? Y, double CenterOffset, double? AlignmentOffset, Coords BoxPosition);

internal static class ArrowStep
{
    public static void Apply(MiddlewareState state, ArrowOptions options)
    {
        if (options.Element is null)
            return;

        Axis edge = state.Placement.EdgeAxis();
        double arrow = Require.Valid(state.Platform.GetDimensions(state.Subject, options.Element), "arrow").Length(edge);
        double box = state.Floating.Length(edge), anchor = state.Reference.Length(edge);

        double mostPadding = ((box - arrow) / 2) - 1;
        double near = Math.Min(options.Padding.Low(edge), mostPadding), farPadding = Math.Min(options.Padding.High(edge), mostPadding);
        double far = box - arrow - farPadding;
        double ideal = state.Reference.Start(edge) + (anchor / 2) - state[edge] - (arrow / 2);
        double at = Math.Max(near, Math.Min(ideal, far));

        ArrowData? earlier = state.Data.Arrow;
        ArrowData data = earlier.GetValueOrDefault() with { CenterOffset = ideal - at, BoxPosition = new Coords(state.X, state.Y) };
        if (earlier is null && state.Placement.IsAligned() && at != ideal && anchor < arrow + (2 * (ideal < near ? near : farPadding)))
        {
            double nudge = ideal - (ideal < near ? near : far);
            state[edge] += nudge;
            data = data with { CenterOffset = data.CenterOffset - nudge, AlignmentOffset = nudge };
            state.Restart();
        }

        state.Reports.Arrow = edge == Axis.X ? data with { X = at } : data with { Y = at };
    }
}
