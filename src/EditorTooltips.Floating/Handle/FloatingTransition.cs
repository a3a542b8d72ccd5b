using Avalonia;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>How a box looks at one moment of a transition.</summary>
/// <param name="Opacity">From 0 to 1.</param>
/// <param name="Offset">From its final position.</param>
public readonly record struct TransitionFrame(double Opacity, Vector Offset);

/// <summary>A fade, with a short slide away from the reference. A closing box takes no hits. Derive from it for another effect.</summary>
public class FloatingTransition
{
    /// <summary>120 ms by default.</summary>
    public TimeSpan OpenDuration { get; set; } = TimeSpan.FromMilliseconds(120);

    /// <summary>80 ms by default.</summary>
    public TimeSpan CloseDuration { get; set; } = TimeSpan.FromMilliseconds(80);

    /// <summary>How far the box slides; 4 by default.</summary>
    public double Distance { get; set; } = 4;

    /// <summary>The look at a progress from 0, closed, to 1, open, for a box on that side of its reference.</summary>
    public virtual TransitionFrame FrameAt(double progress, Side side)
    {
        double remaining = (1 - progress) * (1 - progress);
        Vector towardsReference = side switch
        {
            Side.Top => new Vector(0, 1),
            Side.Right => new Vector(-1, 0),
            Side.Bottom => new Vector(0, -1),
            _ => new Vector(1, 0),
        };
        return new TransitionFrame(1 - remaining, towardsReference * (Distance * remaining));
    }
}
