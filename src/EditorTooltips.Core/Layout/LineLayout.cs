using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>A rounded fill under the text and the selection.</summary>
internal readonly record struct Fill(RoundedRect Shape, IBrush? Brush, IPen? Pen);

/// <summary>A decorated source line, measured: its cells, ornaments and fills. Offsets count from the line's start, and y from its top.</summary>
internal sealed class LineLayout
{
    /// <summary>How far a span's background reaches beyond its text.</summary>
    private static readonly Thickness SpanInset = new(2.5, 1.5);

    private readonly List<CellLayout> _cells = [];
    private readonly List<(Ornament Ornament, OrnamentArea Area)> _ornaments = [];
    private readonly List<Fill> _fills = [];

    /// <param name="view">For the theme.</param>
    /// <param name="source">The line without its ending.</param>
    /// <param name="decorations">How it is drawn.</param>
    /// <param name="column">Only its x and width count.</param>
    /// <param name="rent">Gives a widget's control, measured at a width.</param>
    public LineLayout(EditorView view, string source, Decoration[] decorations, Rect column, Func<Widget, double, Control> rent)
    {
        var plan = new LinePlan(view.Theme, decorations, column);
        Style = plan.Style;
        double top = plan.PageTop + plan.SpaceBefore;
        double left = plan.Left;
        if (plan.ShowsPrefix)
        {
            Prefix = AddCell(0, plan.ContentStart, column.X, double.PositiveInfinity, TextAlignment.Left);
            left = Math.Max(left, Math.Min(column.X + Prefix.Rows[0].Line.WidthIncludingTrailingWhitespace, column.Center.X));
        }

        foreach (Decoration cell in plan.Cells)
            AddCell(cell.From, cell.To, left + cell.X, cell.Size, (TextAlignment)cell.Payload!);
        if (plan.Cells.Count == 0)
            AddCell(plan.ContentStart, source.Length, left, plan.Right - left, TextAlignment.Left);

        double bottom = Math.Max(Math.Ceiling(_cells.Max(cell => cell.Bottom) + plan.SpaceAfter), plan.PageTop + view.Theme.Body.Size);
        Height = bottom + plan.PageBottom;
        Row first = _cells[^1].Rows[0];
        foreach ((object what, double x, double width) in plan.Layers)
        {
            var bounds = new Rect(x, plan.PageTop, width, bottom - plan.PageTop);
            if (what is Ornament ornament)
                _ornaments.Add((ornament, new OrnamentArea(view, bounds, new Rect(x, first.Top, width, first.Height), first.Baseline)));
            else if (what is LineBackground background)
                _fills.Add(new Fill(new RoundedRect(bounds.Inflate(new Thickness(0, 0, 0, 0.75)), background.CornerRadius), view.Resolve(background.Brush), null));
        }

        foreach (Decoration span in plan.Styles)
            AddSpanFills(view, span);

        CellLayout AddCell(int from, int to, double x, double width, TextAlignment alignment)
        {
            width = Math.Max(1, width);
            var text = new VisibleText(source, from, to, Style, plan.Styles, plan.Replacements, (widget, style) => new WidgetRun(rent(widget, width), style.Properties));
            _cells.Add(new CellLayout(text, Style, new Point(x, top), width, plan.RowHeight, alignment));
            return _cells[^1];
        }
    }

    public IReadOnlyList<CellLayout> Cells => _cells;

    /// <summary>The first cell, while the block prefix shows as source.</summary>
    public CellLayout? Prefix { get; }

    public IReadOnlyList<Fill> Fills => _fills;

    public ResolvedStyle Style { get; }

    public double Height { get; }

    public int CellIndexOf(int offset) => Math.Max(0, _cells.FindLastIndex(cell => cell.Text.From <= offset));

    public CellLayout CellOf(int offset) => _cells[CellIndexOf(offset)];

