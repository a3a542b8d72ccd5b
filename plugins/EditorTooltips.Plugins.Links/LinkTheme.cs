using Avalonia;
using Avalonia.Media;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Links;

/// <summary>What the link surfaces add to <see cref="FloatingTheme"/>. Each key is <c>EditorLink</c> and the name.</summary>
public static class LinkTheme
{
    /// <summary>Behind the text that the form is about.</summary>
    public static ThemeResource<IBrush> Marked { get; } = ThemeResource.Brush("EditorLinkMarked", "#263B7BF5", "#335B8DEF");

    /// <summary>Of the preview: 320.</summary>
    public static FloatingResource<double> MinWidth { get; } = new("EditorLinkMinWidth", 320);

    /// <summary>Of the preview, whose address then wraps: 500.</summary>
    public static FloatingResource<double> MaxWidth { get; } = new("EditorLinkMaxWidth", 500);

    /// <summary>The most that a card takes, and so the room that is kept for one: 150.</summary>
    public static FloatingResource<double> CardHeight { get; } = new("EditorLinkCardHeight", 150);

    /// <summary>Around a card, and the form's fields.</summary>
    public static FloatingResource<Thickness> Padding { get; } = new("EditorLinkPadding", new Thickness(8, 6));

    /// <summary>Between lines of a card, and the form's fields: 6.</summary>
    public static FloatingResource<double> Spacing { get; } = new("EditorLinkSpacing", 6);

    /// <summary>Of a picture beside a card's text: 72.</summary>
    public static FloatingResource<double> ThumbnailSize { get; } = new("EditorLinkThumbnailSize", 72);

    /// <summary>Of the form: 380.</summary>
    public static FloatingResource<double> FormWidth { get; } = new("EditorLinkFormWidth", 380);
}
