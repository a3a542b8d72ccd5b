namespace EditorTooltips;

/// <summary>Whether what a toggle sets holds for the selection.</summary>
public enum CommandActivity
{
    /// <summary>For none of it.</summary>
    Off,

    /// <summary>For all of it.</summary>
    On,

    /// <summary>For a part of it.</summary>
    Mixed,
}
