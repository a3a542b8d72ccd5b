using Avalonia.Headless;
using Avalonia.Media;

namespace EditorTooltips.Floating.Tests;

public sealed class PlatformTests
{
    [AvaloniaFact]
    public void Every_placement_holds_under_nested_scrolling_scaling_and_either_flow()
    {
        foreach (FlowDirection flow in Enum.GetValues<FlowDirection>())
        {
            using var scene = new Scene { FlowDirection = flow };
            Border reference = Scene.Block(40, 20);
            reference.Margin = new Thickness(100, 120, 0, 0);
            var page = new Canvas { Width = 900, Height = 900, Children = { reference } };
            var inner = new ScrollViewer { Content = page, Width = 300, Height = 400 };
            var outer = scene.Put(new ScrollViewer { Content = inner, Height = 200, RenderTransform = new ScaleTransform(2, 2), RenderTransformOrigin = RelativePoint.TopLeft }, 0, 0);
            (inner.Offset, outer.Offset) = (new Vector(0, 30), new Vector(0, 20));
            scene.Settle();

            foreach ((Panel root, Strategy strategy) in new[] { (null, Strategy.Absolute), (null, Strategy.Fixed), (page, Strategy.Absolute), (page, Strategy.Fixed) })
            {
                using var handle = new FloatingHandle { Reference = reference, Content = Scene.Block(20, 10), Root = root, Strategy = strategy, IsOpen = true };
                foreach (Placement placement in Enum.GetValues<Placement>())
                {
                    handle.Placement = placement;
                    Rect box = scene.BoxOf(handle);
                    Assert.Equal((flow, root, strategy, placement, Expected(scene.BoundsOf(reference), box.Size, placement, flow)), (flow, root, strategy, placement, box.Position));
                }
            }
        }
    }

    [AvaloniaFact]
    public void Absolute_is_in_the_parents_coordinates_and_fixed_in_the_windows()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float();
        handle.Root = scene.Put(new Panel { Width = 400, Height = 300 }, 50, 30);
        handle.Open();
        Assert.Equal((170, 160), (handle.Position.Value.X, handle.Position.Value.Y));
        handle.Strategy = Strategy.Fixed;
        Assert.Equal((220, 190), (handle.Position.Value.X, handle.Position.Value.Y));
    }

    [AvaloniaFact]
    public void At_150_percent_a_box_starts_on_a_device_pixel()
    {
        using var scene = new Scene();
        scene.SetRenderScaling(1.5);
        var handle = new FloatingHandle { VirtualReference = VirtualElement.FromPoint(scene.Canvas, new Point(100.3, 50.9)), Content = Scene.Block(), IsOpen = true };
        Point pixel = scene.BoxOf(handle).Position * 1.5;
        Assert.Equal(105, pixel.X, 6);
        Assert.Equal(76, pixel.Y, 6);
    }

    [AvaloniaFact]
    public void A_boundary_is_the_clipping_ancestors_or_given_controls_or_a_rectangle()
    {
        using var scene = new Scene();
        Panel clip = scene.Put(new Panel { Width = 250, Height = 300, ClipToBounds = true }, 0, 0);
        FloatingHandle handle = scene.Float();
        handle.Open();

        Assert.Equal(280, RightEdge(new()));
        Assert.Equal(250, RightEdge(new() { Boundary = Boundary.Of(clip) }));
        Assert.Equal(240, RightEdge(new() { Boundary = new Box(0, 0, 240, 400) }));
        Assert.Equal(230, RightEdge(new() { RootBoundary = new Box(0, 0, 230, 400) }));
        handle.Root = clip;
        Assert.Equal(250, RightEdge(new()));

        double RightEdge(ShiftOptions options)
        {
            handle.Middleware = [Middleware.Shift(options)];
            return scene.BoxOf(handle).Right;
        }
    }

    [AvaloniaFact]
    public void The_extent_counts_room_that_can_be_scrolled_to()
    {
        using var scene = new Scene();
        var page = new Canvas { Height = 2000 };
        scene.Put(new ScrollViewer { Content = page, Width = 600, Height = 400 }, 0, 0);
        var handle = new FloatingHandle { VirtualReference = VirtualElement.FromPoint(page, new Point(100, 395)), Content = Scene.Block(), Root = page, Middleware = [Middleware.Flip()], IsOpen = true };
        Assert.Equal(Placement.Top, handle.ActualPlacement);
        handle.Middleware = [Middleware.Flip(new() { RootBoundary = RootBoundary.Extent })];
        Assert.Equal(Placement.Bottom, handle.ActualPlacement);
    }

    [AvaloniaFact]
    public void A_virtual_element_can_be_a_function_or_several_rows()
    {
        using var scene = new Scene();
        var rect = new Rect(100, 100, 20, 20);
        var handle = new FloatingHandle { VirtualReference = VirtualElement.FromRect(scene.Canvas, () => rect), Content = Scene.Block(), IsOpen = true };
        rect = rect.WithY(200);
        handle.Update();
        Assert.Equal(new Point(80, 220), scene.BoxOf(handle).Position);

        handle.Middleware = [Middleware.Inline()];
        handle.VirtualReference = VirtualElement.FromRects(scene.Canvas, [new Rect(100, 100, 300, 20), new Rect(100, 120, 100, 20)]);
        Assert.Equal(new Point(120, 140), scene.BoxOf(handle).Position);
    }

    [AvaloniaFact]
    public void A_negative_size_is_refused_by_name()
    {
        using var scene = new Scene();
        var handle = new FloatingHandle { VirtualReference = VirtualElement.FromRect(scene.Canvas, new Rect(0, 0, -5, 5)), Content = Scene.Block() };
        Assert.Contains("Width", Assert.ThrowsAny<ArgumentException>(() => handle.Open()).Message);
    }

    private static Point Expected(Rect reference, Size box, Placement placement, FlowDirection flow)
    {
        double along = placement.GetAlignment() switch { Alignment.Start => 0, Alignment.End => 1, _ => 0.5 };
        double x = reference.X + ((reference.Width - box.Width) * (flow == FlowDirection.RightToLeft ? 1 - along : along));
        double y = reference.Y + ((reference.Height - box.Height) * along);
        return placement.GetSide() switch
        {
            Side.Top => new Point(x, reference.Y - box.Height),
            Side.Bottom => new Point(x, reference.Bottom),
            Side.Left => new Point(reference.X - box.Width, y),
            _ => new Point(reference.Right, y),
        };
    }
}
