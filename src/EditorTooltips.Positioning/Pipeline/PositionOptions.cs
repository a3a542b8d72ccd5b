namespace EditorTooltips.Positioning;

/// <summary>What is asked of one computation. Build it once: it can be shared by any number of boxes and threads.</summary>
public sealed record PositionOptions
{
    internal static readonly PositionOptions Default = new();

    /// <summary><see cref="Placement.Bottom"/> by default.</summary>
    public Placement Placement { get; init => field = Require.Known(value); } = Placement.Bottom;

    /// <summary><see cref="Strategy.Absolute"/> by default.</summary>
    public Strategy Strategy { get; init; }

    /// <summary>The steps, in order; none by default. A null entry is skipped, so that a step can be conditional.</summary>
    public IReadOnlyList<IMiddleware?> Middleware { get; init => field = value ?? throw new ArgumentNullException(nameof(Middleware)); } = [];
}
