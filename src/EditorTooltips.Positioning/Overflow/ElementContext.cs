namespace EditorTooltips.Positioning;

/// <summary>One of the two elements.</summary>
public enum ElementContext
{
    /// <summary>The box, where it now is.</summary>
    Floating,

    /// <summary>What the box is anchored to.</summary>
    Reference,
}
