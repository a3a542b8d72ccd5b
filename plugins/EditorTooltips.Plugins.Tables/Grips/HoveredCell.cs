using Avalonia;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Plugins.Tables;

/// <summary>The cell that the pointer is on or nearest to, as it is drawn.</summary>
/// <param name="Row">The cells' row, as a caret in it selects it.</param>
/// <param name="Column">Counted from 0.</param>
/// <param name="Bounds">The cell, out to its lines.</param>
/// <param name="Table">What is in sight of the table.</param>
/// <param name="IsTableEndInSight">Whether the table's bottom edge is.</param>
internal sealed record HoveredCell(TableArea Row, int Column, Rect Bounds, Rect Table, bool IsTableEndInSight)
{
    /// <summary>Null further than a distance from any table.</summary>
    public static HoveredCell? Near(EditorView view, Point point, double distance)
    {
        foreach (double y in (ReadOnlySpan<double>)[point.Y, point.Y - distance, point.Y + distance])
        {
            if (At(view, point.WithY(y)) is { } cell && cell.Table.Inflate(distance).Contains(point))
                return cell;
        }

        return null;
    }

    /// <summary>Null unless the point is level with a table.</summary>
    public static HoveredCell? At(EditorView view, Point point)
    {
        if (view.GetOffsetAt(point) is not { } offset || TableArea.Of(view.State.Document, TextSelection.Caret(offset)) is not { } row)
            return null;

        var padding = new Thickness(view.Resolve(MarkdownTheme.CellPadding), 0);
        Rect[] cells = [.. view.GetCellRects(offset).Select(cell => cell.Inflate(padding))];
        if (cells.Length == 0 || view.GetBlockRect(row.Table.Range) is not { } page)
            return null;

        Rect table = page.Intersect(cells[0].Union(cells[^1]).WithY(page.Y).WithHeight(page.Height));
        (int column, Rect bounds) = cells.Index().MinBy(cell => Math.Max(cell.Item.Left - point.X, point.X - cell.Item.Right));
        var editor = new Rect(view.Control.Bounds.Size);
        bool isEndInSight = view.GetRects(new SourceRange(row.Table.Range.To, row.Table.Range.To)).Count > 0 && table.Bottom <= editor.Bottom;
        return new HoveredCell(row, column, bounds, table.Intersect(editor), isEndInSight);
    }

    /// <summary>How many rows are above it. The line of dashes is none.</summary>
    public int CountRowsAbove() => Math.Max(0, Row.Table.Document.GetText(Row.Table.Range.From, Math.Max(Row.Table.Range.From, Row.Rows.From)).ReplaceLineEndings("\n").Count('\n') - 1);
}
