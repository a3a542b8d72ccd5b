using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// A row of the handle's menu; offer one with <c>ctx.AddItems</c>. It runs with the selection in the block, in one undo
/// step.
/// </summary>
public sealed record BlockMenuItem : CommandItem
{
    /// <summary>An item to be given a command, an action or choices.</summary>
    public BlockMenuItem(string id, Caption label)
        : base(id, label)
    {
    }

    /// <summary>A line divides neighbours of different groups. Default: the empty name.</summary>
    public string Group { get; init; } = "";

    /// <summary>Makes it lead to a list of these, in which one whose command is on has a tick. Default: none.</summary>
    public IReadOnlyList<BlockMenuItem> Choices { get; init; } = [];
}
