namespace EditorTooltips.Plugins.Tables;

/// <summary>The words of a table's tools. Each key is <c>EditorTable</c> and the name.</summary>
public static class TableWords
{
    /// <summary>"Table": what a screen reader calls the toolbar.</summary>
    public static ThemeResource<string> Name { get; } = new("EditorTableName", "Table");

    /// <summary>"Insert row above".</summary>
    public static ThemeResource<string> InsertRowAbove { get; } = new("EditorTableInsertRowAbove", "Insert row above");

    /// <summary>"Insert row below".</summary>
    public static ThemeResource<string> InsertRowBelow { get; } = new("EditorTableInsertRowBelow", "Insert row below");

    /// <summary>"Insert column left".</summary>
    public static ThemeResource<string> InsertColumnLeft { get; } = new("EditorTableInsertColumnLeft", "Insert column left");

    /// <summary>"Insert column right".</summary>
    public static ThemeResource<string> InsertColumnRight { get; } = new("EditorTableInsertColumnRight", "Insert column right");

    /// <summary>"Align left".</summary>
    public static ThemeResource<string> AlignLeft { get; } = new("EditorTableAlignLeft", "Align left");

    /// <summary>"Align center".</summary>
    public static ThemeResource<string> AlignCenter { get; } = new("EditorTableAlignCenter", "Align center");

    /// <summary>"Align right".</summary>
    public static ThemeResource<string> AlignRight { get; } = new("EditorTableAlignRight", "Align right");

    /// <summary>"Delete row".</summary>
    public static ThemeResource<string> DeleteRow { get; } = new("EditorTableDeleteRow", "Delete row");

    /// <summary>"Delete column".</summary>
    public static ThemeResource<string> DeleteColumn { get; } = new("EditorTableDeleteColumn", "Delete column");

    /// <summary>"Delete table".</summary>
    public static ThemeResource<string> DeleteTable { get; } = new("EditorTableDeleteTable", "Delete table");

    /// <summary>"Select row": a grip.</summary>
    public static ThemeResource<string> SelectRow { get; } = new("EditorTableSelectRow", "Select row");

    /// <summary>"Select column": a grip.</summary>
    public static ThemeResource<string> SelectColumn { get; } = new("EditorTableSelectColumn", "Select column");

    /// <summary>"Add row": a plus.</summary>
    public static ThemeResource<string> AddRow { get; } = new("EditorTableAddRow", "Add row");

    /// <summary>"Add column": a plus.</summary>
    public static ThemeResource<string> AddColumn { get; } = new("EditorTableAddColumn", "Add column");
}
