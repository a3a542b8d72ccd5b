namespace EditorTooltips.Plugins.Presets;

/// <summary>What a screen reader is told after a formatting command. Each key is <c>EditorSpoken</c> and the name.</summary>
public static class SpokenWords
{
    /// <summary>"{0} on", where {0} is the mark or the kind of block.</summary>
    public static ThemeResource<string> On { get; } = new("EditorSpokenOn", "{0} on");

    /// <summary>"{0} off".</summary>
    public static ThemeResource<string> Off { get; } = new("EditorSpokenOff", "{0} off");

    /// <summary>"Formatting cleared".</summary>
    public static ThemeResource<string> Cleared { get; } = new("EditorSpokenCleared", "Formatting cleared");
}
