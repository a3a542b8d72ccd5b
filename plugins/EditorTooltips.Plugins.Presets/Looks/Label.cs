using Avalonia;
using Avalonia.Media;

namespace EditorTooltips.Plugins.Presets;

/// <summary>A few words on the first row's baseline, at the right of their area: an item's number, or a code block's language.</summary>
internal sealed record Label(string Text, TextStyle Style, double Gap = 7) : Ornament
{
    protected override void Draw(DrawingContext context, OrnamentArea area)
    {
        FormattedText text = area.View.Format(Text, Style);
        double x = area.IsRightToLeft ? area.FirstRow.Left + Gap : area.FirstRow.Right - Gap - text.Width;
        context.DrawText(text, new Point(x, area.Baseline - text.Baseline));
    }
}
