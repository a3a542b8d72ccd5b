using Avalonia;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>A table as a grid, or as source on a panel while it holds the caret. One instance serves one editor.</summary>
internal sealed class TableLook
{
    private const double RowHeight = 1.5;

    private readonly TableColumns _columns = new();

    public static TextStyle Header { get; } = new() { FontWeight = FontWeight.SemiBold };

    public static void DecorateTable(LineDecorations line, SyntaxNode table)
    {
        SourceRange delimiterRow = table.Markup[0];
        bool isFirst = line.Range.Touches(table.Range.From);
        if (line.IsRevealed(table))
        {
            bool isLast = line.Range.Touches(table.Range.To);
            double padding = line.View.Resolve(MarkdownTheme.CellPadding);
            CodeBlockLook.AddPanel(line, isFirst, isLast).Style(TextStyle.Monospace).Style(delimiterRow, TextStyle.Markup).Space(isFirst ? padding : 0, isLast ? padding : 0);
        }
        else if (isFirst || line.Range.Touches(delimiterRow.From))
        {
            line.Hide(new SourceRange(isFirst ? line.Range.To : delimiterRow.From, line.Document.Text.LineAt(delimiterRow.From).To));
        }
    }

    public void DecorateRow(LineDecorations line, SyntaxNode row)
    {
        SyntaxNode table = row.Parent!;
        bool isHeader = line.Range.Touches(table.Range.From);
        if (line.IsRevealed(table))
        {
            foreach (SourceRange pipe in row.Markup)
                line.Style(pipe, TextStyle.Markup);
            return;
        }

        double padding = line.View.Resolve(MarkdownTheme.CellPadding);
        double[] edges = _columns.EdgesOf(line, table);
        bool isLast = table.Range.To <= (isHeader ? line.Document.Text.LineAt(table.Markup[0].From).To : line.Range.To);
        line.RowHeight(RowHeight).Space(padding / 2, padding / 2).Draw(new Grid(edges, isHeader, isLast));
        if (isHeader)
            line.Style(Header);

        for (int column = 0; column < Math.Min(row.Children.Count, table.Alignments.Count); column++)
        {
            line.Cell(row.Children[column].Content, edges[column] + padding, edges[column + 1] - edges[column] - (2 * padding), table.Alignments[column] switch
            {
                ColumnAlignment.Center => TextAlignment.Center,
                ColumnAlignment.Right => TextAlignment.Right,
                _ => TextAlignment.Left,
            });
        }
    }

    /// <summary>One row's share of the lines. The frame runs past the row, and is cut to it, wherever the table goes on.</summary>
    private sealed record Grid(double[] Edges, bool IsHeader, bool IsLast) : Ornament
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
}
