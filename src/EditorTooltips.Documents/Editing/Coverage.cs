namespace EditorTooltips.Documents;

/// <summary>How much of a selection has a mark or a block type.</summary>
[Flags]
public enum Coverage
{
    /// <summary>Nothing in the selection could have it, so its command does not apply.</summary>
    NotApplicable = 0,

    /// <summary>None of it.</summary>
    None = 1,

    /// <summary>All of it.</summary>
    All = 2,

    /// <summary>A part of it.</summary>
    Some = None | All,
}
