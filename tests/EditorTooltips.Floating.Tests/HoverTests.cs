namespace EditorTooltips.Floating.Tests;

public sealed class HoverTests
{
    [AvaloniaFact]
    public void Hover_opens_and_closes_after_its_delays()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new HoverInteraction { OpenDelay = Ms(300), CloseDelay = Ms(100) });
        scene.MoveTo(scene.Button);
        scene.Wait(299);
        Assert.False(handle.IsOpen);
        scene.Wait(1);
        scene.MoveTo(Scene.Nowhere);
        scene.Wait(99);
        Assert.True(handle.IsOpen);
        scene.Wait(1);
        Assert.False(handle.IsOpen);
    }

    [AvaloniaFact]
    public void A_pointer_that_only_passes_opens_nothing()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new HoverInteraction { OpenDelay = Ms(300) });
        scene.MoveTo(scene.Button);
        scene.MoveTo(Scene.Nowhere);
        scene.Wait(1000);
        Assert.False(handle.IsOpen);
    }

    [AvaloniaFact]
    public void Rest_time_counts_from_the_last_movement()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new HoverInteraction { RestTime = Ms(100) });
        for (int x = 210; x < 260; x += 10)
        {
            scene.MoveTo(new Point(x, 160));
            scene.Wait(90);
        }

        Assert.False(handle.IsOpen);
        scene.Wait(10);
        Assert.True(handle.IsOpen);
    }

    [AvaloniaTheory]
    [InlineData(true, 250, 0, true)]
    [InlineData(true, 250, 400, false)]
    [InlineData(true, 330, 0, false)]
    [InlineData(false, 250, 0, false)]
    public void The_corridor_keeps_a_box_only_for_a_pointer_on_its_way(bool corridor, double x, double pause, bool stays)
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new HoverInteraction { HasSafeCorridor = corridor });
        handle.Offset = 40;
        scene.MoveTo(new Point(250, 185));
        scene.MoveTo(new Point(x, 210));
        scene.Wait(pause);
        scene.MoveTo(new Point(250, 240));
        scene.Wait(1000);
        Assert.Equal(stays, handle.IsOpen);
    }

    [AvaloniaFact]
    public void In_a_group_the_next_box_opens_at_once_until_the_group_cools()
    {
        using var scene = new Scene();
        var group = new HoverGroup { OpenDelay = Ms(500), CloseDelay = Ms(200) };
        FloatingHandle first = scene.Float(new HoverInteraction { Group = group }), second = scene.Float(new HoverInteraction { Group = group });
        second.Reference = scene.Put(Scene.Block(), 10, 10);
        scene.MoveTo(scene.Button);
        scene.Wait(500);
        scene.MoveTo(second.Reference);
        Assert.Equal((false, true), (first.IsOpen, second.IsOpen));

        scene.MoveTo(Scene.Nowhere);
        scene.Wait(200);
        scene.Wait(300);
        scene.MoveTo(scene.Button);
        Assert.Equal((false, false), (first.IsOpen, second.IsOpen));
    }

    [AvaloniaFact]
    public void A_click_keeps_what_a_hover_opened()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new HoverInteraction(), new ClickInteraction());
        scene.Click(scene.Button);
        scene.MoveTo(Scene.Nowhere);
        Assert.True(handle.IsOpen);
    }

    [AvaloniaTheory]
    [InlineData(FollowAxis.Both, 180, 160)]
    [InlineData(FollowAxis.X, 180, 190)]
    [InlineData(FollowAxis.Y, 220, 160)]
    public void A_box_follows_the_pointer_on_its_axes(FollowAxis axis, double x, double y)
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new HoverInteraction(), new FollowPointer { Axis = axis });
        scene.MoveTo(scene.Button);
        scene.MoveTo(new Point(210, 160));
        Assert.Equal(new Point(x, y), scene.BoxOf(handle).Position);
    }

    private static TimeSpan Ms(double value) => TimeSpan.FromMilliseconds(value);
}
