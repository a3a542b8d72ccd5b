namespace EditorTooltips.Documents;

/// <summary>The side that a position takes when text is inserted right at it, or replaced around it.</summary>
public enum Bias
{
    /// <summary>It stays before the new text.</summary>
    Before,

    /// <summary>It moves behind the new text.</summary>
    After,
}
