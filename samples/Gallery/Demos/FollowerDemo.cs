using Avalonia;
using Avalonia.Controls;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace Gallery;

internal static class FollowerDemo
{
    public static Control Create()
    {
        Border area = Props.Well(Props.Label("Move the pointer here"));
        var reading = new TextBlock { Margin = new Thickness(6, 2) };
        area.PointerMoved += (_, e) => reading.Text = $"x {e.GetPosition(area).X:0}, y {e.GetPosition(area).Y:0}";

        Anchored.GetBoxes(area).Add(new FloatingHandle
        {
            Content = new FloatingSurface { Child = reading, IsHitTestVisible = false },
            Placement = Placement.Top,
            Offset = 14,
            Shift = true,
            Arrow = new FloatingArrow { IsHitTestVisible = false },
            Interactions = { new HoverInteraction { HasSafeCorridor = false }, new FollowPointer() },
        });
        return area;
    }
}
