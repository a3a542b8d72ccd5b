namespace EditorTooltips.Documents;

/// <summary>
/// Edits of a table as a grid. Rows that they do not touch keep their bytes, and pipes that were lined up stay so.
/// Those that take a selection return null unless it is in a table.
/// </summary>
public static class TableEdits
{
    /// <summary>Like <see cref="TextEdits.Type"/>, but the text stays in its cell, or else apart from the table above it.</summary>
    public static DocumentEdit Type(MarkdownDocument document, TextSelection selection, string markdown, IReadOnlyList<WaitingMark> waiting)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(markdown);
        DocumentEdit? inCell = selection.IsEmpty && IsBeingTyped(document, selection.Head)
            ? null
            : TableTyping.Replace(document, WithWholePipe(document, selection.Range), markdown, (cell, range, text) => TextEdits.Type(cell.Document, range, OneCell(cell, range, text), waiting));
        return inCell ?? TableBorders.KeepApart(document, TextEdits.Type(document, selection.Range, markdown, waiting));

        // Whoever has typed the backslash already needs no second one.
        static string OneCell(SyntaxNode cell, SourceRange range, string text) =>
            text == "|" && cell.Document.Text.CharAt(range.From - 1) == '\\' ? text : TableTyping.AsOneCell(text);
    }

    /// <summary>Whether a caret is at the end of a last row that someone is still typing as Markdown, pipe by pipe.</summary>
    public static bool IsBeingTyped(MarkdownDocument document, int caret)
    {
        ArgumentNullException.ThrowIfNull(document);
        SourceLine line = document.LineAt(caret);
        if (line.Block is not { } table || table.Type != Nodes.Table || caret != table.Range.To)
            return false;
        if (TableRows.IsDelimiter(line))
            return true;

        string row = document.Text.GetText(line.Content);
        List<SourceRange> cells = TableSyntax.Cells(row);
        return row.StartsWith('|') && (cells.Count < table.Alignments.Count || cells[^1].To == row.Length);
    }

    /// <summary>Mends what another edit did in or beside a table: a cell is padded to its column again, and text below stays a paragraph.</summary>
    public static DocumentEdit KeepGrid(MarkdownDocument document, DocumentEdit edit)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(edit);
        if (edit.Changes.IsEmpty)
            return edit;

        bool isInCell = document.LineAt(edit.Changes[0].From).Block?.Type == Nodes.Table && edit.Changes.All(change => !change.Text.AsSpan().ContainsAny('\r', '\n'));
        SyntaxNode? cell = isInCell ? TableArea.Of(document, TextSelection.Caret(edit.Changes[0].From))?.Cells().FirstOrDefault() : null;
        return TableBorders.KeepApart(document, cell is null ? edit : TableTyping.Refit(cell, edit));
    }

    /// <summary>Writes the cells that the row at an offset leaves out, and puts the caret in one of its columns.</summary>
    /// <exception cref="ArgumentException">There is no table at the offset.</exception>
    public static DocumentEdit CompleteRow(MarkdownDocument document, int offset, int column) =>
        Change(document, TextSelection.Caret(offset), (sheet, _) =>
        {
            sheet.Complete(sheet.Rows[sheet.FirstRow], sheet.ColumnCount - 1);
            return sheet.Write((sheet.FirstRow, Math.Min(column, sheet.ColumnCount - 1)));
        })
        ?? throw new ArgumentException($"There is no table at the offset {offset}.", nameof(offset));

    /// <summary>Goes to the row below if that is empty, and else adds one. Null in the last row too, where Enter leaves the table.</summary>
    public static DocumentEdit? Enter(MarkdownDocument document, TextSelection selection) =>
        TableArea.Of(document, selection) is { } area ? TableKeys.Enter(area) : null;

    /// <summary>Adds an empty row beside the selected ones, with the caret in it. One above the header becomes the header.</summary>
    public static DocumentEdit? InsertRow(MarkdownDocument document, TextSelection selection, bool above) => Change(document, selection, (sheet, area) =>
    {
        int row = above ? sheet.FirstRow : sheet.LastRow + 1;
        sheet.InsertRow(row);
        return sheet.Write((row, area.FirstColumn));
    });

    /// <summary>Adds an empty column beside the selected ones, with the caret in it.</summary>
    public static DocumentEdit? InsertColumn(MarkdownDocument document, TextSelection selection, bool left) => Change(document, selection, (sheet, area) =>
    {
        int column = left ? area.FirstColumn : area.LastColumn + 1;
        sheet.InsertColumn(column);
        return sheet.Write((sheet.FirstRow, column));
    });

    /// <summary>Aligns the selected columns. The selection stays.</summary>
    public static DocumentEdit? Align(MarkdownDocument document, TextSelection selection, ColumnAlignment alignment) => Change(document, selection, (sheet, area) =>
    {
        for (int column = area.FirstColumn; column <= area.LastColumn; column++)
            sheet.Align(column, alignment);
        ChangeSet changes = sheet.Write((0, 0)).Changes;
        return new DocumentEdit(changes, selection.Map(changes));
    });

    /// <summary>Without its header, the next row becomes that. Without any row, the table goes.</summary>
    public static DocumentEdit? DeleteRows(MarkdownDocument document, TextSelection selection) => Change(document, selection, (sheet, area) =>
    {
        sheet.Rows.RemoveRange(sheet.FirstRow, sheet.LastRow - sheet.FirstRow + 1);
        return sheet.Rows.Count == 0 ? DeleteTable(document, selection) : sheet.Write((Math.Min(sheet.FirstRow, sheet.Rows.Count - 1), area.FirstColumn));
    });

    /// <summary>Without any column, the table goes.</summary>
    public static DocumentEdit? DeleteColumns(MarkdownDocument document, TextSelection selection) => Change(document, selection, (sheet, area) =>
    {
        if (area.LastColumn - area.FirstColumn + 1 == sheet.ColumnCount)
            return DeleteTable(document, selection);

        for (int column = area.LastColumn; column >= area.FirstColumn; column--)
            sheet.RemoveColumn(column);
        return sheet.Write((sheet.FirstRow, Math.Min(area.FirstColumn, sheet.ColumnCount - 1)));
    });

    /// <summary>Takes the blank line beside it too.</summary>
    public static DocumentEdit? DeleteTable(MarkdownDocument document, TextSelection selection) =>
        TableArea.Of(document, selection) is { } area ? BlockJoin.Of(document, area.Table.Range) : null;

    /// <summary>Moves the selected rows down, or up by less than 0. Null too if that would leave the table.</summary>
    public static DocumentEdit? MoveRows(MarkdownDocument document, TextSelection selection, int by) => Change(document, selection, (sheet, area) =>
    {
        if (by == 0 || sheet.FirstRow + by < 0 || sheet.LastRow + by >= sheet.Rows.Count)
            return null;

        foreach (int row in InMovingOrder(sheet.FirstRow, sheet.LastRow, by))
            TableSheet.Move(sheet.Rows, row, row + by);
        return sheet.Write((sheet.FirstRow + by, area.FirstColumn), area.IsRectangle ? (sheet.LastRow + by, area.LastColumn) : null);
    });

    /// <summary>Moves the selected columns right, or left by less than 0. Null too if that would leave the table.</summary>
    public static DocumentEdit? MoveColumns(MarkdownDocument document, TextSelection selection, int by) => Change(document, selection, (sheet, area) =>
    {
        if (by == 0 || area.FirstColumn + by < 0 || area.LastColumn + by >= sheet.ColumnCount)
            return null;

        foreach (int column in InMovingOrder(area.FirstColumn, area.LastColumn, by))
            sheet.MoveColumn(column, column + by);
        return sheet.Write((sheet.FirstRow, area.FirstColumn + by), area.IsRectangle ? (sheet.LastRow, area.LastColumn + by) : null);
    });

    /// <summary>Fills the grid from the selection's first cell on, and adds the rows and columns that this takes.</summary>
    /// <param name="document">What is edited.</param>
    /// <param name="selection">In a table.</param>
    /// <param name="rows">Each cell's Markdown. Its pipes and line endings are written so that they stay in the cell.</param>
    public static DocumentEdit? Fill(MarkdownDocument document, TextSelection selection, IReadOnlyList<IReadOnlyList<string>> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        return Change(document, selection, (sheet, area) =>
        {
            (int Row, int Column) last = (sheet.FirstRow, area.FirstColumn);
            while (sheet.ColumnCount < area.FirstColumn + rows.Select(row => row.Count).DefaultIfEmpty().Max())
                sheet.InsertColumn(sheet.ColumnCount);
            while (sheet.Rows.Count < sheet.FirstRow + rows.Count)
                sheet.InsertRow(sheet.Rows.Count);

            foreach ((int row, IReadOnlyList<string> cells) in rows.Index())
            {
                foreach ((int column, string cell) in cells.Index())
                {
                    last = (sheet.FirstRow + row, area.FirstColumn + column);
                    sheet.Set(last.Row, last.Column, TableTyping.AsOneCell(cell.Trim()));
                }
            }

            return sheet.Write(last);
        });
    }

    /// <summary>Makes an edit of the whole text of each cell in a rectangle, which stays selected. Null if the selection is none.</summary>
    public static DocumentEdit? EditCells(MarkdownDocument document, TextSelection selection, Func<TextSelection, DocumentEdit?> edit)
    {
        ArgumentNullException.ThrowIfNull(edit);
        if (TableArea.Of(document, selection) is not { IsRectangle: true } area)
            return null;

        var changes = new ChangeSet(area.Cells().Where(cell => !cell.Content.IsEmpty)
            .SelectMany(cell => edit(new TextSelection(cell.Content.From, cell.Content.To)) is { } made ? TableTyping.Refit(cell, made).Changes : []));
        int from = changes.Map(selection.From, Bias.After);
        int to = changes.Map(selection.To, Bias.Before);
        return new DocumentEdit(changes, selection.Anchor < selection.Head ? new TextSelection(from, to) : new TextSelection(to, from));
    }

    /// <summary>The text of each cell in a rectangle that has any. Null if the selection is none.</summary>
    public static IEnumerable<TextSelection>? SelectedCells(MarkdownDocument document, TextSelection selection) =>
        TableArea.Of(document, selection) is { IsRectangle: true } area
            ? area.Cells().Where(cell => !cell.Content.IsEmpty).Select(cell => new TextSelection(cell.Content.From, cell.Content.To))
            : null;

    /// <summary>A rectangle as a table of its own, whose first row is the header. Null if the selection is none.</summary>
    public static string? Copy(MarkdownDocument document, TextSelection selection)
    {
        if (TableArea.Of(document, selection) is not { IsRectangle: true } area)
            return null;

        var sheet = new TableSheet(area);
        List<RowText> rows = sheet.Rows[sheet.FirstRow..(sheet.LastRow + 1)];
        rows.ForEach(row => sheet.Complete(row, area.LastColumn));
        rows.Insert(1, sheet.Delimiter);
        return string.Join(document.LineEnding, rows.Select(row => $"|{string.Join('|', row.Cells[area.FirstColumn..(area.LastColumn + 1)])}|"));
    }

    /// <summary>A pipe's backslash would only be written again, so the two go together, and text is typed after both.</summary>
    private static SourceRange WithWholePipe(MarkdownDocument document, SourceRange range)
    {
        if (document.Text.CharAt(range.To - 1) != '\\' || document.Text.CharAt(range.To) != '|')
            return range;

        return new SourceRange(range.IsEmpty ? range.To + 1 : range.From, range.To + 1);
    }

    /// <summary>The one in front goes first, so that those behind it keep their indices.</summary>
    private static IEnumerable<int> InMovingOrder(int first, int last, int by)
    {
        IEnumerable<int> indices = Enumerable.Range(first, last - first + 1);
        return by > 0 ? indices.Reverse() : indices;
    }

    private static DocumentEdit? Change(MarkdownDocument document, TextSelection selection, Func<TableSheet, TableArea, DocumentEdit?> change) =>
        TableArea.Of(document, selection) is { } area ? change(new TableSheet(area), area) : null;
}
