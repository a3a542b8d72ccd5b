using Avalonia.Media;

namespace EditorTooltips.Plugins.Presets;

internal static class SpanStyles
{
    public static TextStyle Bold { get; } = new() { FontWeight = FontWeight.Bold };

    public static TextStyle Italic { get; } = new() { FontStyle = FontStyle.Italic };

    public static TextStyle Strikethrough { get; } = new() { Strikethrough = true };

    public static TextStyle Underline { get; } = new() { Underline = true };

    public static TextStyle Link { get; } = new() { Foreground = MarkdownTheme.Link, Underline = true };

    public static TextStyle Code { get; } = TextStyle.Monospace with { Background = MarkdownTheme.Tint };

    public static TextStyle Keyboard { get; } = TextStyle.Monospace with { Background = MarkdownTheme.Panel, Border = MarkdownTheme.Hairline };

    public static TextStyle Subscript { get; } = new() { Scale = MarkdownTheme.ScriptScale, Baseline = BaselineAlignment.Subscript };

    public static TextStyle Superscript { get; } = new() { Scale = MarkdownTheme.ScriptScale, Baseline = BaselineAlignment.Superscript };

    public static TextStyle Small { get; } = new() { Scale = MarkdownTheme.SmallScale };

    public static TextStyle Highlight { get; } = new() { Background = MarkdownTheme.Tint };

    public static TextStyle DimmedSource { get; } = TextStyle.Monospace with { Foreground = EditorTheme.Muted };
}
