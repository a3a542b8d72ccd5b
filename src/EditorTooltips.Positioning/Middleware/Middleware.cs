using System.Runtime.CompilerServices;

namespace EditorTooltips.Positioning;

/// <summary>
/// Makes the usual middleware, each from options or from a function of the state. A good order is inline, offset, flip or
/// auto-placement, shift, size, arrow, hide.
/// </summary>
public static class Middleware
{
    // The priorities let `Shift(new() { ... })` choose the options over the function.

    /// <summary>Moves the box away from its reference, or along it.</summary>
    [OverloadResolutionPriority(1)]
    public static IMiddleware Offset(OffsetOptions options) => Offset(_ => options);

    /// <inheritdoc cref="Offset(OffsetOptions)"/>
    public static IMiddleware Offset(Func<MiddlewareState, OffsetOptions> options) => Step(options, OffsetStep.Apply);

    /// <summary>Tries other placements when the box does not fit in its own. Use it or auto-placement, not both.</summary>
    [OverloadResolutionPriority(1)]
    public static IMiddleware Flip(FlipOptions? options = null) => Flip(Always(options));

    /// <inheritdoc cref="Flip(FlipOptions)"/>
    public static IMiddleware Flip(Func<MiddlewareState, FlipOptions> options) => Step(options, FlipStep.Apply);

    /// <summary>Slides the box along its side until it is in view.</summary>
    [OverloadResolutionPriority(1)]
    public static IMiddleware Shift(ShiftOptions? options = null) => Shift(Always(options));

    /// <inheritdoc cref="Shift(ShiftOptions)"/>
    public static IMiddleware Shift(Func<MiddlewareState, ShiftOptions> options) => Step(options, ShiftStep.Apply);

    /// <summary>A <see cref="ShiftOptions.Limiter"/> that stops the box before it loses touch with its reference.</summary>
    [OverloadResolutionPriority(1)]
    public static IShiftLimiter LimitShift(LimitShiftOptions? options = null) => LimitShift(Always(options));

    /// <inheritdoc cref="LimitShift(LimitShiftOptions)"/>
    public static IShiftLimiter LimitShift(Func<MiddlewareState, LimitShiftOptions> options) =>
        new ShiftLimiter(options ?? throw new ArgumentNullException(nameof(options)));

    /// <summary>Reports where an arrow goes, and nudges an aligned box if its reference is too small to be pointed at.</summary>
    [OverloadResolutionPriority(1)]
    public static IMiddleware Arrow(ArrowOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return Arrow(_ => options);
    }

    /// <inheritdoc cref="Arrow(ArrowOptions)"/>
    public static IMiddleware Arrow(Func<MiddlewareState, ArrowOptions> options) => Step(options, ArrowStep.Apply);

    /// <summary>Reports the room that there is, and starts over if <see cref="SizeOptions.Apply"/> resized the box.</summary>
    [OverloadResolutionPriority(1)]
    public static IMiddleware Size(SizeOptions? options = null) => Size(Always(options));

    /// <inheritdoc cref="Size(SizeOptions)"/>
    public static IMiddleware Size(Func<MiddlewareState, SizeOptions> options) => Step(options, SizeStep.Apply);

    /// <summary>Reports whether the box has lost its visible anchor. It hides nothing itself.</summary>
    [OverloadResolutionPriority(1)]
    public static IMiddleware Hide(HideOptions? options = null) => Hide(Always(options));

    /// <inheritdoc cref="Hide(HideOptions)"/>
    public static IMiddleware Hide(Func<MiddlewareState, HideOptions> options) => Step(options, HideStep.Apply);

    /// <summary>Anchors the box to the nearest line of a reference that wraps over several.</summary>
    [OverloadResolutionPriority(1)]
    public static IMiddleware Inline(InlineOptions? options = null) => Inline(Always(options));

    /// <inheritdoc cref="Inline(InlineOptions)"/>
    public static IMiddleware Inline(Func<MiddlewareState, InlineOptions> options) => Step(options, InlineStep.Apply);

    /// <summary>Chooses the placement with the most room, whichever was asked for.</summary>
    [OverloadResolutionPriority(1)]
    public static IMiddleware AutoPlacement(AutoPlacementOptions? options = null) => AutoPlacement(Always(options));

    /// <inheritdoc cref="AutoPlacement(AutoPlacementOptions)"/>
    public static IMiddleware AutoPlacement(Func<MiddlewareState, AutoPlacementOptions> options) => Step(options, AutoPlacementStep.Apply);

    /// <summary>A middleware of your own, without a class.</summary>
    public static IMiddleware From(Action<MiddlewareState> apply)
    {
        ArgumentNullException.ThrowIfNull(apply);
        return Step(_ => apply, static (state, action) => action(state));
    }

    private static Func<MiddlewareState, T> Always<T>(T? options)
        where T : class, new()
    {
        T value = options ?? new T();
        return _ => value;
    }

    private static ConfiguredStep<T> Step<T>(Func<MiddlewareState, T> options, Action<MiddlewareState, T> apply) =>
        new(options ?? throw new ArgumentNullException(nameof(options)), apply);

    private sealed class ConfiguredStep<T>(Func<MiddlewareState, T> options, Action<MiddlewareState, T> apply) : IMiddleware
    {
        public void Apply(MiddlewareState state) => apply(state, options(state));
    }
}
