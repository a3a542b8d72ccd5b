using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Tables;

/// <summary>A button of a table's toolbar, for <c>ctx.AddItems</c>. With an icon its label is its hint; without one, its face.</summary>
public sealed record TableItem : CommandItem
{
    /// <summary>An item to be given a command or an action.</summary>
    public TableItem(string id, Caption label)
        : base(id, label)
    {
    }

    /// <summary>A line divides neighbours of different groups. Ours are insert, align and delete. Default: the empty name.</summary>
    public string Group { get; init; } = "";

    /// <summary>Whether it shows its command as on, off or mixed. Default: false.</summary>
    public bool IsToggle { get; init; }
}
