using BenchmarkDotNet.Attributes;
using EditorTooltips.Positioning;
using EditorTooltips.Positioning.Tests;

namespace EditorTooltips.Benchmarks;

/// <summary>The two cases of the peer benchmark's positioning script.</summary>
[MemoryDiagnoser]
public class PositioningBenchmarks
{
    private readonly Positioner _positioner = new(new RectanglePlatform());
    private readonly object _box = new();
    private readonly object _middle = new Box(600, 300, 100, 30);
    private readonly object _bottom = new Box(600, 660, 100, 30);
    private readonly PositionOptions _options = new()
    {
        Middleware = [Middleware.Offset(8), Middleware.Flip(), Middleware.Shift(new() { Padding = 5 }), Middleware.Arrow(new() { Element = new Dimensions(10, 10) })],
    };

    [Benchmark]
    public double Fitting() => _positioner.Compute(_middle, _box, _options).Y;

    [Benchmark]
    public double Flipping() => _positioner.Compute(_bottom, _box, _options).Y;
}
