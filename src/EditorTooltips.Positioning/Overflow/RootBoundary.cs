namespace EditorTooltips.Positioning;

/// <summary>The outermost limit: by default the viewport. A <see cref="Box"/> converts to one.</summary>
public readonly record struct RootBoundary
{
    /// <summary>What the window shows.</summary>
    public static RootBoundary Viewport => default;

    /// <summary>All that can be scrolled into view.</summary>
    public static RootBoundary Extent => new() { IsExtent = true };

    /// <summary>Whether this is <see cref="Extent"/>.</summary>
    public bool IsExtent { get; private init; }

    /// <summary>The rectangle in the window's coordinates, if one was given.</summary>
    public Box? Rect { get; private init; }

    /// <summary>A rectangle in the window's coordinates.</summary>
    public static implicit operator RootBoundary(Box rect) => new() { Rect = Require.Valid(rect, "rootBoundary") };
}
