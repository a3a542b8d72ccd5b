namespace EditorTooltips.Positioning;

/// <summary>
/// Computes where a floating box goes. It is synchronous, allocates nothing after its first call, and may be called from
/// several threads or from inside its own middleware.
/// </summary>
public sealed class Positioner(IPositioningPlatform platform)
{
    // Middleware that contradict each other would otherwise restart for ever.
    private const int MaxRestarts = 50;

    private MiddlewareState? _spare;

    /// <summary>What measures the elements.</summary>
    public IPositioningPlatform Platform { get; } = platform ?? throw new ArgumentNullException(nameof(platform));

    /// <summary>Places the box by its reference, then runs the middleware. Nothing is moved: that is the caller's to do.</summary>
    /// <exception cref="ArgumentException">A measure is not finite, or a size is negative.</exception>
    public PositionResult Compute(object reference, object floating, PositionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(reference);
        ArgumentNullException.ThrowIfNull(floating);
        options ??= PositionOptions.Default;

        MiddlewareState state = Interlocked.Exchange(ref _spare, null) ?? new MiddlewareState(Platform);
        state.Begin(new PositionSubject(reference, floating, options.Strategy), options.Placement);

        IReadOnlyList<IMiddleware?> steps = options.Middleware;
        for (int next = 0, restarts = 0, count = steps.Count; next < count;)
        {
            steps[next++]?.Apply(state);
            if (state.TakeRestart(granted: restarts < MaxRestarts))
            {
                restarts++;
                next = 0;
            }
        }

        var result = new PositionResult(state.X, state.Y, state.Placement, options.Strategy, state.Data);
        state.End();
        Volatile.Write(ref _spare, state);
        return result;
    }
}
