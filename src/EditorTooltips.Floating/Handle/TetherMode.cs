namespace EditorTooltips.Floating;

/// <summary>What a box does when another control borrows it.</summary>
public enum TetherMode
{
    /// <summary>It goes, and returns to its reference afterwards.</summary>
    Return,

    /// <summary>It goes, and stays there until the next tether or a new reference.</summary>
    Stay,

    /// <summary>It does not go.</summary>
    Ignore,
}
