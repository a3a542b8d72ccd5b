using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>A table as a grid, and in source mode as its source on a panel. One instance serves one editor.</summary>
internal sealed class TableLook
{
    private const double RowHeight = 1.5;

    private (EditorState State, TableArea? Area)? _selected;

    public TableLook() => Scrolling = new TableScrolling(Columns);

    public static TextStyle Header { get; } = new() { FontWeight = FontWeight.SemiBold };

    public TableColumns Columns { get; } = new();

    public TableScrolling Scrolling { get; }

    public static void DecorateTable(LineDecorations line, SyntaxNode table)
    {
        SourceRange delimiterRow = table.Markup[0];
        bool isFirst = line.Range.Touches(table.Range.From);
        bool isLast = line.Range.Touches(table.Range.To);
        if (line.View.Options.SourceMode)
        {
            CodeBlockLook.AddPanel(line, isFirst, isLast).Style(delimiterRow, TextStyle.Markup);
            return;
        }

        if (IsBeingTyped(line, delimiterRow))
            line.Style(delimiterRow, SpanStyles.DimmedSource);
        else if (isFirst || line.Range.Touches(delimiterRow.From))
            line.Join(new SourceRange(line.Document.Text.LineAt(table.Range.From).To, line.Document.Text.LineAt(delimiterRow.From).To));

        if (line.View.IsEditable && !line.View.Options.IsRich)
            AddLiveGaps(line, table, isFirst, isLast);
    }

    public void DecorateRow(LineDecorations line, SyntaxNode row)
    {
        if (line.View.Options.SourceMode)
        {
            foreach (SourceRange pipe in row.Markup)
                line.Style(pipe, TextStyle.Markup);
            return;
        }

        SyntaxNode table = row.Parent!;
        bool isHeader = line.Range.Touches(table.Range.From);
        bool isLast = table.Range.To <= (isHeader ? line.Document.Text.LineAt(table.Markup[0].From).To : line.Range.To);
        double padding = line.View.Resolve(MarkdownTheme.CellPadding);
        double[] edges = Columns.EdgesOf(line, table);
        line.RowHeight(RowHeight).Space(padding / 2, padding / 2).Draw(new TableGrid(edges, isHeader, isLast));
        if (isHeader)
            line.Style(Header);

        Scrolling.Decorate(line, table, edges[^1], isLast);
        AddSelection(line, edges);
        for (int column = 0; column < table.Alignments.Count; column++)
        {
            (double x, double width) = (edges[column] + padding, edges[column + 1] - edges[column] - (2 * padding));
            TextAlignment alignment = AlignmentOf(table.Alignments[column]);
            if (row.Children.ElementAtOrDefault(column) is { } cell)
                line.Cell(cell.Content with { To = line.AfterTypedSpaces(cell.Content.To, cell.Range.To) }, x, width, alignment);
            else
                line.MissingCell(column, x, width, alignment);
        }
    }

    private static TextAlignment AlignmentOf(ColumnAlignment column) => column switch
    {
        ColumnAlignment.Left => TextAlignment.Left,
        ColumnAlignment.Center => TextAlignment.Center,
        ColumnAlignment.Right => TextAlignment.Right,
        _ => TextAlignment.Start,
    };

    /// <summary>In Live mode a table starts as typed Markdown, and becomes one before its delimiter row is finished.</summary>
    private static bool IsBeingTyped(LineDecorations line, SourceRange delimiterRow) =>
        line.IsRevealed(new SourceRange(delimiterRow.To, delimiterRow.To)) && TableEdits.IsBeingTyped(line.Document, delimiterRow.To);

    /// <summary>Live mode has a caret stop on every blank line, so a gap is needed only where there is none.</summary>
    private static void AddLiveGaps(LineDecorations line, SyntaxNode table, bool isFirst, bool isLast)
    {
        if (isFirst && (line.Range.From == 0 || line.Document.LineAt(line.Range.From - 1).Block is not null))
            line.GapAbove(table.Range.From);
        if (isLast && line.LineAfter(line.Range.To) is null or { Block: not null })
            line.GapBelow(table.Range.To);
    }

    private void AddSelection(LineDecorations line, double[] edges)
    {
        EditorState state = line.View.State;
        if (_selected?.State != state)
            _selected = (state, state.Selection.IsEmpty ? null : TableArea.Of(state.Document, state.Selection));
        if (_selected.Value.Area is { IsRectangle: true } area && area.Rows.Contains(line.Range))
            line.HideSelection().Draw(new SelectedCells(edges[area.FirstColumn], edges[area.LastColumn + 1], line.View.HasFocus));
    }

    private sealed record SelectedCells(double Left, double Right, bool HasFocus) : Ornament
    {
        protected override void Draw(DrawingContext context, OrnamentArea area) => context.FillRectangle(
            area.View.Resolve(HasFocus ? EditorTheme.Selection : EditorTheme.InactiveSelection),
            area.Bounds.WithX(area.Bounds.X + Left).WithWidth(Right - Left));
    }
}
