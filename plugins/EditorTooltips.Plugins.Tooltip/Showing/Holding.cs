using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Keeps a tooltip that changes size under the pointer from being centred anew, as long as it fits where it is.</summary>
internal sealed class Holding(Func<bool> isHeld) : IMiddleware
{
    private (double X, double Y, Placement Placement)? _last;

    public void Apply(MiddlewareState state)
    {
        if (isHeld() && _last is { } last && last.Placement == state.Placement)
        {
            (double X, double Y) fresh = (state.X, state.Y);
            bool isInRow = state.Placement.GetSide() is Side.Top or Side.Bottom;
            (state.X, state.Y) = isInRow ? (last.X, state.Y) : (state.X, last.Y);
            if (state.DetectOverflow()[isInRow ? Side.Right : Side.Bottom] > 0)
                (state.X, state.Y) = fresh;
        }

        _last = (state.X, state.Y, state.Placement);
    }
}
