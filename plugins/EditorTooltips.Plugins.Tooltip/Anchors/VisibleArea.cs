using Avalonia;
using Avalonia.Controls;
using Avalonia.VisualTree;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tooltip;

internal static class VisibleArea
{
    /// <summary>Cuts rectangles in a control's coordinates to what it, its ancestors and its window let through. A caret or a point survives.</summary>
    public static List<Rect> Cut(Control control, IReadOnlyList<Rect> rects)
    {
        List<Rect> visible = [];
        if (rects.Count == 0 || !control.IsEffectivelyVisible || TopLevel.GetTopLevel(control) is not { } window)
            return visible;

        Box area = Seen(window, control);
        for (Visual? around = control; around is not (null or TopLevel); around = around.GetVisualParent())
        {
            if (around.ClipToBounds)
                area = area.Intersect(Seen(around, control));
        }

        foreach (Rect rect in rects)
        {
            Box cut = rect.ToBox().Intersect(area);
            if (Survives(rect.Width, cut.Width) && Survives(rect.Height, cut.Height))
                visible.Add(cut.ToRect());
        }

        return visible;
    }

    private static bool Survives(double length, double left) => left > 0 || (left == 0 && length == 0);

    private static Box Seen(Visual around, Control control) => new Rect(around.Bounds.Size).TransformToAABB(around.TransformToVisual(control) ?? default).ToBox();
}
