namespace EditorTooltips.Documents;

/// <summary>Moves from cell to cell.</summary>
internal static class TableCells
{
    /// <summary>Selects the text of the next or previous cell. After the last one, adds a row.</summary>
    public static DocumentEdit Move(MarkdownDocument document, SyntaxNode table, TextSelection selection, bool forward)
    {
        SourceLine start = document.LineAt(selection.From);
        for (SourceLine? line = start; line?.Block == table; line = forward ? document.LineAfter(line) : document.LineBefore(line))
        {
            IEnumerable<SyntaxNode> cells = document.BlocksIn(line.Range).Where(block => block.Type == Nodes.TableCell);
            if ((forward ? cells.FirstOrDefault(cell => cell.From > selection.From) : cells.LastOrDefault(cell => cell.Range.To < selection.From)) is { } found)
                return DocumentEdit.Select(new TextSelection(found.Content.From, found.Content.To));
        }

        if (!forward)
            return DocumentEdit.Select(selection);
        string opening = document.LineEnding + new LineHead(document, start).Continuation() + "| ";
        string row = opening + " |" + string.Concat(Enumerable.Repeat("  |", table.Alignments.Count - 1));
        return new DocumentEdit(new ChangeSet(TextEdit.Insert(table.Range.To, row)), TextSelection.Caret(table.Range.To + opening.Length));
    }
}
