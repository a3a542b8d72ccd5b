using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>The room that a widget's control takes in a row. The control itself lives in the <see cref="WidgetLayer"/>.</summary>
internal sealed class WidgetRun(Control control, TextRunProperties properties) : DrawableTextRun
{
    public Control Control { get; } = control;

    public override TextRunProperties Properties { get; } = properties;

    public override Size Size { get; } = control.DesiredSize;

    public override double Baseline { get; } = WidgetBaseline.Of(control);

    public override void Draw(DrawingContext drawingContext, Point origin)
    {
    }
}
