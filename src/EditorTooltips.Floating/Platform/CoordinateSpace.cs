using Avalonia;
using Avalonia.Controls;
using Avalonia.VisualTree;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>
/// The coordinates that a box is placed in. Avalonia mirrors a right-to-left panel's x axis; this space never is mirrored,
/// so that left and right mean what they do on screen.
/// </summary>
internal readonly struct CoordinateSpace
{
    private readonly Matrix _fromWindow;

    public CoordinateSpace(Control floating, Strategy strategy)
    {
        Window = TopLevel.GetTopLevel(floating) ?? throw new InvalidOperationException("The floating box is not in a window.");
        Parent = PortalHost.MoverOf(floating).GetVisualParent() ?? Window;
        _fromWindow = strategy == Strategy.Fixed ? Matrix.Identity : Window.TransformToVisual(Parent) ?? Matrix.Identity;
        if (_fromWindow.M11 < 0)
            _fromWindow *= new Matrix(-1, 0, 0, 1, Parent.Bounds.Width, 0);
    }

    public TopLevel Window { get; }

    /// <summary>What the box is laid out in, a portal's own host aside.</summary>
    public Visual Parent { get; }

    public Box From(Visual visual, Rect rect)
    {
        Matrix toWindow = visual.TransformToVisual(Window)
            ?? throw new InvalidOperationException($"The {visual.GetType().Name} is not in the same window as the floating box.");
        return rect.TransformToAABB(toWindow * _fromWindow).ToBox();
    }

    public Box From(Visual visual) => From(visual, new Rect(visual.Bounds.Size));

    /// <summary>Where a box must be in its parent to start on a device pixel.</summary>
    public Point SnapToParent(Box box)
    {
        if (!_fromWindow.TryInvert(out Matrix toWindow) || Window.TransformToVisual(Parent) is not { } toParent)
            return default;

        Rect rect = box.ToRect().TransformToAABB(toWindow);
        double scale = Window.RenderScaling;
        var snapped = new Point(Math.Round(rect.X * scale) / scale, Math.Round(rect.Y * scale) / scale);
        return new Rect(snapped, rect.Size).TransformToAABB(toParent).TopLeft;
    }
}
