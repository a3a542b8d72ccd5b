using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>A decorated passage, measured into cells. Offsets count from its start, and y from its top.</summary>
internal sealed class PassageLayout
{
    /// <summary>Half the room that a gap's caret takes beside its block.</summary>
    private const double GapReach = 7;

    private readonly List<CellLayout> _cells = [];
    private readonly List<CellLayout> _stops = [];
    private readonly string _source;
    private readonly Rect _column;
    private readonly Func<Widget, ResolvedStyle, double, Control> _rent;

    /// <param name="source">Its lines, without the last one's ending.</param>
    /// <param name="plan">How it is drawn.</param>
    /// <param name="column">Only its x and width count.</param>
    /// <param name="leastHeight">What the page gives any passage.</param>
    /// <param name="rent">Gives a widget's control, measured at a width.</param>
    /// <param name="sight">For a very long text: the heights that have to be drawn.</param>
    /// <param name="earlier">What may be its text's cell before the last change.</param>
    public PassageLayout(
        string source,
        PassagePlan plan,
        Rect column,
        double leastHeight,
        Func<Widget, ResolvedStyle, double, Control> rent,
        Band? sight = null,
        CellLayout? earlier = null)
    {
        (_source, Plan, _column, _rent) = (source, plan, column, rent);
        double left = plan.ShowsPrefix ? AddPrefix() : plan.Left;
        if (plan.Columns.Count > 0)
            AddColumns(left);
        else
            AddText(left, sight, earlier);

        double top = plan.Edges.Top;
        double bottom = Math.Max(Math.Ceiling(_cells.Max(cell => cell.Bottom) + plan.SpaceAfter), top + leastHeight);
        Body = new Rect(Mirror(left, plan.Right - left), top, Math.Max(0, plan.Right - left), bottom - top);
        Height = bottom + plan.Edges.Bottom;
        AddStops();
    }

    public PassagePlan Plan { get; }

    /// <summary>The cells that are drawn.</summary>
    public IReadOnlyList<CellLayout> Cells => _cells;

    /// <summary>The cells that take the caret, in order: with the gaps, and none at all in mere spacing.</summary>
    public IReadOnlyList<CellLayout> Stops => _stops;

    /// <summary>The first cell, while the block prefix shows as source.</summary>
    public CellLayout? Prefix { get; private set; }

    /// <summary>What the indents and the page's padding leave for the text.</summary>
    public Rect Body { get; }

    public double Height { get; }

    public bool IsGrid => Plan.Columns.Count > 0;

    /// <summary>The x of a stretch that was planned from the left.</summary>
    public double Mirror(double x, double width) => Plan.IsRightToLeft ? _column.Left + _column.Right - x - width : x;

    /// <summary>The stop that holds a caret. Text goes before a gap that shares its offset, unless the caret names the gap.</summary>
    public CellLayout? StopOf(CaretPosition caret)
    {
        CellLayout? named = caret.Place == default ? null : _stops.Find(cell => cell.Place == caret.Place);
        return named
            ?? _stops.FindLast(cell => cell.Place == default && cell.Holds(caret.Offset))
            ?? _stops.Find(cell => cell.Place.Kind != PlaceKind.WholeBlock && cell.Holds(caret.Offset));
    }

    /// <summary>The drawn cell at or before an offset.</summary>
    public CellLayout CellOf(int offset) =>
        _cells.FindLast(cell => cell.Text.From <= offset && cell.Place.Kind != PlaceKind.MissingCell) ?? _cells[0];

    public CellLayout CellAt(double x, bool includePrefix = true) => _cells
        .Where(cell => includePrefix || cell != Prefix)
        .MinBy(cell => Math.Max(0, Math.Max(cell.X - x, x - (cell.X + cell.Width))))!;

    /// <summary>The row that holds a caret, with no width, at the caret's x.</summary>
    /// <param name="caret">The place.</param>
    /// <param name="advance">Visible characters to go on from there, into composing text.</param>
    /// <param name="baseline">The row's.</param>
    public Rect CaretRow(CaretPosition caret, int advance, out double baseline)
    {
        CellLayout cell = StopOf(caret) ?? CellOf(caret.Offset);
        int index = Math.Min(cell.Text.IndexOf(caret.Offset) + advance, cell.Text.Text.Length);
        Row row = cell.RowAtIndex(cell.RowOf(index, caret.Upstream))!.Value;
        baseline = row.Baseline;
        return new Rect(cell.XOf(row, index), row.Top, 0, row.Height);
    }

