using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>One wrapped row: the visible indices that it holds, and where it lies in its line.</summary>
internal readonly record struct Row(TextLine Line, int Start, int End, double Top, double Height, double Baseline);

/// <summary>Visible text, wrapped into rows within one column. An ordinary line is a single cell.</summary>
internal sealed class CellLayout
{
    private const int TabColumns = 4;

    private readonly List<Row> _rows = [];

    public CellLayout(CellText text, ResolvedStyle style, Point origin, double width, double rowHeight, TextAlignment alignment, bool isRightToLeft)
    {
        Text = text;
        X = origin.X;
        Width = width;
        IsRightToLeft = isRightToLeft;
        var paragraph = new Paragraph(style, alignment, isRightToLeft);

        // The baseline comes from the line's own face, so that a fallback font or a code span does not move it.
        double above = Math.Round(((rowHeight - style.Ascent - style.Descent) / 2) + style.Ascent);
        double top = origin.Y;
        TextLineBreak? carry = null;
        int start = 0;
        do
        {
            TextLine line = TextFormatter.Current.FormatLine(text, start, width, paragraph, carry) ?? throw new InvalidOperationException("The text formatter gave no row.");
            double baseline = above;
            double below = rowHeight - above;
            foreach (TextRun run in line.TextRuns)
            {
                if (run is WidgetRun || run.Properties?.FontRenderingEmSize > style.Size)
                    (baseline, below) = (Math.Max(baseline, Math.Ceiling(line.Baseline)), Math.Max(below, Math.Ceiling(line.Height - line.Baseline)));
            }

            int end = Math.Min(start + Math.Max(1, line.Length), text.Text.Length);
            _rows.Add(new Row(line, start, end, top, baseline + below, top + baseline));
            (top, start, carry) = (top + baseline + below, end, line.TextLineBreak);
        }
        while (start < text.Text.Length || EndsInBreak(_rows[^1]));

        Bottom = top;
    }

    public CellText Text { get; }

    public IReadOnlyList<Row> Rows => _rows;

    public double X { get; private set; }

    public double Width { get; private set; }

    public double Bottom { get; }

    public bool IsRightToLeft { get; }

    public Place Place { get; set; }

    public bool Holds(int offset) => Text.From <= offset && offset <= Text.To;

    /// <summary>For a cell whose place depends on the width of its text. Its rows do not wrap anew.</summary>
    public void MoveTo(double x, double width) => (X, Width) = (x, width);

    /// <summary>The rows between two heights that show a part of a source range.</summary>
    public IEnumerable<Row> RowsOf(int from, int to, double top, double bottom)
    {
        (int start, int end) = (Text.IndexOf(from), Text.IndexOf(to));
        for (int row = Math.Max(RowOf(start), RowAt(top)); start < end && row < _rows.Count; row++)
        {
            if (_rows[row].Start >= end || _rows[row].Top >= bottom)
                yield break;

            yield return _rows[row];
        }
    }

    public IEnumerable<(Control Control, Rect Bounds, int Offset)> Widgets()
    {
        for (int index = 0; (index = Text.Text.IndexOf(CellText.WidgetCharacter, index)) >= 0; index++)
        {
            if (Text.GetTextRun(index) is not WidgetRun run)
                continue;

            Row row = _rows[RowOf(index)];
            var corner = new Point(Boxes(row, index, index + 1).FirstOrDefault().X, row.Baseline - run.Baseline);
            yield return (run.Control, new Rect(corner, run.Size), Text.OffsetBefore(index));
        }
    }

    /// <param name="index">A visible index.</param>
    /// <param name="upstream">At a wrap, whether the end of the earlier row is meant.</param>
    public int RowOf(int index, bool upstream = false) => FindRow(row => upstream ? row.End >= index : row.End > index);

    public int RowAt(double y) => FindRow(row => row.Top + row.Height > y);

    public double XOf(in Row row, int index) => X + row.Line.GetDistanceFromCharacterHit(new CharacterHit(index));

