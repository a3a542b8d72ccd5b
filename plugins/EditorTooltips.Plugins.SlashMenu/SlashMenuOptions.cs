namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>What the slash menu holds.</summary>
public sealed record SlashMenuOptions
{
    /// <summary>Gets the built-in items and those that plugins offer, and gives those to list. Default: all.</summary>
    public Func<IReadOnlyList<SlashItem>, IEnumerable<SlashItem>> Items { get; init; } = items => items;
}
