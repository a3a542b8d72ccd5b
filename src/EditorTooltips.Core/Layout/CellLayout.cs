using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>
/// Visible text, wrapped into rows within one column. An ordinary line is a single cell. It keeps the rows that an edit
/// leaves alone. A very long text is wrapped only as far as someone asks, and draws only the rows in sight.
/// </summary>
internal sealed class CellLayout
{
    public const int LongText = 4000;

    private readonly List<Row> _rows = [];
    private readonly RowFormat _format;
    private readonly RowFormatter _formatter;
    private bool _isComplete;

    /// <param name="text">What it shows.</param>
    /// <param name="format">How that wraps.</param>
    /// <param name="x">Its left edge.</param>
    /// <param name="sight">For a long text: what has to be drawn.</param>
    /// <param name="earlier">A cell that may have some of the same rows.</param>
    public CellLayout(CellText text, RowFormat format, double x, Band? sight = null, CellLayout? earlier = null)
    {
        (Text, _format, X, Width) = (text, format, x, format.Width);
        _formatter = new RowFormatter(text, format);
        bool isLong = sight is not null && text.Text.Length > LongText && !text.Text.Contains(CellText.WidgetCharacter, StringComparison.Ordinal);
        Drawn = isLong ? sight!.Value : Band.All;
        if (earlier?._format == format)
        {
            if (isLong)
                KeepFirstRowsOf(earlier);
            else
                RewrapFrom(earlier);
        }

        if (_rows.Count == 0)
            _isComplete = _formatter.AddRows(_rows, toEnd: !isLong);

        WrapUntil(row => row.Bottom >= Drawn.Bottom);
        Row last = _rows[^1];
        Bottom = _isComplete ? last.Bottom : Math.Ceiling(format.Top + ((last.Bottom - format.Top) * text.Text.Length / last.End));
    }

    public CellText Text { get; }

    public Row FirstRow => _rows[0];

    /// <summary>The heights whose rows are drawn.</summary>
    public Band Drawn { get; }

    /// <summary>Whether <see cref="Bottom"/> was a guess, and the text has since been wrapped to its end or past that.</summary>
    public bool IsMisjudged => _isComplete ? _rows[^1].Bottom != Bottom : _rows[^1].Bottom > Bottom;

    public int LastRowIndex => RowOf(int.MaxValue);

    public double X { get; private set; }

    public double Width { get; private set; }

    public double Bottom { get; }

    public bool IsRightToLeft => _format.IsRightToLeft;

    public Place Place { get; set; }

    /// <summary>Null past either end.</summary>
    public Row? RowAtIndex(int row)
    {
        WrapUntil(_ => _rows.Count > row);
        return row >= 0 && row < _rows.Count ? _rows[row] : null;
    }

    public bool Holds(int offset) => Text.From <= offset && offset <= Text.To;

    /// <summary>For a cell whose place depends on the width of its text. Its rows do not wrap anew.</summary>
    public void MoveTo(double x, double width) => (X, Width) = (x, width);

    /// <summary>The rows between two heights that show a part of a source range.</summary>
    public IEnumerable<Row> RowsOf(int from, int to, double top, double bottom)
    {
        (int start, int end) = (Text.IndexOf(from), Text.IndexOf(to));
        WrapUntil(row => row.End >= end || row.Bottom >= bottom);
        if (start >= end || start >= _rows[^1].End)
            yield break;

        int first = Math.Max(RowOf(start), FindRow(row => row.Bottom > top || row.End >= end));
        for (int row = first; row < _rows.Count && _rows[row].Start < end && _rows[row].Top < bottom; row++)
            yield return _rows[row];
    }

    public IEnumerable<(Control Control, Rect Bounds, int Offset)> Widgets()
    {
        for (int index = 0; (index = Text.Text.IndexOf(CellText.WidgetCharacter, index)) >= 0; index++)
        {
            if (Text.RunAt(index, Text.Text.Length) is not WidgetRun run)
                continue;

            Row row = _rows[RowOf(index)];
            var corner = new Point(Boxes(row, index, index + 1).FirstOrDefault().X, row.Baseline - run.Baseline);
            yield return (run.Control, new Rect(corner, run.Size), Text.OffsetBefore(index));
        }
    }

    /// <param name="index">A visible index.</param>
    /// <param name="upstream">At a wrap, whether the end of the earlier row is meant.</param>
    public int RowOf(int index, bool upstream = false) => FindRow(row => upstream ? row.End >= index : row.End > index);

    public int RowAt(double y) => FindRow(row => row.Bottom > y);

    public double XOf(in Row row, int index) => X + row.XOf(index);

