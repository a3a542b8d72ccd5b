using System.Globalization;
using Avalonia;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

internal static class ListItemLook
{
    /// <summary>The width of a digit, in font sizes. The usual indent has room for two.</summary>
    private const double DigitWidth = 0.62;

    private static readonly TextStyle Done = new() { Foreground = EditorTheme.Muted };

    public static void Decorate(LineDecorations line, SyntaxNode item)
    {
        if (line.PrefixOf(item) is not { } prefix)
            return;

        double indent = line.View.Resolve(MarkdownTheme.ListIndent);
        bool isFirstLine = !prefix.Marker.IsEmpty;
        if (isFirstLine)
            line.Space(1, 1);

        if (item.IsOrdered)
        {
            string number = item.Number.ToString(CultureInfo.InvariantCulture);
            double wider = Math.Max(0, number.Length - 2) * DigitWidth * line.View.Resolve(EditorTheme.FontSize);
            line.Indent(prefix.Range, indent + wider, isFirstLine ? new Label(number + line.Document.Text[prefix.Marker.To - 1], TextStyle.Markup) : null);
        }
        else if (item.IsChecked is null)
        {
            line.Indent(prefix.Range, indent, isFirstLine ? new Bullet(Depth(item)) : null);
        }

        if (item.IsChecked is { } isChecked)
        {
            line.Indent(prefix.Range, indent, prefix.TaskBox is { } box ? new TaskBox(isChecked, box.From - line.Range.From) : null);
            if (isChecked && line.Line.Block?.Parent == item)
                line.Style(Done);
        }
    }

    private static int Depth(SyntaxNode item)
    {
        int depth = 0;
        for (SyntaxNode? above = item.Parent; above is not null; above = above.Parent)
            depth += above.Type == Nodes.ListItem ? 1 : 0;
        return depth;
    }

    /// <summary>A disc, then a ring, then a square.</summary>
    private sealed record Bullet(int Depth) : Ornament
    {
        protected override void Draw(DrawingContext context, OrnamentArea area)
        {
            IBrush brush = area.View.Resolve(EditorTheme.Muted);
            double radius = area.View.Resolve(EditorTheme.FontSize) / 6;
            var box = new Rect(area.FirstRow.Center - new Vector(radius + 2, radius - 0.5), new Size(2 * radius, 2 * radius));
            if (Depth % 3 == 2)
                context.FillRectangle(brush, box.Deflate(0.25), 1);
            else
                context.DrawEllipse(Depth % 3 == 0 ? brush : null, Depth % 3 == 0 ? null : new Pen(brush, 1.2), Depth % 3 == 0 ? box : box.Deflate(0.3));
        }
    }
}
