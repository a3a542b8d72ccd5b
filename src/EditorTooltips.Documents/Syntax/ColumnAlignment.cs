namespace EditorTooltips.Documents;

/// <summary>What a table's delimiter row says about a column.</summary>
public enum ColumnAlignment
{
    /// <summary><c>---</c>.</summary>
    None,

    /// <summary><c>:--</c>.</summary>
    Left,

    /// <summary><c>:-:</c>.</summary>
    Center,

    /// <summary><c>--:</c>.</summary>
    Right,
}