    /// <summary>The boxes of what one row holds of a visible range.</summary>
    public List<Rect> Boxes(Row row, int start, int end)
    {
        (start, end) = (Math.Max(start, row.Start), Math.Min(end, row.End));
        return start < end ? row.BoxesOf(start, end).ConvertAll(box => box.WithX(X + box.X)) : [];
    }

    /// <summary>The caret position nearest to an x in a row. It keeps to the character that was hit, on this side of any hidden markup.</summary>
    public CaretPosition Hit(int rowIndex, double x)
    {
        Row row = _rows[rowIndex];
        x -= X;
        if (x > row.Line.Start + row.Line.WidthIncludingTrailingWhitespace)
            return IsRightToLeft ? StartOf(rowIndex) : EndOf(rowIndex);
        if (x < row.Line.Start)
            return IsRightToLeft ? EndOf(rowIndex) : StartOf(rowIndex);

        CharacterHit hit = row.HitAt(x);
        int index = Graphemes.Snap(Text.Text, Math.Clamp(hit.FirstCharacterIndex + hit.TrailingLength, row.Start, row.End));
        bool trailing = index > row.Start && (index == row.End || (hit.TrailingLength > 0));
        return trailing ? new CaretPosition(Text.OffsetAfter(index), index == row.End) : new CaretPosition(Text.OffsetBefore(index));
    }

    public CaretPosition StartOf(int rowIndex) => new(rowIndex == 0 && Text.Text.Length > 0 ? Text.From : Text.OffsetBefore(_rows[rowIndex].Start));

    public CaretPosition EndOf(int rowIndex)
    {
        int end = _rows[rowIndex].End;
        return RowAtIndex(rowIndex + 1) is null ? new CaretPosition(Text.To)
            : Text.Text[end - 1] == '\n' ? new CaretPosition(Text.OffsetBefore(end - 1))
            : new CaretPosition(Text.OffsetAfter(end), Upstream: true);
    }

    /// <summary>The offset of the character under a point, or null if none is drawn there.</summary>
    public int? CharacterAt(Point point)
    {
        Row row = _rows[RowAt(point.Y)];
        int near = row.HitAt(point.X - X).FirstCharacterIndex;
        foreach (int index in (ReadOnlySpan<int>)[near, near - 1])
        {
            if (index >= row.Start && index < row.End && Boxes(row, index, Graphemes.Next(Text.Text, index)).Any(box => box.Contains(point)))
                return Text.OffsetBefore(index);
        }

        return null;
    }

    public void Draw(DrawingContext context)
    {
        foreach (Row row in _rows.Where(row => row.Bottom > Drawn.Top && row.Top < Drawn.Bottom))
        {
            double x = X + row.Line.Start;
            foreach (DrawableTextRun run in row.Line.TextRuns.OfType<DrawableTextRun>())
            {
                run.Draw(context, new Point(x, row.Baseline - run.Baseline + Drop(run.Properties)));
                x += run.Size.Width;
            }
        }
    }

    /// <summary>Hands the shaped text's buffers back. The cell must never have been drawn, and is of no more use.</summary>
    public void Release() => _rows.ForEach(row => row.Line.Dispose());

    /// <summary>How far a run sits below the baseline. The formatter's own subscript hardly leaves it.</summary>
    private static double Drop(TextRunProperties? font) => font?.BaselineAlignment switch
    {
        BaselineAlignment.Subscript => Math.Round(0.25 * font.FontRenderingEmSize),
        BaselineAlignment.Superscript => Math.Round(-0.45 * font.FontRenderingEmSize),
        _ => 0,
    };

    private void RewrapFrom(CellLayout earlier)
    {
        if (!earlier._isComplete || IsRightToLeft || !Rewrap.Suits(Text) || !Rewrap.Suits(earlier.Text))
            return;

        new Rewrap(Text, earlier.Text, earlier._rows).AddRows(_rows, _formatter);
        _isComplete = true;
    }

    /// <summary>A word that has become shorter may now fit into the row before its own.</summary>
    private void KeepFirstRowsOf(CellLayout earlier)
    {
        int same = Text.CommonStart(earlier.Text);
        if (same == Text.Text.Length && same == earlier.Text.Text.Length)
        {
            _rows.AddRange(earlier._rows);
            _isComplete = earlier._isComplete;
            return;
        }

        _rows.AddRange(earlier._rows.TakeWhile(row => row.End < same).SkipLast(1));
    }

    private void WrapUntil(Func<Row, bool> reaches)
    {
        while (!_isComplete && !reaches(_rows[^1]))
            _isComplete = _formatter.AddRows(_rows, toEnd: false);
    }

    private int FindRow(Func<Row, bool> reaches)
    {
        WrapUntil(reaches);
        int low = 0;
        int high = _rows.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = reaches(_rows[middle]) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
