using System.Buffers;

namespace EditorTooltips;

/// <summary>
/// Wraps a text that has been edited. The rows before the edit are kept, and so are those after it if they still start
/// with the same word. Most keys then cost one row, however many the paragraph has.
/// </summary>
internal sealed class Rewrap(CellText text, CellText before, List<Row> oldRows)
{
    /// <summary>
    /// Latin, Greek and Cyrillic letters, with dashes and quotation marks. Elsewhere, the direction or the font of a
    /// character may depend on the row before. A widget's character is left out too, since its size may have changed.
    /// </summary>
    private static readonly SearchValues<char> SelfContained =
        SearchValues.Create([.. Characters('\u0000', '\u052F'), .. Characters('\u2010', '\u2027')]);

    /// <summary>How much longer the text has become.</summary>
    private int Growth => text.Text.Length - before.Text.Length;

    public static bool Suits(CellText text) => !text.Text.AsSpan().ContainsAnyExcept(SelfContained);

    /// <summary>Fills an empty list with all the rows of the text.</summary>
    public void AddRows(List<Row> rows, RowFormatter formatter)
    {
        int sameStart = text.CommonStart(before);
        int sameEnd = Math.Min(text.CommonEnd(before), Math.Min(text.Text.Length, before.Text.Length) - sameStart);

        // Where a row ends depends on the word that did not fit into it.
        rows.AddRange(oldRows.TakeWhile(row => BreakAfter(row.End) < sameStart));

        int firstUnchanged = oldRows.FindIndex(row => row.Start > before.Text.Length - sameEnd);
        if (firstUnchanged < 0 || !WrapsUpTo(oldRows[firstUnchanged].Start + Growth, rows, formatter))
        {
            formatter.AddRows(rows, toEnd: true);
            return;
        }

        double down = rows[^1].Bottom - oldRows[firstUnchanged].Top;
        rows.AddRange(oldRows.Skip(firstUnchanged).Select(row => row.Move(Growth, down)));
    }

    private static IEnumerable<char> Characters(char first, char last) => Enumerable.Range(first, last - first + 1).Select(code => (char)code);

    /// <summary>Adds rows until one ends at an index, or it is clear that none does.</summary>
    private bool WrapsUpTo(int index, List<Row> rows, RowFormatter formatter)
    {
        int limit = BreakAfter(index);
        formatter.AddRowsUntil(rows, index, limit);

        // With no word after it, this row may have ended too soon, or lost its last space.
        if (rows[^1].End >= limit - 1)
            rows.RemoveAt(rows.Count - 1);
        return rows is [.., var last] && last.End == index;
    }

    /// <summary>The next place after an index where a row may end for certain: a space between two letters, or the text's end.</summary>
    private int BreakAfter(int index)
    {
        string shown = text.Text;
        for (int next = Math.Max(2, index + 1); next < shown.Length; next++)
        {
            if (shown[next - 1] == ' ' && char.IsLetter(shown[next - 2]) && char.IsLetter(shown[next]))
                return next;
        }

        return shown.Length;
    }
}
