namespace EditorTooltips.Documents;

/// <summary>A table as rows of cells that can be rearranged. Only the rows that then differ are written.</summary>
internal sealed class TableSheet
{
    private const string NewDelimiter = "---";

    private readonly SyntaxNode _table;
    private readonly List<SourceLine> _lines;
    private readonly ColumnWidths? _widths;
    private readonly string _padding;

    public TableSheet(TableArea area)
    {
        _table = area.Table;
        _lines = [.. area.Document.LinesIn(_table.Range)];
        _widths = ColumnWidths.Of(_table);
        Rows = _lines.ConvertAll(RowText.Of);
        Delimiter = Rows[1];
        Rows.RemoveAt(1);
        _padding = Rows[0].IsPadded ? " " : "";
        FirstRow = RowAt(area.Rows.From);
        LastRow = RowAt(area.Rows.To);
    }

    /// <summary>The header, and then the body.</summary>
    public List<RowText> Rows { get; }

    public RowText Delimiter { get; }

    public int ColumnCount => Delimiter.Cells.Count;

    /// <summary>The rows of the area that it was made for.</summary>
    public int FirstRow { get; }

    public int LastRow { get; }

    public int RowAt(int offset) => Math.Max(0, _lines.FindLastIndex(line => line.Range.From <= offset) - 1);

    public void InsertRow(int index) =>
        Rows.Insert(index, new RowText($"|{string.Join('|', Enumerable.Range(0, ColumnCount).Select(Empty))}|"));

    public void InsertColumn(int index)
    {
        string dashes = Delimiter.IsPadded ? $" {NewDelimiter} " : _padding.Length > 0 && _widths is not null ? $"-{NewDelimiter}-" : NewDelimiter;
        _widths?.Widths.Insert(index, dashes.Length);
        Delimiter.Cells.Insert(index, dashes);
        foreach (RowText row in Rows.Where(row => row.Cells.Count >= index))
            row.Cells.Insert(index, Padded("", index));
    }

    public void RemoveColumn(int index)
    {
        _widths?.Widths.RemoveAt(index);
        foreach (RowText row in Rows.Append(Delimiter).Where(row => row.Cells.Count > index))
            row.Cells.RemoveAt(index);

        // A line needs a cell to be a row.
        Rows.FindAll(row => row.Cells.Count == 0).ForEach(row => Complete(row, 0));
    }

    public void MoveColumn(int from, int to)
    {
        Rows.FindAll(row => row.Cells.Count > Math.Min(from, to)).ForEach(row => Complete(row, Math.Max(from, to)));
        foreach (RowText row in Rows.Append(Delimiter).Where(row => row.Cells.Count > Math.Max(from, to)))
            Move(row.Cells, from, to);
        if (_widths is not null)
            Move(_widths.Widths, from, to);
    }

    /// <summary>The colons take the place of dashes, so the column stays as wide as it was.</summary>
    public void Align(int column, ColumnAlignment alignment)
    {
        string cell = Delimiter.Cells[column];
        string old = cell.Trim();
        string left = alignment is ColumnAlignment.Left or ColumnAlignment.Center ? ":" : "";
        string right = alignment is ColumnAlignment.Right or ColumnAlignment.Center ? ":" : "";
        string dashes = new('-', Math.Max(1, old.Length - left.Length - right.Length));
        Delimiter.Cells[column] = cell.Replace(old, left + dashes + right, StringComparison.Ordinal);
    }

    public void Set(int row, int column, string markdown)
    {
        Complete(Rows[row], column);
        Rows[row].Cells[column] = Padded(markdown, column);
    }

    /// <summary>Writes the cells that a row leaves out, up to a column.</summary>
    public void Complete(RowText row, int column)
    {
        while (row.Cells.Count <= column)
            row.Cells.Add(Empty(row.Cells.Count));
    }

    /// <summary>With the caret at the end of a cell's text, or with a selection from that cell to another.</summary>
    public DocumentEdit Write((int Row, int Column) caret, (int Row, int Column)? head = null)
    {
        // The header decides how many columns there are, so a row that becomes it must have them all and no more.
        Complete(Rows[0], ColumnCount - 1);
        while (Rows[0].Cells.Count > ColumnCount)
        {
            _widths?.Widths.Add(NewDelimiter.Length);
            Delimiter.Cells.Add(NewDelimiter);
        }

        Complete(Rows[caret.Row], caret.Column);
        Complete(Rows[(head ?? caret).Row], (head ?? caret).Column);
        ChangeSet changes = Differences([Rows[0].ToString(), Delimiter.ToString(), .. Rows.Skip(1).Select(row => row.ToString())]);

        MarkdownDocument changed = _table.Document.Apply(changes);
        SyntaxNode table = changed.LineAt(_table.From).Block!;
        SourceRange TextAt((int Row, int Column) cell) => TableRows.CellsOf(TableRows.In(table, table.Range).ElementAt(cell.Row))[cell.Column].Content;
        return new DocumentEdit(changes, head is { } far ? new TextSelection(TextAt(caret).From, TextAt(far).To) : TextSelection.Caret(TextAt(caret).To));
    }

    public static void Move<T>(List<T> items, int from, int to)
    {
        T item = items[from];
        items.RemoveAt(from);
        items.Insert(to, item);
    }

    /// <summary>Where nothing is lined up, a new cell has room for the caret between two spaces.</summary>
    private string Empty(int column) => _widths is null ? "  " : Padded("", column);

    private string Padded(string markdown, int column)
    {
        string cell = _padding + markdown + (markdown.EndsWith('\\') ? " " : _padding);
        return _widths is null ? cell : cell + new string(' ', Math.Max(0, _widths.Lack(cell, column)));
    }

    /// <summary>Pairs the new lines with the old from both ends, so that a row that is added or removed moves no other.</summary>
    private ChangeSet Differences(string[] lines)
    {
        MarkdownDocument document = _table.Document;
        string[] old = [.. _lines.Select(line => document.Text.GetText(line.Content))];
        int paired = Math.Min(old.Length, lines.Length);
        int tail = 0;
        while (tail < paired - 2 && old[^(tail + 1)] == lines[^(tail + 1)])
            tail++;

        int head = paired - tail;
        List<TextEdit> edits = [.. Enumerable.Range(0, head).Select(index => TextEdit.Between(_lines[index].ContentStart, old[index], lines[index]))];
        string newLine = document.LineEnding + RichLines.ContinuationOf(_table);
        edits.Add(new TextEdit(_lines[head - 1].Range.To, _lines[^(tail + 1)].Range.To, string.Concat(lines[head..^tail].Select(line => newLine + line))));
        return new ChangeSet(edits);
    }
}
