using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>The rows that the handle's menu has of its own.</summary>
internal static class BlockMenuItems
{
    public static IReadOnlyList<BlockMenuItem> BuiltIn { get; } =
    [
        Item("turnInto", BlockToolWords.TurnInto, ToolIcons.Turn, null, "type") with { Choices = Types() },
        Item("addBelow", BlockToolWords.AddBlock, ToolIcons.Plus, BlockCommands.AddBelow, "arrange"),
        Item("duplicate", BlockToolWords.Duplicate, ToolIcons.Copy, BlockCommands.Duplicate, "arrange"),
        Item("moveUp", BlockToolWords.MoveUp, ToolIcons.Up, BlockCommands.MoveUp, "arrange"),
        Item("moveDown", BlockToolWords.MoveDown, ToolIcons.Down, BlockCommands.MoveDown, "arrange"),
        Item("delete", BlockToolWords.Delete, ToolIcons.Bin, BlockCommands.Delete, "delete"),
    ];

    private static BlockMenuItem[] Types() =>
    [
        Item("text", BlockWords.Text, BlockIcons.Text, EditingCommands.SetParagraph, "text"),
        .. BlockWords.Headings.Take(3).Select((label, index) =>
            Item(
                $"heading{index + 1}",
                label,
                BlockIcons.Headings[index],
                EditingCommands.ToggleHeading.With(index + 1),
                "text")),
        Item("bulletList", BlockWords.BulletList, BlockIcons.BulletList, EditingCommands.ToggleBulletList, "list"),
        Item(
            "numberedList",
            BlockWords.NumberedList,
            BlockIcons.NumberedList,
            EditingCommands.ToggleNumberedList,
            "list"),
        Item(
            "taskList",
            BlockWords.TaskList,
            BlockIcons.TaskList,
            EditingCommands.ToggleTaskList,
            "list") with { Requires = Nodes.Task },
        Item("quote", BlockWords.Quote, BlockIcons.Quote, EditingCommands.ToggleQuote, "other"),
        Item("codeBlock", BlockWords.Code, BlockIcons.Code, EditingCommands.ToggleCodeBlock, "other"),
    ];

    private static BlockMenuItem Item(
        string id, ThemeResource<string> label, string icon, CommandCall? command, string group) =>
        new(id, label) { Icon = () => new FloatingIcon(icon), Command = command, Group = group };
}
