namespace EditorTooltips.Positioning;

/// <summary>A side as it is seen on screen, whichever way text runs.</summary>
public enum Side
{
    /// <summary>The low side of the y axis.</summary>
    Top,

    /// <summary>The high side of the x axis.</summary>
    Right,

    /// <summary>The high side of the y axis.</summary>
    Bottom,

    /// <summary>The low side of the x axis.</summary>
    Left,
}
