namespace EditorTooltips.Documents;

/// <summary>Moves from cell to cell, and adds rows.</summary>
internal static class TableCells
{
    /// <summary>Selects the text of the next or previous cell. After the last one, adds a row.</summary>
    public static DocumentEdit Move(MarkdownDocument document, SyntaxNode table, TextSelection selection, bool forward)
    {
        for (SourceLine? line = document.LineAt(selection.From); line?.Block == table; line = forward ? document.LineAfter(line) : document.LineBefore(line))
        {
            List<SyntaxNode> cells = [.. document.BlocksIn(line.Range).Where(block => block.Type == Nodes.TableCell)];
            if ((forward ? cells.Find(cell => cell.From > selection.From) : cells.FindLast(cell => cell.Range.To < selection.From)) is { } found)
                return DocumentEdit.Select(new TextSelection(found.Content.From, found.Content.To));
            if (forward && cells.Count > 0 && cells.Count < table.Alignments.Count)
                return CompleteRow(document, line, cells, table.Alignments.Count);
        }

        return forward ? AddRow(document, table, table.Range.To) : DocumentEdit.Select(selection);
    }

    /// <summary>Adds an empty row after the one that ends at an offset, with the caret in its first cell.</summary>
    public static DocumentEdit AddRow(MarkdownDocument document, SyntaxNode table, int rowEnd)
    {
        string opening = document.LineEnding + new LineHead(document, document.LineAt(rowEnd)).Continuation() + "| ";
        string row = opening + " |" + string.Concat(Enumerable.Repeat("  |", table.Alignments.Count - 1));
        return new DocumentEdit(new ChangeSet(TextEdit.Insert(rowEnd, row)), TextSelection.Caret(rowEnd + opening.Length));
    }

    /// <summary>Writes the cells that a row leaves out but that are drawn, with the caret in the first of them.</summary>
    private static DocumentEdit CompleteRow(MarkdownDocument document, SourceLine line, List<SyntaxNode> cells, int columns)
    {
        bool isClosed = document.GetText(cells[^1].Content.To, line.Range.To).Contains('|', StringComparison.Ordinal);
        string lead = document.Text.CharAt(line.ContentStart) == '|' ? "" : "| ", opening = isClosed ? " " : " | ";
        string rest = opening + " |" + string.Concat(Enumerable.Repeat("  |", columns - cells.Count - 1));
        return new DocumentEdit(new ChangeSet(TextEdit.Insert(line.ContentStart, lead), TextEdit.Insert(line.Range.To, rest)), TextSelection.Caret(line.Range.To + lead.Length + opening.Length));
    }
}
