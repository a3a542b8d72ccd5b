namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// The commands on the blocks that the selection has a part of. A list item counts as one block with all that it holds.
/// </summary>
public static class BlockCommands
{
    /// <summary>Alt+Up. An item stays in its list.</summary>
    public static CommandKey MoveUp { get; } = new("MoveBlockUp");

    /// <summary>Alt+Down. An item stays in its list.</summary>
    public static CommandKey MoveDown { get; } = new("MoveBlockDown");

    /// <summary>The selection goes to the copy.</summary>
    public static CommandKey Duplicate { get; } = new("DuplicateBlock");

    /// <summary>The caret goes to the block that follows.</summary>
    public static CommandKey Delete { get; } = new("DeleteBlock");

    /// <summary>Adds an empty paragraph or item below, and opens the slash menu in it.</summary>
    public static CommandKey AddBelow { get; } = new("AddBlockBelow");

    /// <summary>Mod+Shift+period. Opens the handle's menu, with the focus in it.</summary>
    public static CommandKey OpenMenu { get; } = new("OpenBlockMenu");

    /// <summary>
    /// Alt+F10 or Mod+period. Moves the focus to the tools of the code block or image at the selection.
    /// </summary>
    public static CommandKey FocusTools { get; } = new("FocusBlockTools");
}
