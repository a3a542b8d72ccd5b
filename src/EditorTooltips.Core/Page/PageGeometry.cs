using Avalonia;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Between source offsets and points of the page's viewport. The page must be laid out.</summary>
internal sealed class PageGeometry(PageView page)
{
    /// <summary>The line at a y, or the nearest one in sight.</summary>
    public PageLine LineAt(double y) => page.Visible.FirstOrDefault(line => page.TopOf(line) + line.Visual.Height > y) ?? page.Visible.Last();

    public CaretPosition CaretAt(Point point)
    {
        PageLine line = LineAt(point.Y);
        CellLayout cell = line.Layout.CellAt(point.X);
        return cell.Hit(cell.RowAt(point.Y - page.TopOf(line)), point.X).Shift(line.Start);
    }

    public int? CharacterAt(Point point)
    {
        PageLine line = LineAt(point.Y);
        return line.Start + line.Layout.CellAt(point.X).CharacterAt(point.WithY(point.Y - page.TopOf(line)));
    }

    /// <summary>The caret's row, with no width; null if its line is out of sight.</summary>
    public Rect? CaretRow(CaretPosition caret, int advance = 0) => VisibleLineOf(caret.Offset) is { } line
        ? line.Layout.CaretRow(caret.Shift(-line.Start), advance, out _).Translate(new Vector(0, page.TopOf(line)))
        : null;

    public PageLine? VisibleLineOf(int offset) => page.Visible.FirstOrDefault(line => line.Start <= offset && offset <= line.End);

    /// <summary>One rectangle for each row of a range that is in sight. A range with no visible text has the rectangle of a caret.</summary>
    public List<Rect> Rows(SourceRange range, bool upstream)
    {
        List<Rect> rows = [];
        var viewport = new Rect(page.Viewport);
        foreach (PageLine line in page.Visible.Where(line => line.Start < range.To && line.End > range.From))
        {
            var down = new Vector(0, page.TopOf(line));
            rows.AddRange(line.Layout.Boxes(range.From - line.Start, range.To - line.Start, -down.Y, viewport.Height - down.Y)
                .GroupBy(box => box.Top)
                .OrderBy(row => row.Key)
                .Select(row => row.Aggregate((hull, box) => hull.Union(box)).Translate(down)));
        }

        if (rows.Count == 0 && CaretRow(new CaretPosition(range.From, upstream)) is { } caret)
            rows.Add(caret);

        return [.. rows.Where(row => row.Bottom > 0 && row.Top < viewport.Height).Select(row =>
        {
            double top = Math.Max(0, row.Top);
            return new Rect(row.X, top, row.Width, Math.Min(viewport.Height, row.Bottom) - top);
        })];
    }
}
