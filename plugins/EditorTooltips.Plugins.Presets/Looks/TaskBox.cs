using Avalonia;
using Avalonia.Media;

namespace EditorTooltips.Plugins.Presets;

/// <summary>A task's box, which a press ticks or clears.</summary>
/// <param name="IsChecked">Whether it is ticked.</param>
/// <param name="Column">Where its opening bracket is in the line.</param>
internal sealed record TaskBox(bool IsChecked, int Column) : Ornament
{
    protected override bool IsPressable => true;

    protected override void Press(EditorView view, int lineStart)
    {
        int tick = lineStart + Column + 1;
        view.Dispatch(view.State.CreateTransaction().Replace(tick, tick + 1, IsChecked ? " " : "x"));
    }

    protected override void Draw(DrawingContext context, OrnamentArea area)
    {
        double side = area.View.Resolve(EditorTheme.FontSize);
        var box = new Rect(Math.Round(area.FirstRow.Center.X - (side / 2) - 2), Math.Round(area.FirstRow.Center.Y - (side / 2)), side, side);
        if (!IsChecked)
        {
            context.DrawRectangle(null, new Pen(area.View.Resolve(EditorTheme.Muted), 1.25), new RoundedRect(box.Deflate(0.625), side / 4.5));
            return;
        }

        Point At(double x, double y) => box.TopLeft + (new Vector(x, y) * side);
        context.DrawRectangle(area.View.Resolve(EditorTheme.Accent), null, new RoundedRect(box, side / 4));
        var pen = new Pen(area.View.Resolve(EditorTheme.Background), side / 9, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round);
        context.DrawGeometry(null, pen, new PolylineGeometry([At(0.26, 0.52), At(0.43, 0.69), At(0.74, 0.33)], isFilled: false));
    }
}
