namespace EditorTooltips.Floating.Tests;

/// <summary>The examples of docs/floating.md.</summary>
public sealed class ManualExamples
{
    [AvaloniaFact]
    public void A_popover()
    {
        using var scene = new Scene();
        Button button = scene.Button;
        var popover = new FloatingHandle
        {
            Reference = button,
            Content = new FloatingSurface { Child = new TextBlock { Text = "Hello" } },
            Offset = 8,
            Flip = true,
            Shift = true,
            Arrow = new FloatingArrow(),
            Interactions = { new ClickInteraction(), new DismissInteraction() },
        };

        scene.Click(button);
        Assert.Equal(198, scene.BoxOf(popover).Y);
    }

    [AvaloniaFact]
    public void A_position_and_a_middleware_of_ones_own()
    {
        using var scene = new Scene();
        Control button = scene.Button, box = scene.Put(Scene.Block(), 0, 0);
        var positioner = new Positioner(AvaloniaPlatform.Instance);
        var options = new PositionOptions
        {
            Placement = Placement.Top,
            Middleware = [Middleware.Offset(8), Middleware.Flip(), Middleware.Shift(new() { Padding = 4 })],
        };
        PositionResult position = positioner.Compute(button, box, options);
        Assert.Equal((220, 122), (position.X, position.Y));

        var roomAbove = new MiddlewareKey<double>("roomAbove");
        IMiddleware measure = Middleware.From(state => state.Report(roomAbove, -state.DetectOverflow().Top));
        Assert.True(positioner.Compute(button, box, options with { Middleware = [measure] }).Data.TryGet(roomAbove, out double room));
        Assert.Equal(130, room);
    }
}