    /// <summary>The boxes of a visible range within one row: several where it mixes directions.</summary>
    public IEnumerable<Rect> Boxes(Row row, int start, int end)
    {
        (start, end) = (Math.Max(start, row.Start), Math.Min(end, row.End));
        if (start >= end)
            yield break;

        foreach (TextBounds bounds in row.Line.GetTextBounds(start, end - start))
            yield return new Rect(X + bounds.Rectangle.X, row.Top, bounds.Rectangle.Width, row.Height);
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

        CharacterHit hit = row.Line.GetCharacterHitFromDistance(x);
        int index = Graphemes.Snap(Text.Text, Math.Clamp(hit.FirstCharacterIndex + hit.TrailingLength, row.Start, row.End));
        bool trailing = index > row.Start && (index == row.End || (hit.TrailingLength > 0));
        return trailing ? new CaretPosition(Text.OffsetAfter(index), index == row.End) : new CaretPosition(Text.OffsetBefore(index));
    }

    public CaretPosition StartOf(int rowIndex) => new(rowIndex == 0 && Text.Text.Length > 0 ? Text.From : Text.OffsetBefore(_rows[rowIndex].Start));

    public CaretPosition EndOf(int rowIndex)
    {
        int end = _rows[rowIndex].End;
        return rowIndex == _rows.Count - 1 ? new CaretPosition(Text.To)
            : Text.Text[end - 1] == '\n' ? new CaretPosition(Text.OffsetBefore(end - 1))
            : new CaretPosition(Text.OffsetAfter(end), Upstream: true);
    }

    /// <summary>The offset of the character under a point, or null if none is drawn there.</summary>
    public int? CharacterAt(Point point)
    {
        Row row = _rows[RowAt(point.Y)];
        int near = row.Line.GetCharacterHitFromDistance(point.X - X).FirstCharacterIndex;
        foreach (int index in (ReadOnlySpan<int>)[near, near - 1])
        {
            if (index >= row.Start && index < row.End && Boxes(row, index, Graphemes.Next(Text.Text, index)).Any(box => box.Contains(point)))
                return Text.OffsetBefore(index);
        }

        return null;
    }

    public void Draw(DrawingContext context)
    {
        foreach (Row row in _rows)
        {
            double x = X + row.Line.Start;
            foreach (DrawableTextRun run in row.Line.TextRuns.OfType<DrawableTextRun>())
            {
                run.Draw(context, new Point(x, row.Baseline - run.Baseline + Drop(run.Properties)));
                x += run.Size.Width;
            }
        }
    }

    /// <summary>How far a run sits below the baseline. The formatter's own subscript hardly leaves it.</summary>
    private static double Drop(TextRunProperties? font) => font?.BaselineAlignment switch
    {
        BaselineAlignment.Subscript => Math.Round(0.25 * font.FontRenderingEmSize),
        BaselineAlignment.Superscript => Math.Round(-0.45 * font.FontRenderingEmSize),
        _ => 0,
    };

    /// <summary>After a break comes a row, even if it is empty.</summary>
    private bool EndsInBreak(Row row) => row.End > row.Start && Text.Text[row.End - 1] == '\n';

    private int FindRow(Func<Row, bool> reaches)
    {
        int low = 0;
        int high = _rows.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = reaches(_rows[middle]) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private sealed class Paragraph(ResolvedStyle style, TextAlignment alignment, bool isRightToLeft) : TextParagraphProperties
    {
        public override FlowDirection FlowDirection => isRightToLeft ? FlowDirection.RightToLeft : FlowDirection.LeftToRight;

        public override TextAlignment TextAlignment => alignment;

        public override double LineHeight => double.NaN;

        public override bool FirstLineInParagraph => true;

        public override TextRunProperties DefaultTextRunProperties => style.Properties;

        public override TextWrapping TextWrapping => TextWrapping.Wrap;

        public override double Indent => 0;

        // A fixed-width letter is about 0.6 of the font size wide.
        public override double DefaultIncrementalTab => TabColumns * 0.6 * style.Size;
    }
}
