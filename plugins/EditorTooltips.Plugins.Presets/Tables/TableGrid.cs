using Avalonia;
using Avalonia.Media;

namespace EditorTooltips.Plugins.Presets;

/// <summary>One row's share of the lines. The frame runs past the row, and is cut to it, wherever the table goes on.</summary>
internal sealed record TableGrid(double[] Edges, bool IsHeader, bool IsLast) : Ornament
{
    protected override void Draw(DrawingContext context, OrnamentArea area)
    {
        IBrush hairline = area.View.Resolve(MarkdownTheme.Hairline);
        double radius = area.View.Resolve(MarkdownTheme.PanelCornerRadius);
        Rect row = area.Bounds.WithWidth(Edges[^1]);
        Rect frame = row.Inflate(new Thickness(0, IsHeader ? 0 : radius + 1, 0, IsLast ? 0 : radius + 1)).Deflate(0.5);
        using (context.PushClip(row))
            context.DrawRectangle(IsHeader ? area.View.Resolve(MarkdownTheme.Tint) : null, new Pen(hairline), new RoundedRect(frame, radius));

        if (!IsHeader)
            context.FillRectangle(hairline, row.WithHeight(1));
        foreach (double edge in Edges.AsSpan(1, Edges.Length - 2))
            context.FillRectangle(hairline, new Rect(row.X + edge, row.Y, 1, row.Height));
    }
}
