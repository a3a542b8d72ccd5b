namespace EditorTooltips.Plugins.Tables;

/// <summary>What a table's toolbar holds, and whether there are grips.</summary>
public sealed record TableOptions
{
    /// <summary>Gets the built-in items and those that plugins offer, and gives those to show. Default: all, group by group.</summary>
    public Func<IReadOnlyList<TableItem>, IEnumerable<TableItem>> Items { get; init; } = items => items;

    /// <summary>Whether the pointer brings up grips and pluses at a table's edges. Default: true.</summary>
    public bool ShowsGrips { get; init; } = true;
}
