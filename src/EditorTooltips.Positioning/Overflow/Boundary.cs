namespace EditorTooltips.Positioning;

/// <summary>What an element has to stay inside: by default its clipping ancestors. A <see cref="Box"/> converts to one.</summary>
public readonly record struct Boundary
{
    /// <summary>Every ancestor that cuts off what overflows it.</summary>
    public static Boundary ClippingAncestors => default;

    /// <summary>The rectangle in the window's coordinates, if one was given.</summary>
    public Box? Rect { get; private init; }

    /// <summary>The elements, if some were given.</summary>
    public IReadOnlyList<object>? Elements { get; private init; }

    /// <summary>A rectangle in the window's coordinates.</summary>
    public static implicit operator Boundary(Box rect) => new() { Rect = Require.Valid(rect, "boundary") };

    /// <summary>The area that all these elements share. With none, only the root boundary limits.</summary>
    public static Boundary Of(params IEnumerable<object> elements) => new() { Elements = [.. elements] };
}
