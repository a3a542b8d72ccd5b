namespace EditorTooltips.Documents;

/// <summary>The cells of a table that a selection holds: one, or a rectangle from the cell of its anchor to that of its head.</summary>
public sealed class TableArea
{
    private TableArea(SyntaxNode table, SourceRange rows, int firstColumn, int lastColumn) =>
        (Table, Rows, FirstColumn, LastColumn) = (table, rows, firstColumn, lastColumn);

    /// <summary>A node of type <see cref="Nodes.Table"/>.</summary>
    public SyntaxNode Table { get; }

    /// <summary>From the start of the first row's line to the end of the last one's.</summary>
    public SourceRange Rows { get; }

    /// <summary>Counted from 0.</summary>
    public int FirstColumn { get; }

    /// <summary>Included.</summary>
    public int LastColumn { get; }

    /// <summary>Whether it is more than one cell.</summary>
    public bool IsRectangle => FirstColumn < LastColumn || Document.Text.LineAt(Rows.From).To < Rows.To;

    internal MarkdownDocument Document => Table.Document;

    /// <summary>Null unless both ends are in one table, and lie within its outer pipes.</summary>
    public static TableArea? Of(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (document.LineAt(selection.From).Block is not { } table || table.Type != Nodes.Table || document.LineAt(selection.To).Block != table)
            return null;
        if (selection.Range.Contains(table.Range) && document.Text[table.From] == '|')
            return null;

        (SourceLine first, int one) = Locate(table, selection.From);
        (SourceLine last, int other) = Locate(table, selection.To);
        return new TableArea(table, new SourceRange(first.Range.From, last.Range.To), Math.Min(one, other), Math.Max(one, other));
    }

    /// <summary>The selection of a whole row, given an offset in it.</summary>
    public TextSelection SelectRow(int offset)
    {
        List<SyntaxNode> cells = TableRows.CellsOf(Locate(Table, offset).Row);
        return cells.Count == 0 ? TextSelection.Caret(offset) : new TextSelection(cells[0].Content.From, cells[^1].Content.To);
    }

    /// <summary>The selection of a whole column, down to the last row that has a cell in it.</summary>
    public TextSelection SelectColumn(int column)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)column, (uint)Table.Alignments.Count, nameof(column));
        List<SyntaxNode> cells = [.. TableRows.In(Table, Table.Range).Select(row => TableRows.CellsOf(row).ElementAtOrDefault(column)).OfType<SyntaxNode>()];
        return new TextSelection(cells[0].Content.From, cells[^1].Content.To);
    }

    /// <summary>Its cells, less those that a short row leaves out.</summary>
    internal IEnumerable<SyntaxNode> Cells() =>
        TableRows.In(Table, Rows).SelectMany(row => TableRows.CellsOf(row).Take(FirstColumn..(LastColumn + 1)));

    /// <summary>The delimiter row is not drawn, and counts as part of the header.</summary>
    private static (SourceLine Row, int Column) Locate(SyntaxNode table, int offset)
    {
        SourceLine line = table.Document.LineAt(offset);
        line = TableRows.IsDelimiter(line) ? table.Document.LineAt(table.From) : line;
        return (line, Math.Max(0, TableRows.CellsOf(line).FindLastIndex(cell => cell.From <= offset)));
    }
}
