using Avalonia;
using Avalonia.VisualTree;

namespace EditorTooltips.Testing;

/// <summary>What a person can see.</summary>
public static class Drawn
{
    /// <summary>How opaque a control is with all its ancestors; 0 if it is invisible or in no window.</summary>
    public static double EffectiveOpacity(this Visual control) => control.IsAttachedToVisualTree() && control.IsEffectivelyVisible
        ? control.GetSelfAndVisualAncestors().Aggregate(1.0, (opacity, visual) => opacity * visual.Opacity)
        : 0;

    public static bool IsDrawn(this Visual control) => control.EffectiveOpacity() > 0;
}
