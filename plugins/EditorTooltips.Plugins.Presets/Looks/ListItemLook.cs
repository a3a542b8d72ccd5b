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

        bool isFirstLine = !prefix.Marker.IsEmpty;
        if (isFirstLine)
            line.Space(1, 1);

        // A task's box takes the place of its bullet, but stands beside its number.
        if (item.IsOrdered)
            IndentForNumber(line, item, prefix);
        else if (item.IsChecked is null)
            line.Indent(prefix.Range, IndentOf(line), isFirstLine ? new Bullet(Depth(item)) : null);
        if (item.IsChecked is { } isChecked)
            IndentForBox(line, item, prefix, isChecked);
    }

    private static double IndentOf(LineDecorations line) => line.View.Resolve(MarkdownTheme.ListIndent);

    private static void IndentForNumber(LineDecorations line, SyntaxNode item, LinePrefix prefix)
    {
        string number = item.Number.ToString(CultureInfo.InvariantCulture);
        int extraDigits = Math.Max(0, number.Length - 2);
        double width = IndentOf(line) + (extraDigits * DigitWidth * line.View.Resolve(EditorTheme.FontSize));
        Label? label = prefix.Marker.IsEmpty ? null : new Label(number + line.Document.Text[prefix.Marker.To - 1], TextStyle.Markup);
        line.Indent(prefix.Range, width, label);
    }

    private static void IndentForBox(LineDecorations line, SyntaxNode item, LinePrefix prefix, bool isChecked)
    {
        TaskBox? box = prefix.TaskBox is { } source ? new TaskBox(isChecked, source.From - line.Range.From) : null;
        line.Indent(prefix.Range, IndentOf(line), box);

        // The items below a ticked one may still be open.
        bool isOwnText = line.Line.Block?.Parent == item;
        if (isChecked && isOwnText)
            line.Style(Done);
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
            var awayFromText = new Vector(area.IsRightToLeft ? 2 : -2, 0.5);
            Rect box = new Rect(area.FirstRow.Center + awayFromText, default(Size)).Inflate(radius);
            switch (Depth % 3)
            {
                case 0:
                    context.DrawEllipse(brush, null, box);
                    break;
                case 1:
                    context.DrawEllipse(null, new Pen(brush, 1.2), box.Deflate(0.3));
                    break;
                default:
                    context.FillRectangle(brush, box.Deflate(0.25), 1);
                    break;
            }
        }
    }
}
