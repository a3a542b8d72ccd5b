namespace EditorTooltips.Plugins.Presets;

/// <summary>What a plugin's input rule needs to behave as Rich mode's own do.</summary>
public static class RichInput
{
    /// <summary>
    /// Set it to true on the rule's transaction, and a Backspace straight after gives back what was typed.
    /// </summary>
    public static MetaKey<bool> CanBeTakenBack { get; } = new("can be taken back");
}
