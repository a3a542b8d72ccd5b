namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Groups that plugins share without knowing each other.</summary>
public static class TooltipGroups
{
    /// <summary>The link preview has priority 0 in it, the toolbar 100, the slash menu 150 and the link form 200.</summary>
    public const string Selection = "selection";
}
