namespace EditorTooltips.Positioning;

/// <summary>
/// Measures elements, which the engine never looks into. Every answer is in the coordinates that the box is placed in,
/// as the subject's strategy defines them.
/// </summary>
public interface IPositioningPlatform
{
    /// <summary>The rectangle around the whole reference.</summary>
    Box GetReferenceRect(in PositionSubject subject);

    /// <summary>The present size of the floating box or of an arrow.</summary>
    Dimensions GetDimensions(in PositionSubject subject, object element);

    /// <summary>The <see cref="Box.Intersect">intersection</see> of both boundaries for the reference or the floating box.</summary>
    Box GetClippingRect(in PositionSubject subject, ElementContext element, in Boundary boundary, in RootBoundary rootBoundary);

    /// <summary>The fragments of a reference that spans lines of text. None by default.</summary>
    IReadOnlyList<Box> GetClientRects(in PositionSubject subject) => [];

    /// <summary>Whether start means right. False by default.</summary>
    bool IsRightToLeft(in PositionSubject subject) => false;
}
