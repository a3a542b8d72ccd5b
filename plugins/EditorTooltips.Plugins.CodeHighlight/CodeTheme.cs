using Avalonia.Media;

namespace EditorTooltips.Plugins.CodeHighlight;

/// <summary>The colours of code. Each key is "EditorCode" and the member's name.</summary>
public static class CodeTheme
{
    /// <summary>Comments.</summary>
    public static ThemeResource<IBrush> Comment { get; } = ThemeResource.Brush("EditorCodeComment", "#626A78", "#9BA3B1");

    /// <summary>Keywords and modifiers.</summary>
    public static ThemeResource<IBrush> Keyword { get; } = ThemeResource.Brush("EditorCodeKeyword", "#8B36C2", "#CF9FF5");

    /// <summary>Strings, and the lines that a diff adds.</summary>
    public static ThemeResource<IBrush> Text { get; } = ThemeResource.Brush("EditorCodeText", "#19733D", "#8FD19E");

    /// <summary>Numbers and other constants.</summary>
    public static ThemeResource<IBrush> Constant { get; } = ThemeResource.Brush("EditorCodeConstant", "#A84B08", "#F0B070");

    /// <summary>The names of functions, properties and attributes.</summary>
    public static ThemeResource<IBrush> Function { get; } = ThemeResource.Brush("EditorCodeFunction", "#2159D6", "#8AB4FF");

    /// <summary>The names of types.</summary>
    public static ThemeResource<IBrush> Type { get; } = ThemeResource.Brush("EditorCodeType", "#0A6C7A", "#6CD0DB");

    /// <summary>Markup tags, and the lines that a diff removes.</summary>
    public static ThemeResource<IBrush> Tag { get; } = ThemeResource.Brush("EditorCodeTag", "#BE2A3C", "#F7959B");
}
