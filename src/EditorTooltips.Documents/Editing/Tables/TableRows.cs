namespace EditorTooltips.Documents;

/// <summary>Finds a table's rows and cells line by line, since asking its node for them would read a long table whole.</summary>
internal static class TableRows
{
    public static bool IsDelimiter(SourceLine line) => line.Range.Touches(line.Block!.Markup[0].From);

    public static IEnumerable<SourceLine> In(SyntaxNode table, SourceRange range) =>
        table.Document.LinesIn(range.Clip(table.Range)).Where(line => !IsDelimiter(line));

    /// <summary>Without those beyond the last column, which no reader sees.</summary>
    public static List<SyntaxNode> CellsOf(SourceLine row) =>
        [.. row.Block!.Document.BlocksIn(row.Range).Where(block => block.Type == Nodes.TableCell).Take(row.Block.Alignments.Count)];

    public static SourceLine? Beside(SourceLine row, bool below)
    {
        MarkdownDocument document = row.Block!.Document;
        SourceLine? other = below ? document.LineAfter(row) : document.LineBefore(row);
        return other is null || other.Block != row.Block ? null : IsDelimiter(other) ? Beside(other, below) : other;
    }

    /// <summary>From the start of the first cell's text to the end of the last one's.</summary>
    public static SourceRange TextOf(SyntaxNode table)
    {
        SourceLine header = table.Document.LineAt(table.From);
        SourceLine last = table.Document.LineAt(table.Range.To);
        SyntaxNode? lastCell = CellsOf(IsDelimiter(last) ? header : last).LastOrDefault();
        return new SourceRange(CellsOf(header)[0].Content.From, lastCell?.Content.To ?? last.Range.To);
    }
}
