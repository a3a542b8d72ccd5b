using Avalonia;
using Avalonia.Media;

namespace EditorTooltips.Plugins.Paste;

/// <summary>The look of the message and the placeholder. Each key is <c>EditorPaste</c> and the name.</summary>
public static class PasteTheme
{
    /// <summary>Behind a message.</summary>
    public static ThemeResource<IBrush> NoticeBackground { get; } =
        ThemeResource.Brush("EditorPasteNoticeBackground", "#24292F", "#E8EAED");

    /// <summary>Of a message's text.</summary>
    public static ThemeResource<IBrush> NoticeForeground { get; } =
        ThemeResource.Brush("EditorPasteNoticeForeground", "#FFFFFF", "#1B1D21");

    /// <summary>Inside a message, and around it: 12 by 8.</summary>
    public static ThemeResource<Thickness> NoticePadding { get; } =
        new("EditorPasteNoticePadding", new Thickness(12, 8));

    /// <summary>Of a message and a placeholder: 8.</summary>
    public static ThemeResource<CornerRadius> CornerRadius { get; } =
        new("EditorPasteCornerRadius", new CornerRadius(8));

    /// <summary>Of a message and a placeholder: 13.</summary>
    public static ThemeResource<double> FontSize { get; } = new("EditorPasteFontSize", 13);

    /// <summary>Behind a placeholder.</summary>
    public static ThemeResource<IBrush> PlaceholderBackground { get; } =
        ThemeResource.Brush("EditorPastePlaceholderBackground", "#F0F2F5", "#2B2E35");

    /// <summary>Inside a placeholder: 8 by 2.</summary>
    public static ThemeResource<Thickness> PlaceholderPadding { get; } =
        new("EditorPastePlaceholderPadding", new Thickness(8, 2));
}
