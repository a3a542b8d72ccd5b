using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace Gallery;

internal static class PlacementDemo
{
    public static Control Create()
    {
        Button anchor = Props.Button("Anchor");
        var page = new Panel { Width = 1100, Height = 800, Children = { anchor } };
        var label = new TextBlock { Margin = new Thickness(14, 10) };
        var box = new FloatingHandle { Reference = anchor, Root = page, Content = new FloatingSurface { Child = label }, Placement = Placement.Top, EdgePadding = 6, IsOpen = true };
        box.Positioned += (_, _) => label.Text = $"Placed: {box.ActualPlacement}";

        var placements = new ComboBox { ItemsSource = Enum.GetValues<Placement>(), SelectedItem = box.Placement, Width = 140 };
        placements.SelectionChanged += (_, _) => box.Placement = (Placement)placements.SelectedItem!;
        StackPanel switches = Props.Row(
            placements,
            Switch("Offset", on => box.Offset = on ? 10 : 0),
            Switch("Flip", on => box.Flip = on),
            Switch("Shift", on => box.Shift = on),
            Switch("Arrow", on => box.Arrow = on ? new FloatingArrow() : null),
            Switch("Hide", on => box.Middleware = [on ? Middleware.Hide() : null]));
        DockPanel.SetDock(switches, Dock.Top);

        var scroller = new ScrollViewer { Content = page, HorizontalScrollBarVisibility = ScrollBarVisibility.Auto };
        scroller.Loaded += (_, _) => scroller.Offset = scroller.ScrollBarMaximum / 2;
        return new DockPanel { VerticalSpacing = 12, Children = { switches, Props.Well(scroller) } };
    }

    private static CheckBox Switch(string name, Action<bool> set)
    {
        var check = new CheckBox { Content = name, FontSize = 13, Margin = new Thickness(4, 0, 0, 0) };
        check.IsCheckedChanged += (_, _) => set(check.IsChecked == true);
        check.IsChecked = true;
        return check;
    }
}
