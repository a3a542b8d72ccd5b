using Avalonia;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Between source offsets and points of the page's viewport. The page must be laid out.</summary>
internal sealed class PageGeometry(PageView page)
{
    /// <summary>Among the passages in sight only: building another would spoil a layout that is being drawn.</summary>
    private readonly CaretStops _inSight = new(
        passage => page.Visible.LastOrDefault(other => other.End < passage.Start),
        passage => page.Visible.FirstOrDefault(other => other.Start > passage.End));

    /// <summary>The passage at a y, or the nearest one in sight.</summary>
    public Passage PassageAt(double y) =>
        page.Visible.FirstOrDefault(passage => page.TopOf(passage) + passage.Visual.Height > y) ?? page.Visible[^1];

    public Passage? VisiblePassageOf(int offset) => page.Visible.FirstOrDefault(passage => passage.Start <= offset && offset <= passage.End);

    public CaretPosition CaretAt(Point point)
    {
        Stop stop = StopAt(point);
        return stop.Hit(stop.Cell.RowAt(point.Y - page.TopOf(stop.Passage)), point.X);
    }

    public int? CharacterAt(Point point)
    {
        Passage passage = PassageAt(point.Y);
        return passage.Start + passage.Layout.CellAt(point.X).CharacterAt(point.WithY(point.Y - page.TopOf(passage)));
    }

    /// <summary>The caret's row, with no width; null if it is out of sight.</summary>
    public Rect? CaretRow(CaretPosition caret, int advance = 0) => FindCaret(caret, advance)?.Row;

    public (Stop Stop, Rect Row, double Baseline)? FindCaret(CaretPosition caret, int advance)
    {
        if (VisiblePassageOf(caret.Offset) is not { } passage)
            return null;

        (Stop stop, caret) = _inSight.Nearest(passage, caret);
        Rect row = stop.Passage.Layout.CaretRow(caret.Shift(-stop.Passage.Start), advance, out double baseline);
        double top = page.TopOf(stop.Passage);
        return (stop, row.Translate(new Vector(0, top)), baseline + top);
    }

    /// <summary>One rectangle for each row of a range that is in sight. A range with no visible text has the rectangle of a caret.</summary>
    public List<Rect> Rows(SourceRange range, CaretPosition asCaret)
    {
        List<Rect> rows = [];
        double height = page.Viewport.Height;
        foreach (Passage passage in page.Visible)
        {
            int start = passage.Start;
            if (start >= range.To)
                break;
            if (start + passage.DocumentLength <= range.From)
                continue;

            var down = new Vector(0, page.TopOf(passage));
            foreach (Rect box in passage.Layout.Boxes(range.From - start, range.To - start, -down.Y, height - down.Y))
                AddToItsRow(rows, box.Translate(down));
        }

        if (rows.Count == 0 && (range.IsEmpty ? CaretRow(asCaret) : OwnRow(range.From)) is { } caret)
            rows.Add(caret);
        rows.RemoveAll(row => row.Bottom <= 0 || row.Top >= height);
        return rows.ConvertAll(row => CutTo(row, height));
    }

    /// <summary>The box of the passages in sight that hold a part of a range, as wide as their text may get.</summary>
    public Rect? BlockBounds(SourceRange range)
    {
        Rect? bounds = null;
        foreach (Passage passage in page.Visible.Where(passage => passage.Start <= range.To && passage.End >= range.From))
        {
            Rect body = passage.Layout.Body.Translate(new Vector(0, page.TopOf(passage)));
            bounds = bounds?.Union(body) ?? body;
        }

        return bounds;
    }

    public IEnumerable<Rect> Cells(int offset)
    {
        if (VisiblePassageOf(offset) is not { Layout.IsGrid: true } row)
            return [];

        Rect body = row.Layout.Body.Translate(new Vector(0, page.TopOf(row)));
        return row.Layout.Cells.Where(cell => cell != row.Layout.Prefix).Select(cell => body.WithX(cell.X).WithWidth(cell.Width));
    }

    /// <summary>Keeps the rows in order from the top.</summary>
    private static void AddToItsRow(List<Rect> rows, Rect box)
    {
        int index = rows.Count;
        while (index > 0 && rows[index - 1].Top > box.Top)
            index--;

        if (index > 0 && rows[index - 1].Top == box.Top)
            rows[index - 1] = rows[index - 1].Union(box);
        else
            rows.Insert(index, box);
    }

    private static Rect CutTo(Rect row, double height)
    {
        double top = Math.Max(0, row.Top);
        return new Rect(row.X, top, row.Width, Math.Min(height, row.Bottom) - top);
    }

    /// <summary>Where hidden source is, even on a line that takes no caret.</summary>
    private Rect? OwnRow(int offset)
    {
        if (VisiblePassageOf(offset) is not { } passage)
            return null;

        CellLayout cell = passage.Layout.CellOf(offset - passage.Start);
        var caret = new CaretPosition(offset - passage.Start, Place: cell.Place);
        return passage.Layout.CaretRow(caret, 0, out _).Translate(new Vector(0, page.TopOf(passage)));
    }

    private Stop StopAt(Point point)
    {
        Passage passage = PassageAt(point.Y);
        PassageLayout layout = passage.Layout;
        double y = point.Y - page.TopOf(passage);
        PlaceKind? side = y < layout.Body.Top ? PlaceKind.GapAbove : y > layout.Body.Bottom ? PlaceKind.GapBelow : null;
        if (layout.Stops.FirstOrDefault(cell => cell.Place.Kind == side) is { } gap)
            return new Stop(passage, gap);
        if (!layout.Plan.SkipsCaret)
            return new Stop(passage, layout.CellAt(point.X));

        // On spacing, the nearest row above or below takes the caret.
        Stop[] near = [.. _inSight.Preceding(passage).Take(2), .. _inSight.Following(passage).Take(2)];
        Stop nearest = near.DefaultIfEmpty(new Stop(passage, layout.Cells[0])).MinBy(stop => DistanceTo(stop, point.Y));
        return nearest.Cell.Place.IsGap ? nearest : nearest with { Cell = nearest.Passage.Layout.CellAt(point.X) };
    }

    private double DistanceTo(Stop stop, double y)
    {
        y -= page.TopOf(stop.Passage);
        return Math.Max(stop.Cell.FirstRow.Top - y, y - stop.Cell.Bottom);
    }
}
