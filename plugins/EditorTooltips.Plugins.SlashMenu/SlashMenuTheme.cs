using Avalonia;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>What the slash menu adds to <see cref="FloatingTheme"/>. Each key is <c>EditorSlashMenu</c> and the name.</summary>
public static class SlashMenuTheme
{
    /// <summary>Of the menu, where there is room: 264.</summary>
    public static FloatingResource<double> Width { get; } = new("EditorSlashMenuWidth", 264);

    /// <summary>Beyond this it scrolls: 376, which cuts a row in half to show that there are more.</summary>
    public static FloatingResource<double> MaxHeight { get; } = new("EditorSlashMenuMaxHeight", 376);

    /// <summary>Around a group's heading.</summary>
    public static FloatingResource<Thickness> HeadingPadding { get; } = new("EditorSlashMenuHeadingPadding", new Thickness(9, 7, 9, 4));
}
