using Avalonia;
using Avalonia.Controls;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>Makes virtual elements, each in the coordinates of a context control.</summary>
public static class VirtualElement
{
    /// <summary>A point, as a rectangle of no size.</summary>
    public static IVirtualElement FromPoint(Control context, Point point) => FromRect(context, new Rect(point, default(Size)));

    /// <summary>A rectangle that moves only with its context.</summary>
    public static IVirtualElement FromRect(Control context, Rect rect) => FromRects(context, [rect]);

    /// <summary>A rectangle that is asked for at each positioning.</summary>
    public static IVirtualElement FromRect(Control context, Func<Rect> getRect)
    {
        ArgumentNullException.ThrowIfNull(getRect);
        return FromRects(context, () => [getRect()]);
    }

    /// <summary>Several rectangles, such as the rows of a wrapped link.</summary>
    public static IVirtualElement FromRects(Control context, IReadOnlyList<Rect> rects)
    {
        ArgumentNullException.ThrowIfNull(rects);
        return FromRects(context, () => rects);
    }

    /// <summary>Several rectangles that are asked for at each positioning. With none, the element is the context's origin.</summary>
    public static IVirtualElement FromRects(Control context, Func<IReadOnlyList<Rect>> getRects)
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(getRects);
        return new Rectangles(context, getRects);
    }

    private sealed class Rectangles(Control context, Func<IReadOnlyList<Rect>> getRects) : IVirtualElement
    {
        public Control Context => context;

        public IReadOnlyList<Rect> GetClientRects() => getRects();

        public Rect GetBounds()
        {
            // Rect.Union drops a rectangle of no size, which is what a point is.
            IReadOnlyList<Rect> rects = getRects();
            Box bounds = rects.Count == 0 ? default : rects[0].ToBox();
            for (int index = 1; index < rects.Count; index++)
                bounds = bounds.Union(rects[index].ToBox());
            return bounds.ToRect();
        }
    }
}
