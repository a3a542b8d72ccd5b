using CsCheck;

namespace EditorTooltips.Positioning.Tests;

public sealed class PositionerTests
{
    private static readonly object Anchor = new Box(600, 300, 100, 30);
    private static readonly object Floating = new();

    private readonly RectanglePlatform _platform = new();

    [Fact]
    public void By_default_the_box_is_centred_below_in_its_parents_coordinates()
    {
        Assert.Equal(new PositionResult(550, 330, Placement.Bottom, Strategy.Absolute, default), new Positioner(_platform).Compute(Anchor, Floating));
    }

    [Fact]
    public void Null_middleware_are_skipped() => Assert.Equal(338, Compute(null, Middleware.Offset(8), null).Y);

    [Fact]
    public void Options_can_depend_on_the_state() => Assert.Equal(300, Compute(Middleware.Offset(state => -state.Reference.Height)).Y);

    [Fact]
    public void A_middleware_of_ones_own_remembers_across_restarts_and_reports_to_the_caller()
    {
        var runs = new MiddlewareKey<int>("runs");
        PositionResult result = Compute(Middleware.From(state =>
        {
            state.Report(runs, state.Data.TryGet(runs, out int before) ? before + 1 : 1);
            state.Restart(Placement.Top);
        }));

        Assert.True(result.Data.TryGet(runs, out int count));
        Assert.Equal((51, Placement.Top), (count, result.Placement));
        Assert.False(result.Data.TryGet(new MiddlewareKey<int>("runs"), out _));
    }

    [Fact]
    public void A_limiter_of_ones_own_has_the_last_word()
    {
        PositionResult result = Compute(Middleware.Shift(new() { Limiter = new Grid() }));

        Assert.Equal((500, 300), (result.X, result.Y));
        Assert.Equal(new ShiftData(-50, -30, EnabledX: true, EnabledY: false), result.Data.Shift);
    }

    [Fact]
    public void The_arrow_reports_the_box_position_that_it_used()
    {
        PositionResult result = Compute(Middleware.Arrow(new() { Element = new Dimensions(10, 10) }), Middleware.Offset(8));

        Assert.Equal(new ArrowData(95, null, 0, null, new Coords(550, 330)), result.Data.Arrow);
    }

    [Fact]
    public void A_middleware_can_compute_another_position_with_the_same_positioner()
    {
        var positioner = new Positioner(_platform);
        positioner.Compute(Anchor, Floating);
        PositionResult inner = default;
        IMiddleware nested = Middleware.From(_ => inner = positioner.Compute(Anchor, Floating, new() { Placement = Placement.Left }));

        PositionResult outer = positioner.Compute(Anchor, Floating, new() { Middleware = [Middleware.Offset(8), nested] });

        Assert.Equal((400, null), (inner.X, inner.Data.Offset));
        Assert.Equal((550, 338, 8), (outer.X, outer.Y, outer.Data.Offset?.Y));
    }

    [Theory]
    [InlineData(300, 338)]
    [InlineData(660, 532)]
    public void A_warm_computation_allocates_nothing(double anchorY, double expectedY)
    {
        var positioner = new Positioner(_platform);
        object anchor = new Box(600, anchorY, 100, 30);
        var options = new PositionOptions
        {
            Middleware = [Middleware.Offset(8), Middleware.Flip(), Middleware.Shift(new() { Padding = 5 }), Middleware.Arrow(new() { Element = new Dimensions(10, 10) })],
        };
        double y = positioner.Compute(anchor, Floating, options).Y;

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 100; i++)
            y = positioner.Compute(anchor, Floating, options).Y;
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal((0, expectedY), (allocated, y));
    }

    [Fact]
    public void A_bad_number_is_named()
    {
        static void Names(string words, Action act) => Assert.Contains(words, Assert.Throws<ArgumentException>(act).Message);

        Names("reference.X is NaN", () => new Positioner(_platform).Compute(new Box(double.NaN, 0, 1, 1), Floating));
        Names("reference.Height is -1", () => new Positioner(_platform).Compute(new Box(0, 0, 1, -1), Floating));
        Names("floating.Width is -5", () => new Positioner(new RectanglePlatform { Floating = new(-5, 1) }).Compute(Anchor, Floating));
        Names("offset.MainAxis is NaN", () => Compute(Middleware.Offset(double.NaN)));
        Names("padding.Top is NaN", () => Middleware.Flip(new() { Padding = double.NaN }));
        Names("boundary.Width is -1", () => Middleware.Flip(new() { Boundary = new Box(0, 0, -1, 0) }));
        Names("arrow.Height is NaN", () => Compute(Middleware.Arrow(new() { Element = new Dimensions(1, double.NaN) })));
        Names("position.Y is NaN", () => Compute(Middleware.From(state => state.Y = double.NaN)));
    }

    [Fact]
    public void Shift_on_both_axes_keeps_any_box_in_view()
    {
        var positioner = new Positioner(_platform);
        Gen.Select(Gen.Int[-2000, 2000], Gen.Int[-2000, 2000], Gen.Enum<Placement>()).Sample(
            (x, y, placement) =>
            {
                PositionResult at = positioner.Compute(new Box(x, y, 40, 20), Floating, new()
                {
                    Placement = placement,
                    Middleware = [Middleware.Flip(), Middleware.Shift(new() { CrossAxis = true })],
                });
                return at is { X: >= 0 and <= 1080, Y: >= 0 and <= 600 };
            },
            seed: "0000000000a1",
            iter: 2000);
    }

    private PositionResult Compute(params IMiddleware[] middleware) => new Positioner(_platform).Compute(Anchor, Floating, new() { Middleware = middleware });

    private sealed class Grid : IShiftLimiter
    {
        public Coords Limit(MiddlewareState state) => new(Math.Floor(state.X / 100) * 100, Math.Floor(state.Y / 100) * 100);
    }
}
