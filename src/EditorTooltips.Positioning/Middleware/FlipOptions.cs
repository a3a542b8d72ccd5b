namespace EditorTooltips.Positioning;

/// <summary>When a box leaves its placement, and where it goes.</summary>
public sealed record FlipOptions : OverflowOptions
{
    /// <summary>Overflow on the box's own side causes a flip. On by default.</summary>
    public bool MainAxis { get; init; } = true;

    /// <summary>Whether overflow along the reference's edge does; <see cref="FlipCrossAxis.Always"/> by default.</summary>
    public FlipCrossAxis CrossAxis { get; init; }

    /// <summary>What to try, in order. By default the other alignment and the opposite side.</summary>
    public IReadOnlyList<Placement>? FallbackPlacements { get; init; }

    /// <summary>What to do when nothing fits; <see cref="FlipFallback.BestFit"/> by default.</summary>
    public FlipFallback FallbackStrategy { get; init; }

    /// <summary>Also tries the two perpendicular sides, beginning with this one. By default it does not.</summary>
    public FlipDirection FallbackAxisSideDirection { get; init; }

    /// <summary>Tries end for start, and start for end. On by default.</summary>
    public bool FlipAlignment { get; init; } = true;
}

/// <summary>What overflow along the reference's edge may change.</summary>
public enum FlipCrossAxis
{
    /// <summary>The alignment and the side.</summary>
    Always,

    /// <summary>Nothing: it is left to shift.</summary>
    Never,

    /// <summary>The box takes a perpendicular side only when neither side of its own axis has room.</summary>
    Alignment,
}

/// <summary>Where a box goes when it fits nowhere.</summary>
public enum FlipFallback
{
    /// <summary>Where it overflows least.</summary>
    BestFit,

    /// <summary>Where it was asked to be.</summary>
    InitialPlacement,
}

/// <summary>Which perpendicular side flip tries first.</summary>
public enum FlipDirection
{
    /// <summary>Neither is tried.</summary>
    None,

    /// <summary>The top, or where text begins.</summary>
    Start,

    /// <summary>The bottom, or where text ends.</summary>
    End,
}
