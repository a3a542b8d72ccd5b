namespace EditorTooltips.Plugins.Presets;

/// <summary>What Rich mode's chips are called. Translate one with a string resource whose key is "EditorChip" and the member's name.</summary>
public static class ChipWords
{
    /// <summary>Default: "Link addresses".</summary>
    public static ThemeResource<string> LinkDefinitions { get; } = new("EditorChipLinkDefinitions", "Link addresses");

    /// <summary>Default: "Comment".</summary>
    public static ThemeResource<string> Comment { get; } = new("EditorChipComment", "Comment");

    /// <summary>Default: "Properties".</summary>
    public static ThemeResource<string> FrontMatter { get; } = new("EditorChipFrontMatter", "Properties");
}
