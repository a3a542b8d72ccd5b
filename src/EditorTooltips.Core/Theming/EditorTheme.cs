using Avalonia;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>The page's colours and sizes. Each key is "Editor" and the member's name; the body face is the inherited font family.</summary>
public static class EditorTheme
{
    /// <summary>The page.</summary>
    public static ThemeResource<IBrush> Background { get; } = ThemeResource.Brush("EditorBackground", "#FFFFFF", "#1B1D22");

    /// <summary>Body text.</summary>
    public static ThemeResource<IBrush> Foreground { get; } = ThemeResource.Brush("EditorForeground", "#1F2430", "#E3E6EC");

    /// <summary>Markup, markers and the placeholder.</summary>
    public static ThemeResource<IBrush> Muted { get; } = ThemeResource.Brush("EditorMuted", "#626A78", "#9BA3B1");

    /// <summary>The caret, links and ticked boxes.</summary>
    public static ThemeResource<IBrush> Accent { get; } = ThemeResource.Brush("EditorAccent", "#2159D6", "#82ADFF");

    /// <summary>Behind selected text.</summary>
    public static ThemeResource<IBrush> Selection { get; } = ThemeResource.Brush("EditorSelection", "#383B7BF5", "#4D5B8DEF");

    /// <summary>Behind selected text while the editor lacks the focus.</summary>
    public static ThemeResource<IBrush> InactiveSelection { get; } = ThemeResource.Brush("EditorInactiveSelection", "#2E6B7A99", "#408791A6");

    /// <summary>For code, and for everything in source mode.</summary>
    public static ThemeResource<FontFamily> MonospaceFont { get; } = new(
        "EditorMonospaceFont", new FontFamily("Cascadia Mono, JetBrains Mono, Menlo, Consolas, DejaVu Sans Mono, Liberation Mono, Noto Sans Mono, Courier New, monospace"));

    /// <summary>The size of fixed-width text, as a part of the size around it. Default: 0.875.</summary>
    public static ThemeResource<double> MonospaceScale { get; } = new("EditorMonospaceScale", 0.875);

    /// <summary>Default: 16. It is also the height of the blank line between two blocks.</summary>
    public static ThemeResource<double> FontSize { get; } = new("EditorFontSize", 16);

    /// <summary>The height of a row, in font sizes. Default: 1.625.</summary>
    public static ThemeResource<double> LineHeight { get; } = new("EditorLineHeight", 1.625);

    /// <summary>The widest that the centred column of text gets. Default: 720.</summary>
    public static ThemeResource<double> ColumnWidth { get; } = new("EditorColumnWidth", 720);

    /// <summary>The least room around the column. It scrolls with the text. Default: 24 at the sides, 16 above and below.</summary>
    public static ThemeResource<Thickness> PagePadding { get; } = new("EditorPagePadding", new Thickness(24, 16));

    /// <summary>The least side of something that a finger has to hit. Default: 44.</summary>
    public static ThemeResource<double> FingerSize { get; } = new("EditorFingerSize", 44);

    /// <summary>What is drawn of a handle at the end of a finger's selection. Default: 18.</summary>
    public static ThemeResource<double> HandleSize { get; } = new("EditorHandleSize", 18);

    /// <summary>The first handle's name. Default: "Selection start".</summary>
    public static ThemeResource<string> SelectionStart { get; } = new("EditorSelectionStart", "Selection start");

    /// <summary>The second handle's name. Default: "Selection end".</summary>
    public static ThemeResource<string> SelectionEnd { get; } = new("EditorSelectionEnd", "Selection end");

    /// <summary>The corners of a span's background. Default: 4.</summary>
    public static ThemeResource<double> SpanCornerRadius { get; } = new("EditorSpanCornerRadius", 4);
}
