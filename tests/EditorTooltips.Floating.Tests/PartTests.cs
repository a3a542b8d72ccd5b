using Avalonia.Media;
using Avalonia.Styling;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating.Tests;

public sealed class PartTests
{
    [AvaloniaTheory]
    [InlineData(Placement.Top, 0, 250, 139)]
    [InlineData(Placement.Right, 90, 311, 170)]
    [InlineData(Placement.BottomStart, 180, 250, 201)]
    [InlineData(Placement.Left, 270, 189, 170)]
    public void The_arrow_points_at_the_middle_of_the_reference(Placement placement, double rotation, double x, double y)
    {
        foreach (FlowDirection flow in Enum.GetValues<FlowDirection>())
        {
            using var scene = new Scene { FlowDirection = flow };
            Canvas.SetLeft(scene.Button, flow == FlowDirection.RightToLeft ? 300 : 200);
            FloatingHandle handle = scene.Float(Scene.Block(160, 60));
            (handle.Arrow, handle.Placement, handle.Offset, handle.IsOpen) = (new FloatingArrow(), placement, 10, true);
            scene.Settle();
            Assert.Equal((placement, placement.GetSide(), rotation), (handle.Arrow.Placement, handle.Arrow.Side, handle.Arrow.Rotation));
            Point centre = scene.BoundsOf(handle.Arrow).Center;
            Assert.Equal((x, y), (Math.Round(centre.X), Math.Round(centre.Y)));
        }
    }

    [AvaloniaFact]
    public void A_portal_keeps_data_context_and_theme_and_leaves_with_its_owner()
    {
        using var scene = new Scene();
        var child = new FloatingSurface();
        var owner = scene.Put(new ThemeVariantScope { RequestedThemeVariant = ThemeVariant.Dark, DataContext = "data", Child = new FloatingPortal { Child = child } }, 0, 0);
        Assert.Equal(("data", ThemeVariant.Dark, new Rect(0, 0, 600, 400)), (child.DataContext, child.ActualThemeVariant, scene.BoundsOf(child)));
        Assert.Equal(Color.Parse("#26282E"), ((ISolidColorBrush)child.Background).Color);
        scene.Canvas.Children.Remove(owner);
        Assert.False(child.IsAttachedToVisualTree());
    }

    [AvaloniaTheory]
    [InlineData(true, 0)]
    [InlineData(false, 50)]
    public void A_backdrop_locks_scrolling_unless_told_not_to(bool locks, double offset)
    {
        using var scene = new Scene();
        var scroller = scene.Put(new ScrollViewer { Width = 100, Height = 100, Content = Scene.Block(100, 900) }, 0, 0);
        scene.Float(new FloatingBackdrop { LocksScroll = locks }).Open();
        scene.Wheel(new Point(50, 50), 1);
        Assert.Equal(offset, scroller.Offset.Y);
    }

    [AvaloniaFact]
    public void A_modal_box_keeps_the_focus_and_gives_it_back()
    {
        using var scene = new Scene();
        Button outside = scene.Put(new Button { Content = "Outside" }, 10, 10), first = new(), second = new();
        scene.Float(Scene.Column(first, second), new ClickInteraction(), new DismissInteraction(), new FloatingFocusManager { InitialFocus = second });
        scene.Click(scene.Button);
        Assert.Same(second, scene.Focused);
        scene.Press("Tab");
        outside.Focus();
        Assert.Same(first, scene.Focused);
        scene.Press("Shift+Tab");
        Assert.Same(second, scene.Focused);
        scene.Press("Escape");
        Assert.Same(scene.Button, scene.Focused);
    }

    [AvaloniaFact]
    public void Tab_leaves_a_box_that_is_not_modal_for_what_follows_its_reference()
    {
        using var scene = new Scene();
        Button next = scene.Put(new Button(), 10, 10), inside = new();
        FloatingHandle handle = scene.Float(Scene.Column(inside), new ClickInteraction(), new FloatingFocusManager { IsModal = false });
        scene.Click(scene.Button);
        Assert.Same(inside, scene.Focused);
        scene.Press("Tab");
        Assert.Equal((next, false), (scene.Focused, handle.IsOpen));
    }

    [AvaloniaFact]
    public void A_surface_follows_the_theme_and_the_applications_resources()
    {
        using var scene = new Scene();
        FloatingSurface surface = scene.Put(new FloatingSurface(), 0, 0);
        scene.RequestedThemeVariant = ThemeVariant.Dark;
        Assert.Equal(Color.Parse("#26282E"), ((ISolidColorBrush)surface.Background).Color);
        scene.Resources["FloatingBackground"] = Brushes.Red;
        Assert.Same(Brushes.Red, surface.Background);
    }

    [AvaloniaFact]
    public void A_menu_works_under_the_Simple_theme()
    {
        Styles styles = Application.Current.Styles;
        IStyle fluent = styles[0];
        styles[0] = new Avalonia.Themes.Simple.SimpleTheme();
        try
        {
            using var scene = new Scene();
            FloatingItem[] items = Scene.Items("a", "b");
            scene.Float(Scene.Column(items), new ClickInteraction(), new ListNavigation());
            scene.Click(scene.Button);
            scene.MoveTo(items[1]);
            Assert.Equal((items[1], 30), (scene.Focused, items[1].Bounds.Height));
        }
        finally
        {
            styles[0] = fluent;
        }
    }

    [AvaloniaFact]
    public void All_text_has_a_contrast_of_at_least_four_and_a_half_in_both_themes()
    {
        foreach (ThemeVariant variant in new[] { ThemeVariant.Light, ThemeVariant.Dark })
        {
            using var scene = new Scene { RequestedThemeVariant = variant };
            foreach (var ink in new[] { FloatingTheme.Foreground, FloatingTheme.Muted, FloatingTheme.Accent, FloatingTheme.Danger })
            {
                foreach (var paper in new[] { FloatingTheme.Background, FloatingTheme.Hover, FloatingTheme.AccentBackground })
                {
                    double a = Luminance(ink.Resolve(scene)) + 0.05, b = Luminance(paper.Resolve(scene)) + 0.05;
                    Assert.True(Math.Max(a / b, b / a) >= 4.5, $"{ink.Key} on {paper.Key}, {variant}");
                }
            }
        }
    }

    private static double Luminance(IBrush brush)
    {
        Color color = ((ISolidColorBrush)brush).Color;
        return (0.2126 * Linear(color.R / 255.0)) + (0.7152 * Linear(color.G / 255.0)) + (0.0722 * Linear(color.B / 255.0));

        static double Linear(double value) => value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);
    }
}
