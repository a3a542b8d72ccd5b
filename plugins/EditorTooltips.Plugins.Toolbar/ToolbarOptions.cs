namespace EditorTooltips.Plugins.Toolbar;

/// <summary>What the toolbar holds, and when and where it shows.</summary>
public sealed record ToolbarOptions
{
    /// <summary>Gets the built-in items and those that plugins offer, and gives those to show, in order. Default: all, group by group.</summary>
    public Func<IReadOnlyList<ToolbarItem>, IEnumerable<ToolbarItem>> Items { get; init; } = items => items;

    /// <summary>How long the selection must rest. Default: 50 ms.</summary>
    public TimeSpan Debounce { get; init; } = TimeSpan.FromMilliseconds(50);

    /// <summary>The gap to the selection. Default: 8.</summary>
    public double Offset { get; init; } = 8;

    /// <summary>How long the pointer or the focus must rest on a button before its hint shows. Default: 400 ms.</summary>
    public TimeSpan HintDelay { get; init; } = TimeSpan.FromMilliseconds(400);
}
