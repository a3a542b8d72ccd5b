namespace EditorTooltips.Plugins.Tables;

/// <summary>
/// Commands for the table that holds the selection. Each is one undo step, acts on all the selected rows or columns,
/// and refuses outside a table and in source mode.
/// </summary>
public static class TableCommands
{
    /// <summary>The caret goes into the new row. Above the header, that becomes the header.</summary>
    public static CommandKey InsertRowAbove { get; } = new(nameof(InsertRowAbove));

    /// <summary>The caret goes into the new row.</summary>
    public static CommandKey InsertRowBelow { get; } = new(nameof(InsertRowBelow));

    /// <summary>The caret goes into the new column.</summary>
    public static CommandKey InsertColumnLeft { get; } = new(nameof(InsertColumnLeft));

    /// <summary>The caret goes into the new column.</summary>
    public static CommandKey InsertColumnRight { get; } = new(nameof(InsertColumnRight));

    /// <summary>On a column that is aligned so already, it takes the alignment off. So do the next two.</summary>
    public static CommandKey AlignLeft { get; } = new(nameof(AlignLeft));

    /// <summary>See <see cref="AlignLeft"/>.</summary>
    public static CommandKey AlignCenter { get; } = new(nameof(AlignCenter));

    /// <summary>See <see cref="AlignLeft"/>.</summary>
    public static CommandKey AlignRight { get; } = new(nameof(AlignRight));

    /// <summary>Without its header, the next row becomes that. Without any row, the table goes.</summary>
    public static CommandKey DeleteRow { get; } = new(nameof(DeleteRow));

    /// <summary>Without any column, the table goes.</summary>
    public static CommandKey DeleteColumn { get; } = new(nameof(DeleteColumn));

    /// <summary>Takes the blank line beside it too.</summary>
    public static CommandKey DeleteTable { get; } = new(nameof(DeleteTable));

    /// <summary>Alt+Up. It refuses in the first row.</summary>
    public static CommandKey MoveRowUp { get; } = new(nameof(MoveRowUp));

    /// <summary>Alt+Down. It refuses in the last row.</summary>
    public static CommandKey MoveRowDown { get; } = new(nameof(MoveRowDown));

    /// <summary>Mod+Alt+Left. It refuses in the first column.</summary>
    public static CommandKey MoveColumnLeft { get; } = new(nameof(MoveColumnLeft));

    /// <summary>Mod+Alt+Right. It refuses in the last column.</summary>
    public static CommandKey MoveColumnRight { get; } = new(nameof(MoveColumnRight));

    /// <summary>Moves the focus into the table's toolbar: Alt+F10 or Mod+period, where the formatting toolbar has no use for them.</summary>
    public static CommandKey FocusToolbar { get; } = new("FocusTableToolbar");
}
