namespace EditorTooltips.Positioning;

/// <summary>What flip has learnt from the placements that it has left.</summary>
internal struct FlipMemory
{
    public int Cursor;
    public bool FitsOnHomeAxis;
    public BestPlacement Fitting;
    public BestPlacement LeastOverflow;
    public BestPlacement LeastOverflowOnHomeOrY;
}

internal static class FlipStep
{
    private const int MostDerivedFallbacks = 7;

    public static void Apply(MiddlewareState state, FlipOptions options)
    {
        if (state.Data.Arrow?.AlignmentOffset is not null)
            return;

        Insets overflow = state.DetectOverflow(options);
        Side lead = state.LeadSide;
        ReadOnlySpan<double> readings = [overflow[state.Placement.GetSide()], overflow[lead], overflow[lead.Opposite()]];
        readings = readings[(options.MainAxis ? 0 : 1)..(options.CrossAxis == FlipCrossAxis.Never ? 1 : 3)];

        double excess = 0;
        foreach (double reading in readings)
            excess += Math.Max(reading, 0);
        if (excess == 0)
            return;

        Axis home = state.InitialPlacement.AwayAxis();
        FlipMemory trials = state.FlipMemory;
        Record(ref trials, state.Placement, home, readings, excess);

        if (Fallback(state, options, trials.Cursor) is { } next
            && !(options.CrossAxis == FlipCrossAxis.Alignment && next.AwayAxis() != home && trials.FitsOnHomeAxis))
        {
            trials.Cursor++;
            state.FlipMemory = trials;
            state.Restart(next);
            return;
        }

        Placement? choice = trials.Fitting.Value ?? (options.FallbackStrategy, options.FallbackAxisSideDirection) switch
        {
            (FlipFallback.InitialPlacement, _) => state.InitialPlacement,
            (_, FlipDirection.None) => trials.LeastOverflow.Value,
            _ => trials.LeastOverflowOnHomeOrY.Value,
        };
        if (choice != state.Placement)
            state.Restart(choice ?? state.Placement);
    }

    private static void Record(ref FlipMemory trials, Placement placement, Axis home, ReadOnlySpan<double> readings, double excess)
    {
        Axis axis = placement.AwayAxis();
        if (readings[0] <= 0)
        {
            // Something overflows, so a first reading that fits is never the only one.
            trials.Fitting.Offer(placement, readings[1]);
            trials.FitsOnHomeAxis |= axis == home;
        }

        trials.LeastOverflow.Offer(placement, excess);
        if (axis == home || axis == Axis.Y)
            trials.LeastOverflowOnHomeOrY.Offer(placement, excess);
    }

    private static Placement? Fallback(MiddlewareState state, FlipOptions options, int index)
    {
        if (options.FallbackPlacements is { } given)
            return index < given.Count ? given[index] : null;

        Placement requested = state.InitialPlacement;
        Side side = requested.GetSide();
        Alignment alignment = requested.GetAlignment();
        bool realigns = options.FlipAlignment && requested.IsAligned();
        Span<Placement> derived = stackalloc Placement[MostDerivedFallbacks];
        int count = 0;

        if (realigns)
            derived[count++] = side.Aligned(alignment.Opposite());
        derived[count++] = side.Opposite().Aligned(alignment);
        if (realigns)
            derived[count++] = side.Opposite().Aligned(alignment.Opposite());

        if (options.FallbackAxisSideDirection != FlipDirection.None)
        {
            Axis edge = requested.EdgeAxis();
            bool lowFirst = (options.FallbackAxisSideDirection == FlipDirection.Start) != (state.IsRightToLeft && edge == Axis.X);
            Side first = lowFirst ? edge.LowSide() : edge.HighSide();
            derived[count++] = first.Aligned(alignment);
            derived[count++] = first.Opposite().Aligned(alignment);
            if (realigns)
            {
                derived[count++] = first.Aligned(alignment.Opposite());
                derived[count++] = first.Opposite().Aligned(alignment.Opposite());
            }
        }

        return index < count ? derived[index] : null;
    }
}