    public CellLayout CellAt(double x, bool includePrefix = true) => _cells
        .Where(cell => includePrefix || cell != Prefix)
        .MinBy(cell => Math.Max(0, Math.Max(cell.X - x, x - (cell == Prefix ? _cells[1].X - 1 : cell.X + cell.Width))))!;

    /// <summary>The row that holds a caret, with no width, at the caret's x.</summary>
    /// <param name="caret">The place.</param>
    /// <param name="advance">Visible characters to go on from there, into composing text.</param>
    /// <param name="baseline">The row's.</param>
    public Rect CaretRow(CaretPosition caret, int advance, out double baseline)
    {
        CellLayout cell = CellOf(caret.Offset);
        int index = Math.Min(cell.Text.IndexOf(caret.Offset) + advance, cell.Text.Text.Length);
        Row row = cell.Rows[cell.RowOf(index, caret.Upstream)];
        baseline = row.Baseline;
        return new Rect(cell.XOf(row, index), row.Top, 0, row.Height);
    }

    /// <summary>The boxes of a source range, for the rows between two heights.</summary>
    public IEnumerable<Rect> Boxes(int from, int to, double top, double bottom)
    {
        foreach (CellLayout cell in _cells)
        {
            (int start, int end) = (cell.Text.IndexOf(from), cell.Text.IndexOf(to));
            for (int row = Math.Max(cell.RowOf(start), cell.RowAt(top)); row < cell.Rows.Count && cell.Rows[row].Start < end && cell.Rows[row].Top < bottom; row++)
            {
                foreach (Rect box in cell.Boxes(cell.Rows[row], start, end))
                    yield return box;
            }
        }
    }

    public IEnumerable<(Control Control, Rect Bounds)> Widgets()
    {
        foreach (CellLayout cell in _cells)
        {
            for (int index = cell.Text.Text.IndexOf('\uFFFC'); index >= 0; index = cell.Text.Text.IndexOf('\uFFFC', index + 1))
            {
                Row row = cell.Rows[cell.RowOf(index)];
                if (cell.Text.GetTextRun(index) is WidgetRun run)
                    yield return (run.Control, new Rect(new Point(cell.Boxes(row, index, index + 1).FirstOrDefault().X, row.Baseline - run.Baseline), run.Size));
            }
        }
    }

    public Ornament? PressableAt(Point point) => _ornaments.Find(placed => placed.Ornament.IsPressable && placed.Area.FirstRow.Contains(point)).Ornament;

    public void Draw(DrawingContext context)
    {
        foreach ((Ornament ornament, OrnamentArea area) in _ornaments)
        {
            try
            {
                ornament.Draw(context, area);
            }
            catch (Exception error)
            {
                area.View.ReportLater(ornament.GetType().Name, "drawing", error);
            }
        }

        foreach (CellLayout cell in _cells)
            cell.Draw(context);
    }

    private void AddSpanFills(EditorView view, Decoration span)
    {
        if (span.Payload is not TextStyle style || (style.Background is null && style.Border is null))
            return;

        IBrush? brush = style.Background is { } background ? view.Resolve(background) : null;
        IPen? pen = style.Border is { } border ? new Pen(view.Resolve(border)) : null;
        foreach (CellLayout cell in _cells)
        {
            (int start, int end) = (cell.Text.IndexOf(span.From), cell.Text.IndexOf(span.To));
            for (int index = cell.RowOf(start); start < end && index < cell.Rows.Count && cell.Rows[index].Start < end; index++)
            {
                Row row = cell.Rows[index];
                ResolvedStyle font = cell.Text.StyleAt(start);
                foreach (Rect box in cell.Boxes(row, start, end))
                {
                    Rect bounds = new Rect(box.X, row.Baseline - font.Ascent, box.Width, font.Ascent + font.Descent).Inflate(SpanInset);
                    _fills.Add(new Fill(new RoundedRect(bounds, view.Resolve(EditorTheme.SpanCornerRadius)), brush, pen));
                }
            }
        }
    }
}
