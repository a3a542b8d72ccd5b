using Avalonia;
using Avalonia.Media;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// What the tools of blocks add to <see cref="FloatingTheme"/>. Each key is <c>EditorBlockTool</c> and the name.
/// </summary>
public static class BlockToolTheme
{
    /// <summary>Behind the blocks that are being dragged, or that the menu is about.</summary>
    public static ThemeResource<IBrush> Marked { get; } =
        ThemeResource.Brush("EditorBlockToolMarked", "#EBF1FE", "#252E41");

    /// <summary>Of each of the handle's buttons, and the height of the code tools' buttons: 22.</summary>
    public static FloatingResource<double> ButtonSize { get; } = new("EditorBlockToolButtonSize", 22);

    /// <summary>An editor that is narrower or lower than this has no handle: 360 by 160.</summary>
    public static FloatingResource<Size> SmallestEditor { get; } =
        new("EditorBlockToolSmallestEditor", new Size(360, 160));

    /// <summary>Inside the surface of the code tools: 2.</summary>
    public static FloatingResource<Thickness> CompactPadding { get; } =
        new("EditorBlockToolCompactPadding", new Thickness(2));

    /// <summary>Of the handle's menu and the list of languages: 230.</summary>
    public static FloatingResource<double> MenuWidth { get; } = new("EditorBlockToolMenuWidth", 230);

    /// <summary>The most that the list of languages takes: 240.</summary>
    public static FloatingResource<double> ListHeight { get; } = new("EditorBlockToolListHeight", 240);

    /// <summary>Of the image form: 400.</summary>
    public static FloatingResource<double> FormWidth { get; } = new("EditorBlockToolFormWidth", 400);

    /// <summary>Around the fields of a form.</summary>
    public static FloatingResource<Thickness> FormPadding { get; } =
        new("EditorBlockToolFormPadding", new Thickness(8, 6));

    /// <summary>Between the fields of a form, and between a tool and its block: 6.</summary>
    public static FloatingResource<double> Spacing { get; } = new("EditorBlockToolSpacing", 6);

    /// <summary>Of the corner that resizes an image: 14.</summary>
    public static FloatingResource<double> CornerSize { get; } = new("EditorBlockToolCornerSize", 14);

    /// <summary>Of the frame around a selected image, and around its corner: 2.</summary>
    public static FloatingResource<Thickness> FrameThickness { get; } =
        new("EditorBlockToolFrameThickness", new Thickness(2));
}
