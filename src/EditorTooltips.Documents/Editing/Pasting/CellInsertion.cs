namespace EditorTooltips.Documents;

/// <summary>Puts Markdown into a table, which stays one.</summary>
internal static class CellInsertion
{
    /// <summary>Null unless the caret is in a table.</summary>
    public static DocumentEdit? Of(MarkdownDocument document, int caret, Fragment fragment)
    {
        if (document.LineAt(caret).Block?.Type != Nodes.Table)
            return null;
        if (fragment.Blocks is [var table] && table.Type == Nodes.Table)
            return TableEdits.Fill(document, TextSelection.Caret(caret), CellsOf(table));

        Fragment line = fragment.OnOneLine();
        return TableTyping.Replace(document, new SourceRange(caret, caret), string.Concat(line.AllLines()), InCell);

        DocumentEdit InCell(SyntaxNode cell, SourceRange place, string _) =>
            InlineInsertion.Of(cell.Document, place.From, line);
    }

    private static List<List<string>> CellsOf(SyntaxNode table) =>
    [
        .. TableRows.In(table, table.Range)
            .Select(row => TableRows.CellsOf(row).ConvertAll(cell => table.Document.Text.GetText(cell.Content))),
    ];
}
