namespace EditorTooltips.Positioning;

/// <summary>Whose coordinates a position is given in.</summary>
public enum Strategy
{
    /// <summary>Those of the box's parent.</summary>
    Absolute,

    /// <summary>Those of the window.</summary>
    Fixed,
}
