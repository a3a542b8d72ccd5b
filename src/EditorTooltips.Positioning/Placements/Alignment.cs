namespace EditorTooltips.Positioning;

/// <summary>How a box lines up along the side that it sits on.</summary>
public enum Alignment
{
    /// <summary>The centres are in line.</summary>
    Center,

    /// <summary>The top edges are in line, or those where text begins.</summary>
    Start,

    /// <summary>The bottom edges are in line, or those where text ends.</summary>
    End,
}
