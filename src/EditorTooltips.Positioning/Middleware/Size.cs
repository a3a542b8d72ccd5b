namespace EditorTooltips.Positioning;

/// <summary>What to do about the room that a box has.</summary>
public sealed record SizeOptions : OverflowOptions
{
    /// <summary>Resizes the box, say by setting its largest height. It may run several times in one computation.</summary>
    public Action<MiddlewareState, SizeData>? Apply { get; init; }
}

/// <summary>The largest size that would not overflow. It is negative where the box starts outside its limits.</summary>
public readonly record struct SizeData(double AvailableWidth, double AvailableHeight);

internal static class SizeStep
{
    public static void Apply(MiddlewareState state, SizeOptions options)
    {
        Insets overflow = state.DetectOverflow(options);
        var room = new SizeData(Available(state, overflow, Axis.X), Available(state, overflow, Axis.Y));
        state.Reports.Size = room;
        options.Apply?.Invoke(state, room);
        if (state.MeasureFloating() != state.Floating)
            state.Remeasure();
    }

    private static double Available(MiddlewareState state, Insets overflow, Axis axis)
    {
        Placement placement = state.Placement;
        ShiftData? shift = state.Data.Shift;
        double length = state.Floating.Length(axis), low = overflow.Low(axis), high = overflow.High(axis);
        double full = length - low - high;

        if ((axis == Axis.X ? shift?.EnabledX : shift?.EnabledY) == true)
            return full;
        if (axis == placement.AwayAxis())
            return Math.Min(full, length - overflow[placement.GetSide()]);
        if (!placement.IsAligned() && shift is null)
            return length - (2 * Math.Max(low, high));

        bool growsLow = placement.GetAlignment() == (state.IsMirrored ? Alignment.Start : Alignment.End);
        return Math.Min(full, length - (growsLow ? low : high));
    }
}
