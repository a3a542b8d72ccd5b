namespace EditorTooltips.Positioning.Tests;

/// <summary>A platform of plain numbers: a reference is a <see cref="Box"/>, an arrow its <see cref="Dimensions"/>.</summary>
internal sealed class RectanglePlatform : IPositioningPlatform
{
    public Dimensions Floating { get; set; } = new(200, 120);

    public Box Viewport { get; init; } = new(0, 0, 1280, 720);

    public Box? FloatingClip { get; init; }

    public Box? ReferenceClip { get; init; }

    public IReadOnlyList<Box> ClientRects { get; init; } = [];

    public bool RightToLeft { get; init; }

    public Box GetReferenceRect(in PositionSubject subject) => (Box)subject.Reference;

    public Dimensions GetDimensions(in PositionSubject subject, object element) => element is Dimensions arrow ? arrow : Floating;

    public Box GetClippingRect(in PositionSubject subject, ElementContext element, in Boundary boundary, in RootBoundary rootBoundary)
    {
        Box root = rootBoundary.Rect ?? Viewport;
        return (boundary.Rect ?? (element == ElementContext.Floating ? FloatingClip : ReferenceClip))?.Intersect(root) ?? root;
    }

    public IReadOnlyList<Box> GetClientRects(in PositionSubject subject) => ClientRects;

    public bool IsRightToLeft(in PositionSubject subject) => RightToLeft;
}