    /// <summary>The boxes of a source range, for the rows between two heights.</summary>
    public List<Rect> Boxes(int from, int to, double top, double bottom)
    {
        List<Rect> boxes = new(capacity: 1);
        foreach (CellLayout cell in _cells)
        {
            foreach (Row row in cell.RowsOf(from, to, top, bottom))
                boxes.AddRange(cell.Boxes(row, cell.Text.IndexOf(from), cell.Text.IndexOf(to)));
        }

        return boxes;
    }

    public IEnumerable<(Control Control, Rect Bounds, int Offset)> Widgets() => _cells.SelectMany(cell => cell.Widgets());

    /// <returns>Where the text after it starts.</returns>
    private double AddPrefix()
    {
        var range = new SourceRange(0, Plan.ContentStart);
        CellLayout prefix = Prefix = Measure(range, _column.X, double.PositiveInfinity, TextAlignment.Left, isRightToLeft: false);
        double textWidth = prefix.FirstRow.Line.WidthIncludingTrailingWhitespace;
        double left = Math.Max(Plan.Left, Math.Min(_column.X + textWidth, _column.Center.X));
        prefix.MoveTo(Mirror(_column.X, textWidth), Math.Max(1, left - _column.X - 1));
        _cells.Add(prefix);
        return left;
    }

    private void AddText(double left, Band? sight, CellLayout? earlier)
    {
        double width = Plan.Right - left;
        var range = new SourceRange(Plan.ContentStart, _source.Length);
        _cells.Add(Measure(range, Mirror(left, width), width, Plan.Alignment ?? TextAlignment.Start, Plan.IsRightToLeft, sight, earlier));
    }

    private void AddColumns(double left)
    {
        foreach (Column column in Plan.Columns)
        {
            double x = left + column.X - (Plan.SidewaysScroll ?? 0);
            CellLayout cell = Measure(new SourceRange(column.From, column.To), x, column.Width, column.Alignment, isRightToLeft: null);
            cell.Place = column.MissingColumn is { } missing ? new Place(PlaceKind.MissingCell, missing) : default;
            _cells.Add(cell);
        }
    }

    private void AddStops()
    {
        if (Plan.GapAbove is { } above)
            _stops.Add(GapAt(above.Offset, Body.Top - GapReach, PlaceKind.GapAbove));

        if (Plan.Whole is not null)
            _cells[^1].Place = new Place(PlaceKind.WholeBlock);
        if (!Plan.SkipsCaret)
            _stops.AddRange(_cells);

        if (Plan.GapBelow is { } below)
            _stops.Add(GapAt(below.Offset, Body.Bottom + GapReach, PlaceKind.GapBelow));
    }

    /// <summary>A cell that takes no room. It draws only what an input method is composing there.</summary>
    private CellLayout GapAt(int offset, double middle, PlaceKind kind)
    {
        var text = new CellText(_source, new SourceRange(offset, offset), Plan, (_, style) => new WidgetRun(new Control(), style.Properties));
        var format = new RowFormat(Plan.Style, middle - GapReach, Math.Max(1, Body.Width), 2 * GapReach, TextAlignment.Left, IsRightToLeft: false);
        return new CellLayout(text, format, Body.X) { Place = new Place(kind) };
    }

    private CellLayout Measure(
        SourceRange range, double x, double width, TextAlignment alignment, bool? isRightToLeft, Band? sight = null, CellLayout? earlier = null)
    {
        width = Math.Max(1, width);
        var text = new CellText(_source, range, Plan, (widget, style) => new WidgetRun(_rent(widget, style, width), style.Properties));
        double top = Plan.Edges.Top + Plan.SpaceBefore;
        var format = new RowFormat(Plan.Style, top, width, Plan.RowHeight, alignment, isRightToLeft ?? TextDirection.IsRightToLeft(text.Text));
        return new CellLayout(text, format, x, sight, earlier);
    }
}
