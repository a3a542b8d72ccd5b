using System.Globalization;
using System.Text;

namespace EditorTooltips.Documents;

/// <summary>The widths that a table's columns have in the source, where its pipes are lined up.</summary>
internal sealed class ColumnWidths
{
    private readonly bool _countsWideTwice;

    private ColumnWidths(RowText delimiter, bool countsWideTwice) => (Widths, _countsWideTwice) = (delimiter.Cells.ConvertAll(cell => cell.Length), countsWideTwice);

    public List<int> Widths { get; }

    /// <summary>Null unless they are. A row that has outgrown its columns does not spoil that for the others.</summary>
    public static ColumnWidths? Of(SyntaxNode table)
    {
        MarkdownDocument document = table.Document;
        SourceLine header = document.LineAt(table.From);
        RowText delimiter = RowText.Of(document.LineAt(table.Markup[0].From));
        if (delimiter.Cells.TrueForAll(cell => cell == "-"))
            return null;

        RowText[] samples = [.. new[] { header, TableRows.Beside(header, below: true) }.OfType<SourceLine>().Select(RowText.Of)];
        ColumnWidths[] candidates = [new(delimiter, countsWideTwice: true), new(delimiter, countsWideTwice: false)];
        return candidates.MaxBy(widths => samples.Count(widths.Fits)) is { } best && samples.Any(best.Fits) ? best : null;
    }

    /// <summary>How many spaces a cell lacks to fill its column. Less than none if it has too many, or has outgrown it.</summary>
    public int Lack(string cell, int column) => Widths[column] - WidthOf(cell);

    /// <summary>The letters of East Asian scripts and emoji take two places in a fixed-width face.</summary>
    private static bool IsWide(Rune rune) => rune.Value
        is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF)
        or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD);

    private bool Fits(RowText row) => row.Cells.Select(WidthOf).SequenceEqual(Widths);

    private int WidthOf(string cell) => cell.EnumerateRunes()
        .Sum(rune => Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark ? 0 : _countsWideTwice && IsWide(rune) ? 2 : 1);
}
