using Avalonia;
using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace EditorTooltips.Floating;

/// <summary>The colours and sizes of floating surfaces. Each key is <c>Floating</c> and the name, such as <c>FloatingBackground</c>.</summary>
public static class FloatingTheme
{
    /// <summary>Behind a surface's content.</summary>
    public static FloatingResource<IBrush> Background { get; } = Brush(nameof(Background), 0xFFFFFFFF, 0xFF26282E);

    /// <summary>The hairline around a surface, and separators.</summary>
    public static FloatingResource<IBrush> Border { get; } = Brush(nameof(Border), 0xFFDDE0E5, 0xFF42464F);

    /// <summary>Text and icons.</summary>
    public static FloatingResource<IBrush> Foreground { get; } = Brush(nameof(Foreground), 0xFF24292F, 0xFFE8EAED);

    /// <summary>Captions and shortcuts.</summary>
    public static FloatingResource<IBrush> Muted { get; } = Brush(nameof(Muted), 0xFF5F6773, 0xFFAAB0BA);

    /// <summary>What is switched on, links and the focus ring.</summary>
    public static FloatingResource<IBrush> Accent { get; } = Brush(nameof(Accent), 0xFF1D5BD0, 0xFF93BBFF);

    /// <summary>Behind what is switched on.</summary>
    public static FloatingResource<IBrush> AccentBackground { get; } = Brush(nameof(AccentBackground), 0xFFE4EDFD, 0xFF2D3C58);

    /// <summary>Text that reports a fault.</summary>
    public static FloatingResource<IBrush> Danger { get; } = Brush(nameof(Danger), 0xFFC0272D, 0xFFFF9A94);

    /// <summary>Behind a hovered button or the active item.</summary>
    public static FloatingResource<IBrush> Hover { get; } = Brush(nameof(Hover), 0xFFF0F2F5, 0xFF363941);

    /// <summary>Behind a pressed button.</summary>
    public static FloatingResource<IBrush> Pressed { get; } = Brush(nameof(Pressed), 0xFFE4E7EB, 0xFF41454E);

    /// <summary>Over the window, beneath a modal box.</summary>
    public static FloatingResource<IBrush> Backdrop { get; } = Brush(nameof(Backdrop), 0x52101318, 0x8C000000);

    /// <summary>Beneath a surface.</summary>
    public static FloatingResource<BoxShadows> Shadow { get; } = new(
        "FloatingShadow", BoxShadows.Parse("0 1 2 0 #12101828, 0 6 18 -2 #22101828"), BoxShadows.Parse("0 1 2 0 #50000000, 0 8 22 -2 #70000000"));

    /// <summary>Of a surface: 10.</summary>
    public static FloatingResource<CornerRadius> CornerRadius { get; } = new("FloatingCornerRadius", new CornerRadius(10));

    /// <summary>Of a surface: 1.</summary>
    public static FloatingResource<Thickness> BorderThickness { get; } = new("FloatingBorderThickness", new Thickness(1));

    /// <summary>Inside a surface: 4.</summary>
    public static FloatingResource<Thickness> Padding { get; } = new("FloatingPadding", new Thickness(4));

    /// <summary>Of a surface's text: 13.</summary>
    public static FloatingResource<double> FontSize { get; } = new("FloatingFontSize", 13);

    /// <summary>Of captions and shortcuts: 12.</summary>
    public static FloatingResource<double> CaptionFontSize { get; } = new("FloatingCaptionFontSize", 12);

    /// <summary>The least width and height of a button or an item: 30.</summary>
    public static FloatingResource<double> ButtonSize { get; } = new("FloatingButtonSize", 30);

    /// <summary>Of a button or an item: 6.</summary>
    public static FloatingResource<CornerRadius> ButtonCornerRadius { get; } = new("FloatingButtonCornerRadius", new CornerRadius(6));

    /// <summary>Inside a button or an item: 6 at each side.</summary>
    public static FloatingResource<Thickness> ButtonPadding { get; } = new("FloatingButtonPadding", new Thickness(6, 0));

    /// <summary>Of a disabled button or item: 0.38.</summary>
    public static FloatingResource<double> DisabledOpacity { get; } = new("FloatingDisabledOpacity", 0.38);

    /// <summary>Around a separator in a column: 4 above and below.</summary>
    public static FloatingResource<Thickness> SeparatorMargin { get; } = new("FloatingSeparatorMargin", new Thickness(0, 4));

    /// <summary>Around a separator in a row: 4 by 6.</summary>
    public static FloatingResource<Thickness> VerticalSeparatorMargin { get; } = new("FloatingVerticalSeparatorMargin", new Thickness(4, 6));

    /// <summary>Between an icon and its text: 10.</summary>
    public static FloatingResource<double> Spacing { get; } = new("FloatingSpacing", 10);

    /// <summary>Of an icon: 18.</summary>
    public static FloatingResource<double> IconSize { get; } = new("FloatingIconSize", 18);

    /// <summary>The base of an arrow: 12.</summary>
    public static FloatingResource<double> ArrowSize { get; } = new("FloatingArrowSize", 12);

    /// <summary>Inside a singleton's tooltip: 10 by 6.</summary>
    public static FloatingResource<Thickness> TipPadding { get; } = new("FloatingTipPadding", new Thickness(10, 6));

    /// <summary>Where a singleton's text wraps: 320.</summary>
    public static FloatingResource<double> TipMaxWidth { get; } = new("FloatingTipMaxWidth", 320);

    private static FloatingResource<IBrush> Brush(string name, uint light, uint dark) =>
        new("Floating" + name, new ImmutableSolidColorBrush(light), new ImmutableSolidColorBrush(dark));
}
