namespace EditorTooltips;

/// <summary>How styles, code and assistive tools know the editor's control.</summary>
public sealed record RootAttributes
{
    /// <summary>Style classes, beside the "editor" that it always has. Default: none.</summary>
    public IReadOnlyList<string> Classes { get; init; } = [];

    /// <summary>The control's name. Avalonia fixes it once the control is shown. Default: none.</summary>
    public string? Name { get; init; }

    /// <summary>What a screen reader calls it. Default: "Markdown editor".</summary>
    public string AutomationName { get; init; } = "Markdown editor";
}
