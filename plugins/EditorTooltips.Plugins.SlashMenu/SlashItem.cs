using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>A row of the slash menu. It runs with the caret where the slash was, and in one undo step with the slash's removal.</summary>
public sealed record SlashItem : CommandItem
{
    /// <summary>An item to be given a command or an action.</summary>
    public SlashItem(string id, Caption label)
        : base(id, label)
    {
    }

    /// <summary>The heading that it is listed under. Default: <see cref="SlashMenuWords.Insert"/>.</summary>
    public Caption Group { get; init; } = SlashMenuWords.Insert;

    /// <summary>Other words that find it, with spaces between them. Default: none.</summary>
    public Caption Keywords { get; init; } = "";
}
