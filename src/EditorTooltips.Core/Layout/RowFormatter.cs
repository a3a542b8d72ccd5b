using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>All that decides how a text wraps, but for the text.</summary>
internal sealed record RowFormat(ResolvedStyle Style, double Top, double Width, double RowHeight, TextAlignment Alignment, bool IsRightToLeft);

/// <summary>Wraps a cell's text into rows, a stretch at a time, since Avalonia shapes all that it is given before it yields one.</summary>
internal sealed class RowFormatter(CellText text, RowFormat format) : ITextSource
{
    private const int Stretch = 1200;
    private const int TabColumns = 4;

    /// <summary>A word that fits exactly must do so wherever the wrapping started, though the sums then round differently.</summary>
    private const double Slack = 1e-9;

    private readonly Paragraph _paragraph = new(format);
    private int _rowStart;
    private int _limit;

    /// <summary>Adds the rows of the next stretch, or of all the rest.</summary>
    /// <returns>Whether the text has ended.</returns>
    public bool AddRows(List<Row> rows, bool toEnd)
    {
        int length = text.Text.Length;
        int start = rows is [.., var last] ? last.End : 0;
        int before = rows.Count;
        int limit = toEnd || length - start < 2 * Stretch ? length : Graphemes.Snap(text.Text, start + Stretch);
        AddRowsUntil(rows, limit, limit);

        // The stretch has cut its last row short, and perhaps the word that would have ended the one before.
        int unsure = limit == length ? 0 : Math.Min(2, rows.Count - before - 1);
        rows.RemoveRange(rows.Count - unsure, unsure);
        return limit == length;
    }

    /// <summary>Adds rows until one reaches an index, as if the text ended at a limit.</summary>
    public void AddRowsUntil(List<Row> rows, int index, int limit)
    {
        (int start, double top) = rows is [.., var last] ? (last.End, last.Bottom) : (0, format.Top);
        _limit = limit;
        TextLineBreak? carry = null;
        do
        {
            _rowStart = start;
            TextLine line = TextFormatter.Current.FormatLine(this, start, format.Width + Slack, _paragraph, carry)
                ?? throw new InvalidOperationException("The text formatter gave no row.");
            rows.Add(Place(line, start, top));
            (top, start, carry) = (rows[^1].Bottom, rows[^1].End, line.TextLineBreak);
        }
        while (start < index || (start == text.Text.Length && EndsInBreak(rows[^1])));
    }

    /// <summary>Avalonia takes the run that ends a paragraph for a Latin letter, which would pull a last full stop to the wrong side.</summary>
    public TextRun? GetTextRun(int textSourceIndex) =>
        format.IsRightToLeft && textSourceIndex >= _limit && textSourceIndex > _rowStart ? null : text.RunAt(textSourceIndex, _limit);

    /// <summary>The baseline comes from the line's own face, so that a fallback font or a code span does not move it.</summary>
    private Row Place(TextLine line, int start, double top)
    {
        ResolvedStyle style = format.Style;
        double above = Math.Round(((format.RowHeight - style.Ascent - style.Descent) / 2) + style.Ascent);
        double below = format.RowHeight - above;
        foreach (TextRun run in line.TextRuns)
        {
            if (run is WidgetRun || run.Properties?.FontRenderingEmSize > style.Size)
                (above, below) = (Math.Max(above, Math.Ceiling(line.Baseline)), Math.Max(below, Math.Ceiling(line.Height - line.Baseline)));
        }

        int end = Math.Min(start + Math.Max(1, line.Length), _limit);
        return new Row(line, start, end, top, above + below, top + above);
    }

    /// <summary>After a break comes a row, even if it is empty.</summary>
    private bool EndsInBreak(Row row) => row.End > row.Start && text.Text[row.End - 1] == '\n';

    private sealed class Paragraph(RowFormat format) : TextParagraphProperties
    {
        public override FlowDirection FlowDirection => format.IsRightToLeft ? FlowDirection.RightToLeft : FlowDirection.LeftToRight;

        public override TextAlignment TextAlignment => format.Alignment;

        public override double LineHeight => double.NaN;

        public override bool FirstLineInParagraph => true;

        public override TextRunProperties DefaultTextRunProperties => format.Style.Properties;

        public override TextWrapping TextWrapping => TextWrapping.Wrap;

        public override double Indent => 0;

        // A fixed-width letter is about 0.6 of the font size wide.
        public override double DefaultIncrementalTab => TabColumns * 0.6 * format.Style.Size;
    }
}
