using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using EditorTooltips.Floating;

namespace Gallery;

/// <summary>The ordinary controls that the demos stand on.</summary>
internal static class Props
{
    public static Button Button(string text) => new() { Content = text, HorizontalAlignment = HorizontalAlignment.Center, VerticalAlignment = VerticalAlignment.Center };

    public static StackPanel Row(params IEnumerable<Control> children)
    {
        var row = new StackPanel { Orientation = Orientation.Horizontal, Spacing = 8, HorizontalAlignment = HorizontalAlignment.Center, VerticalAlignment = VerticalAlignment.Center };
        row.Children.AddRange(children);
        return row;
    }

    public static FloatingSurface List(params IEnumerable<Control> items)
    {
        var column = new StackPanel { MinWidth = 170 };
        column.Children.AddRange(items);
        return new FloatingSurface { Child = column };
    }

    public static Border Well(Control child)
    {
        var well = new Border { Child = child, CornerRadius = new CornerRadius(8), MinHeight = 72 };
        FloatingTheme.Hover.Bind(well, Border.BackgroundProperty);
        return well;
    }

    public static TextBlock Label(string text) => new() { Text = text, HorizontalAlignment = HorizontalAlignment.Center, VerticalAlignment = VerticalAlignment.Center };
}
