namespace EditorTooltips.Positioning;

/// <summary>Where a box sits by its reference. Start and end swap above and below it when text runs right to left.</summary>
public enum Placement
{
    /// <summary>Above, centred.</summary>
    Top,

    /// <summary>Above, with the start edges in line.</summary>
    TopStart,

    /// <summary>Above, with the end edges in line.</summary>
    TopEnd,

    /// <summary>To the right, centred.</summary>
    Right,

    /// <summary>To the right, with the top edges in line.</summary>
    RightStart,

    /// <summary>To the right, with the bottom edges in line.</summary>
    RightEnd,

    /// <summary>Below, centred.</summary>
    Bottom,

    /// <summary>Below, with the start edges in line.</summary>
    BottomStart,

    /// <summary>Below, with the end edges in line.</summary>
    BottomEnd,

    /// <summary>To the left, centred.</summary>
    Left,

    /// <summary>To the left, with the top edges in line.</summary>
    LeftStart,

    /// <summary>To the left, with the bottom edges in line.</summary>
    LeftEnd,
}
