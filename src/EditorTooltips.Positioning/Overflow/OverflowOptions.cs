namespace EditorTooltips.Positioning;

/// <summary>How overflow is measured, by <see cref="MiddlewareState.DetectOverflow"/> and by the middleware that call it.</summary>
public record OverflowOptions
{
    internal static readonly OverflowOptions Default = new();

    /// <summary>The clipping ancestors by default.</summary>
    public Boundary Boundary { get; init; }

    /// <summary>The viewport by default.</summary>
    public RootBoundary RootBoundary { get; init; }

    /// <summary>Room to keep inside the limits; 0 by default.</summary>
    public Insets Padding { get; init => field = Require.Finite(value, "padding"); }

    /// <summary>Whose overflow is measured; the floating box's by default.</summary>
    public ElementContext ElementContext { get; init; }

    /// <summary>Measures against the other element's clipping ancestors. Off by default.</summary>
    public bool AltBoundary { get; init; }
}
