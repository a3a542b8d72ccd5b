namespace EditorTooltips.Plugins.Presets;

/// <summary>The titles of alerts. Translate one with a string resource whose key is "EditorAlert" and the member's name.</summary>
public static class AlertWords
{
    /// <summary>Default: "Note".</summary>
    public static ThemeResource<string> Note { get; } = new("EditorAlertNote", "Note");

    /// <summary>Default: "Tip".</summary>
    public static ThemeResource<string> Tip { get; } = new("EditorAlertTip", "Tip");

    /// <summary>Default: "Important".</summary>
    public static ThemeResource<string> Important { get; } = new("EditorAlertImportant", "Important");

    /// <summary>Default: "Warning".</summary>
    public static ThemeResource<string> Warning { get; } = new("EditorAlertWarning", "Warning");

    /// <summary>Default: "Caution".</summary>
    public static ThemeResource<string> Caution { get; } = new("EditorAlertCaution", "Caution");
}
