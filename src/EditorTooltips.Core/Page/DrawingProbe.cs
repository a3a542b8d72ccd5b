using Avalonia;
using Avalonia.Media;
using Avalonia.Rendering.SceneGraph;

namespace EditorTooltips;

/// <summary>Tells a bitmap's drawing context, which draws at once, from a window's, which records for later. It draws nothing.</summary>
internal sealed class DrawingProbe : ICustomDrawOperation
{
    private bool _wasDrawn;

    public Rect Bounds => default;

    public static bool DrawsAtOnce(DrawingContext context)
    {
        using var probe = new DrawingProbe();
        context.Custom(probe);
        return probe._wasDrawn;
    }

    public void Render(ImmediateDrawingContext context) => _wasDrawn = true;

    public bool HitTest(Point p) => false;

    public bool Equals(ICustomDrawOperation? other) => ReferenceEquals(this, other);

    public void Dispose()
    {
    }
}
