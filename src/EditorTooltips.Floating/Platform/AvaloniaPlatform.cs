using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Media;
using Avalonia.VisualTree;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>
/// Measures Avalonia's controls for the positioning engine. The box is a control in a window; the reference is a control or
/// an <see cref="IVirtualElement"/> in the same window. X grows to the right of the screen, in right-to-left flow too.
/// </summary>
public sealed class AvaloniaPlatform : IPositioningPlatform
{
    /// <summary>The platform has no state, so one serves every window.</summary>
    public static AvaloniaPlatform Instance { get; } = new();

    private AvaloniaPlatform()
    {
    }

    /// <inheritdoc/>
    public Box GetReferenceRect(in PositionSubject subject)
    {
        // A transform would turn a negative size into a positive one and hide the mistake.
        Rect bounds = BoundsOf(subject.Reference);
        return bounds is { Width: >= 0, Height: >= 0 } ? SpaceOf(subject).From(ContextOf(subject.Reference), bounds) : bounds.ToBox();
    }

    /// <inheritdoc/>
    public Dimensions GetDimensions(in PositionSubject subject, object element)
    {
        CoordinateSpace space = SpaceOf(subject);
        Box box = space.From(space.Parent, new Rect(SizeOf(ContextOf(element))));
        return new Dimensions(box.Width, box.Height);
    }

    /// <inheritdoc/>
    public Box GetClippingRect(in PositionSubject subject, ElementContext element, in Boundary boundary, in RootBoundary rootBoundary)
    {
        CoordinateSpace space = SpaceOf(subject);
        Visual? innermost = element == ElementContext.Floating
            ? space.Parent
            : (subject.Reference as IVirtualElement)?.Context ?? ContextOf(subject.Reference).GetVisualParent();

        Box limits = space.From(space.Window, rootBoundary.Rect?.ToRect() ?? new Rect(space.Window.ClientSize));
        ScrollContentPresenter? page = rootBoundary.IsExtent
            ? ContextOf(subject.Reference).GetVisualAncestors().OfType<ScrollContentPresenter>().LastOrDefault()
            : null;
        if (page is not null)
            limits = limits.Union(space.From(page, new Rect((Point)(-page.Offset), page.Extent)));

        if (boundary.Rect is { } rect)
            return limits.Intersect(space.From(space.Window, rect.ToRect()));
        if (boundary.Elements is { } elements)
            return elements.Aggregate(limits, (shared, given) => shared.Intersect(space.From(ContextOf(given), BoundsOf(given))));

        for (Visual? ancestor = innermost; ancestor is not (null or TopLevel) && ancestor != page; ancestor = ancestor.GetVisualParent())
        {
            if (ancestor.ClipToBounds)
                limits = limits.Intersect(space.From(ancestor));
            if (ancestor.Clip is { } clip)
                limits = limits.Intersect(space.From(ancestor, clip.Bounds));
        }

        return limits;
    }

    /// <inheritdoc/>
    public IReadOnlyList<Box> GetClientRects(in PositionSubject subject)
    {
        if (subject.Reference is not IVirtualElement element)
            return [];

        CoordinateSpace space = SpaceOf(subject);
        IReadOnlyList<Rect> rects = element.GetClientRects();
        var boxes = new Box[rects.Count];
        for (int index = 0; index < boxes.Length; index++)
            boxes[index] = space.From(element.Context, rects[index]);
        return boxes;
    }

    /// <inheritdoc/>
    public bool IsRightToLeft(in PositionSubject subject) => ContextOf(subject.Floating).FlowDirection == FlowDirection.RightToLeft;

    internal static Control ContextOf(object element) => element switch
    {
        Control control => control,
        IVirtualElement virtualElement => virtualElement.Context,
        _ => throw new ArgumentException($"A {element.GetType().Name} is neither a control nor a virtual element.", nameof(element)),
    };

    internal static Rect BoundsOf(object element) => (element as IVirtualElement)?.GetBounds() ?? new Rect(ContextOf(element).Bounds.Size);

    internal static Size SizeOf(Control control)
    {
        if (control.GetVisualParent() is PortalHost)
        {
            control.Measure(Size.Infinity);
            return control.DesiredSize;
        }

        if (control is { IsMeasureValid: true, IsArrangeValid: true, IsVisible: true })
            return control.Bounds.Size;

        control.Measure(Size.Infinity);
        return control.DesiredSize.Deflate(control.Margin);
    }

    private static CoordinateSpace SpaceOf(in PositionSubject subject) => new(ContextOf(subject.Floating), subject.Strategy);
}
