using Avalonia;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>Converts between Avalonia's rectangle and the positioning engine's.</summary>
public static class GeometryConversions
{
    /// <summary>The same numbers, for a boundary or a middleware.</summary>
    public static Box ToBox(this Rect rect) => new(rect.X, rect.Y, rect.Width, rect.Height);

    /// <summary>The same numbers; a size stays negative if it was.</summary>
    public static Rect ToRect(this Box box) => new(box.X, box.Y, box.Width, box.Height);
}
