using Avalonia;
using Avalonia.Media;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Toolbar;

/// <summary>What the toolbar adds to <see cref="FloatingTheme"/>. Each key is <c>EditorToolbar</c> and the name.</summary>
public static class ToolbarTheme
{
    /// <summary>The least width of a drop-down, so that a change of its text moves no button: 116.</summary>
    public static FloatingResource<double> DropDownWidth { get; } = new("EditorToolbarDropDownWidth", 116);

    /// <summary>Around a drop-down's text: 4.</summary>
    public static FloatingResource<Thickness> DropDownPadding { get; } = new("EditorToolbarDropDownPadding", new Thickness(4));

    /// <summary>The least width of a menu: 230.</summary>
    public static FloatingResource<double> MenuWidth { get; } = new("EditorToolbarMenuWidth", 230);

    /// <summary>Between buttons: 2.</summary>
    public static FloatingResource<double> Spacing { get; } = new("EditorToolbarSpacing", 2);

    /// <summary>Kept free at the window's edges: 8.</summary>
    public static FloatingResource<double> EdgePadding { get; } = new("EditorToolbarEdgePadding", 8);

    /// <summary>A chevron.</summary>
    public static FloatingResource<Geometry> DropDownIcon => Icon(nameof(DropDownIcon), "M8 10.5l4 4l4-4");

    /// <summary>Three dots.</summary>
    public static FloatingResource<Geometry> MoreIcon => Icon(nameof(MoreIcon), "M5.2 12h0.6M11.7 12h0.6M18.2 12h0.6");

    /// <summary>A tick, on a menu's row that is on.</summary>
    public static FloatingResource<Geometry> OnIcon => Icon(nameof(OnIcon), "M5.5 12.5l4 4l9-9");

    /// <summary>A dash, on a menu's row that is mixed.</summary>
    public static FloatingResource<Geometry> MixedIcon => Icon(nameof(MixedIcon), "M7 12h10");

    internal static FloatingIcon Draw(FloatingResource<Geometry> shape)
    {
        var icon = new FloatingIcon();
        shape.Bind(icon, FloatingIcon.DataProperty);
        return icon;
    }

    // A geometry belongs to one UI thread, so none is kept.
    private static FloatingResource<Geometry> Icon(string name, string path) => new("EditorToolbar" + name, Geometry.Parse(path));
}
