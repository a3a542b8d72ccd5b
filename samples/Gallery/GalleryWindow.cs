using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Styling;
using EditorTooltips.Floating;

namespace Gallery;

/// <summary>One card for each file in Demos.</summary>
internal sealed class GalleryWindow : Window
{
    private static readonly FloatingResource<IBrush> Page = new("GalleryPage", Brush.Parse("#F5F6F8"), Brush.Parse("#1A1B1F"));

    public GalleryWindow()
    {
        (Title, Width, Height, MinWidth, MinHeight) = ("Floating gallery", 1160, 780, 1120, 680);
        Page.Bind(this, BackgroundProperty);
        Styles.Add(new Style(any => any.OfType<Button>())
        {
            Setters = { new Setter(PaddingProperty, new Thickness(12, 7)), new Setter(CornerRadiusProperty, new CornerRadius(7)) },
        });
        Resources.ThemeDictionaries[ThemeVariant.Light] = new ResourceDictionary
        {
            ["ButtonBackground"] = Brushes.White,
            ["ButtonBorderBrush"] = Brush.Parse("#CBD0D8"),
        };

        var theme = new ToggleSwitch { OffContent = "Dark", OnContent = "Dark", [DockPanel.DockProperty] = Dock.Right };
        theme.IsCheckedChanged += (_, _) => RequestedThemeVariant = theme.IsChecked == true ? ThemeVariant.Dark : ThemeVariant.Light;
        Opened += (_, _) => theme.IsChecked = ActualThemeVariant == ThemeVariant.Dark;
        var title = new TextBlock { Text = Title, FontSize = 22, FontWeight = FontWeight.SemiBold, VerticalAlignment = VerticalAlignment.Center };
        var header = new DockPanel { Margin = new Thickness(8, 0, 8, 4), Children = { theme, title }, [DockPanel.DockProperty] = Dock.Top };

        var left = new DockPanel { Children = { Card("Pointer follower", "A virtual reference that moves with the pointer.", FollowerDemo.Create()) } };
        DockPanel.SetDock(left.Children[0], Dock.Bottom);
        left.Children.Add(Card("Placement", "Scroll the anchor to an edge, and switch the middleware.", PlacementDemo.Create()));
        var right = new UniformGrid
        {
            Columns = 2,
            Children =
            {
                Card("Tooltips", "One box for many triggers.", TooltipDemo.Create()),
                Card("Popover", "Declared in XAML.", new PopoverDemo()),
                Card("Select", "Arrows, or type a name.", SelectDemo.Create()),
                Card("Dialog", "It keeps the focus until it closes.", DialogDemo.Create()),
                Card("Context menu", "With a nested menu.", MenuDemo.Create()),
                Card("Tabs", "A hovered tab borrows the mark.", TabsDemo.Create()),
            },
        };
        Content = new DockPanel { Margin = new Thickness(20), Children = { header, new UniformGrid { Columns = 2, Children = { left, right } } } };
    }

    protected override Type StyleKeyOverride => typeof(Window);

    private static FloatingSurface Card(string title, string hint, Control demo)
    {
        var caption = new TextBlock { Text = hint, TextWrapping = TextWrapping.Wrap, Margin = new Thickness(0, 2, 0, 12), [DockPanel.DockProperty] = Dock.Top };
        FloatingTheme.Muted.Bind(caption, TextBlock.ForegroundProperty);
        var heading = new TextBlock { Text = title, FontSize = 15, FontWeight = FontWeight.SemiBold, [DockPanel.DockProperty] = Dock.Top };
        return new FloatingSurface { Margin = new Thickness(8), Padding = new Thickness(16), BoxShadow = default, Child = new DockPanel { Children = { heading, caption, demo } } };
    }
}
