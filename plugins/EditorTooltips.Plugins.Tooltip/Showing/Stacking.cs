using Avalonia.Controls;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Moves a tooltip past those that it would overlap: away from its anchor or, with no room there, to the anchor's other side.</summary>
internal sealed class Stacking : IMiddleware
{
    private const double Gap = 4;

    public IReadOnlyList<Control> Others { get; set; } = [];

    public void Apply(MiddlewareState state)
    {
        if (Others.Count == 0)
            return;

        Box[] others = [.. Others.Select(other => AvaloniaPlatform.Instance.GetReferenceRect(state.Subject with { Reference = other }))];
        Side side = state.Placement.GetSide();
        (double X, double Y) start = (state.X, state.Y);
        Clear(state, others, side);
        if ((state.X, state.Y) == start || state.DetectOverflow()[side] <= 0)
            return;

        (double X, double Y) beyond = (state.X, state.Y);
        MovePast(state, state.Reference, side.Opposite());
        Clear(state, others, side.Opposite());
        if (state.DetectOverflow()[side.Opposite()] > 0)
            (state.X, state.Y) = beyond;
    }

    private static void Clear(MiddlewareState state, Box[] others, Side side)
    {
        // Each move passes one for good, so this ends.
        while (Array.FindIndex(others, other => Overlaps(state, other)) is var index and >= 0)
            MovePast(state, others[index], side);
    }

    private static bool Overlaps(MiddlewareState state, Box other) =>
        new Box(state.X, state.Y, state.Floating.Width, state.Floating.Height).Intersect(other) is { Width: > 0, Height: > 0 };

    private static void MovePast(MiddlewareState state, Box other, Side side) => (state.X, state.Y) = side switch
    {
        Side.Top => (state.X, other.Y - Gap - state.Floating.Height),
        Side.Bottom => (state.X, other.Bottom + Gap),
        Side.Left => (other.X - Gap - state.Floating.Width, state.Y),
        _ => (other.Right + Gap, state.Y),
    };
}
