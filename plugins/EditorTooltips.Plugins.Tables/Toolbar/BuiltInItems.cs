using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tables;

internal static class BuiltInItems
{
    private const string RowAbove = "M4.5 13.5h15v6h-15ZM12 3.5v6M9 6.5h6";
    private const string RowBelow = "M4.5 4.5h15v6h-15ZM12 14.5v6M9 17.5h6";
    private const string ColumnLeft = "M13.5 4.5h6v15h-6ZM3.5 12h6M6.5 9v6";
    private const string ColumnRight = "M4.5 4.5h6v15h-6ZM14.5 12h6M17.5 9v6";
    private const string Left = "M4.5 6.5h15M4.5 12h8M4.5 17.5h12";
    private const string Center = "M4.5 6.5h15M8 12h8M6 17.5h12";
    private const string Right = "M4.5 6.5h15M11.5 12h8M7.5 17.5h12";
    private const string NoRow = "M12.5 8.5h-9v7h9M15.5 9.5l5 5M20.5 9.5l-5 5";
    private const string NoColumn = "M8.5 12.5v-9h7v9M9.5 15.5l5 5M14.5 15.5l-5 5";
    private const string Bin = "M4.5 7h15M9.5 7V4.5h5V7M6.5 7l0.8 12.5h9.4L17.5 7M10.3 11v5M13.7 11v5";

    public static IReadOnlyList<TableItem> All { get; } =
    [
        Item("insertRowAbove", "insert", TableWords.InsertRowAbove, RowAbove, TableCommands.InsertRowAbove),
        Item("insertRowBelow", "insert", TableWords.InsertRowBelow, RowBelow, TableCommands.InsertRowBelow),
        Item("insertColumnLeft", "insert", TableWords.InsertColumnLeft, ColumnLeft, TableCommands.InsertColumnLeft),
        Item("insertColumnRight", "insert", TableWords.InsertColumnRight, ColumnRight, TableCommands.InsertColumnRight),
        Item("alignLeft", "align", TableWords.AlignLeft, Left, TableCommands.AlignLeft) with { IsToggle = true },
        Item("alignCenter", "align", TableWords.AlignCenter, Center, TableCommands.AlignCenter) with { IsToggle = true },
        Item("alignRight", "align", TableWords.AlignRight, Right, TableCommands.AlignRight) with { IsToggle = true },
        Item("deleteRow", "delete", TableWords.DeleteRow, NoRow, TableCommands.DeleteRow),
        Item("deleteColumn", "delete", TableWords.DeleteColumn, NoColumn, TableCommands.DeleteColumn),
        Item("deleteTable", "delete", TableWords.DeleteTable, Bin, TableCommands.DeleteTable),
    ];

    private static TableItem Item(string id, string group, ThemeResource<string> label, string icon, CommandKey command) =>
        new(id, label) { Group = group, Icon = () => new FloatingIcon(icon), Command = command };
}
