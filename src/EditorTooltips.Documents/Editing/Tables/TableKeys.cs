namespace EditorTooltips.Documents;

/// <summary>What Tab and Enter do in a table.</summary>
internal static class TableKeys
{
    /// <summary>Selects the text of the next or previous cell. After the last one, adds a row.</summary>
    public static DocumentEdit Tab(TableArea area, TextSelection selection, bool forward)
    {
        SourceLine row = area.Document.LineAt(area.Rows.From);
        int columns = area.Table.Alignments.Count;
        int column = area.FirstColumn + (forward ? 1 : -1);
        if (column >= 0 && column < columns)
            return GoTo(area, row, column);
        if (TableRows.Beside(row, below: forward) is { } other)
            return GoTo(area, other, forward ? 0 : columns - 1);

        return forward ? AddRowAfter(area) : DocumentEdit.Select(selection);
    }

    /// <summary>Goes to the row below if that is empty, and else adds one. Null in the body's last row, where Enter leaves the table.</summary>
    public static DocumentEdit? Enter(TableArea area)
    {
        if (TableRows.Beside(area.Document.LineAt(area.Rows.To), below: true) is not { } below)
            return IsHeader(area) ? AddRowAfter(area) : null;

        return TableRows.CellsOf(below).TrueForAll(cell => cell.Content.IsEmpty) ? GoTo(area, below, 0) : AddRowAfter(area);
    }

    private static bool IsHeader(TableArea area) => area.Document.Text.LineAt(area.Rows.To).Touches(area.Table.From);

    private static DocumentEdit GoTo(TableArea area, SourceLine row, int column)
    {
        if (TableRows.CellsOf(row).ElementAtOrDefault(column) is { } cell)
            return DocumentEdit.Select(new TextSelection(cell.Content.From, cell.Content.To));

        return TableEdits.CompleteRow(area.Document, row.Range.To, column);
    }

    private static DocumentEdit AddRowAfter(TableArea area)
    {
        var sheet = new TableSheet(area);
        sheet.InsertRow(sheet.LastRow + 1);
        return sheet.Write((sheet.LastRow + 1, 0));
    }
}
