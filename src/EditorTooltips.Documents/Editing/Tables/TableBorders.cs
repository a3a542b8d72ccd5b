namespace EditorTooltips.Documents;

/// <summary>In Live mode a table's neighbours are typed as Markdown, and any line right under a table would be one more row.</summary>
internal static class TableBorders
{
    /// <summary>Puts a blank line between a table and the text that an edit has brought up to it. A line that starts with a pipe is meant as a row.</summary>
    public static DocumentEdit KeepApart(MarkdownDocument document, DocumentEdit edit)
    {
        if (edit.Changes.IsEmpty || TableAbove(document, edit.Changes[0].From) is not { } table)
            return edit;

        MarkdownDocument changed = document.Apply(edit.Changes);
        if (changed.LineAfter(changed.LineAt(table.Range.To)) is not { Block: { } grown } below || grown.From != table.From)
            return edit;

        bool isNewRow = changed.Text[below.ContentStart] == '|' && edit.Changes[0].Text.Contains('|', StringComparison.Ordinal);
        if (isNewRow)
            return edit;

        var blankLine = new ChangeSet(TextEdit.Insert(below.Range.From, RichLines.ContinuationOf(table).TrimEnd() + document.LineEnding));
        bool onlyTookBlankLine = edit.Changes.Growth + blankLine.Growth == 0 && edit.Changes.All(change => change.Text.Length == 0);
        return onlyTookBlankLine
            ? DocumentEdit.Select(TextSelection.Caret(TableRows.TextOf(table).To))
            : edit with { Changes = edit.Changes.Then(blankLine), Selection = edit.Selection.Map(blankLine) };
    }

    /// <summary>The table that ends at an offset, or on the line before it.</summary>
    private static SyntaxNode? TableAbove(MarkdownDocument document, int offset)
    {
        SourceLine line = document.LineAt(offset);
        SyntaxNode? block = line.Block ?? document.LineBefore(line)?.Block;
        return block?.Type == Nodes.Table && block.Range.To <= offset ? block : null;
    }
}
