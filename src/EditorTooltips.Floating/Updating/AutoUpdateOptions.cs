namespace EditorTooltips.Floating;

/// <summary>Which changes position a box again.</summary>
public sealed record AutoUpdateOptions
{
    /// <summary>An ancestor of the reference or of the box scrolled. On by default.</summary>
    public bool AncestorScroll { get; init; } = true;

    /// <summary>One of those ancestors, or the window's scaling, changed size. On by default.</summary>
    public bool AncestorResize { get; init; } = true;

    /// <summary>The reference or the box changed size. On by default.</summary>
    public bool ElementResize { get; init; } = true;

    /// <summary>Layout moved the reference. On by default.</summary>
    public bool LayoutShift { get; init; } = true;

    /// <summary>Looks at every frame, for a reference that a render transform animates. Off by default, as it is never idle.</summary>
    public bool EveryFrame { get; init; }
}
