using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Keeps what is typed in a table within its cell, in either mode.</summary>
internal static partial class TableTyping
{
    /// <summary>Types over a range of one cell's text, by the rules of a mode.</summary>
    public delegate DocumentEdit CellEdit(SyntaxNode cell, SourceRange range, string text);

    /// <summary>Null unless the range is in a table. Over a rectangle, the cells are emptied and the text goes into the first.</summary>
    public static DocumentEdit? Replace(MarkdownDocument document, SourceRange range, string text, CellEdit type)
    {
        if (TableArea.Of(document, new TextSelection(range.From, range.To)) is not { } area)
            return null;

        if (area.IsRectangle || !area.Cells().Any())
        {
            var sheet = new TableSheet(area);
            for (int row = sheet.FirstRow; row <= sheet.LastRow; row++)
            {
                for (int column = area.FirstColumn; column <= area.LastColumn && column < sheet.Rows[row].Cells.Count; column++)
                    Empty(sheet, row, column);
            }

            DocumentEdit emptied = sheet.Write((sheet.FirstRow, area.FirstColumn));
            return text.Length == 0 ? emptied : emptied.Then(document, (changed, caret) => Replace(changed, caret.Range, text, type));
        }

        SyntaxNode cell = area.Cells().First();
        range = IsBeforeLeftSpace(cell, range) ? range : range.Clip(cell.Range with { From = cell.Content.From });
        if (Prepare(cell, range, text) is { IsEmpty: false } preparation)
        {
            var moved = new TextSelection(preparation.Map(range.From, BiasAt(cell, range.From)), preparation.Map(range.To, BiasAt(cell, range.To)));
            return new DocumentEdit(preparation, moved).Then(document, (changed, selection) => Replace(changed, selection.Range, text, type));
        }

        return Refit(cell, type(cell, range, text));
    }

    /// <summary>Empties what a selection that runs out of a table holds of it.</summary>
    public static DocumentEdit EmptyCells(SyntaxNode table, SourceRange range)
    {
        SourceRange[] parts =
        [
            .. TableRows.In(table, range).SelectMany(TableRows.CellsOf)
                .Where(cell => cell.Content.Overlaps(range))
                .Select(cell => cell.Content.Clip(range)),
        ];
        int start = Math.Max(range.From, TableRows.TextOf(table).From);
        DocumentEdit edit = DocumentEdit.Select(TextSelection.Caret(start));
        foreach (SourceRange part in parts.Reverse())
        {
            // An earlier step may have added an outer pipe at the row's start.
            var moved = new TextSelection(edit.Changes.Map(part.From), edit.Changes.Map(part.To, Bias.Before));
            edit = edit.Then(table.Document, (changed, _) => RichEdits.Type(changed, moved, "", []));
        }

        bool startsInText = parts is [var first, ..] && first.From == start;
        return startsInText ? edit : edit with { Selection = TextSelection.Caret(edit.Changes.Map(start, Bias.Before)) };
    }

    /// <summary>After an edit within a cell, escapes any pipe that it bared, and pads the cell to its column again.</summary>
    public static DocumentEdit Refit(SyntaxNode cell, DocumentEdit edit)
    {
        if (edit.Changes.IsEmpty || !cell.Range.Contains(new SourceRange(edit.Changes[0].From, edit.Changes[^1].To)))
            return edit;

        string text = cell.Document.Text.Apply(edit.Changes).GetText(cell.From, cell.Range.To + edit.Changes.Growth);
        List<TextEdit> fixes = [.. BarePipe().Matches(text).Select(pipe => TextEdit.Insert(cell.From + pipe.Index, "\\"))];
        fixes.AddRange(CellPadding.Restore(cell, text, escapes: fixes.Count, caret: edit.Selection.To - cell.From));

        var changes = new ChangeSet(fixes);
        TextSelection old = edit.Selection;
        var selection = new TextSelection(changes.Map(old.Anchor, Bias.Before), changes.Map(old.Head, Bias.Before));
        return edit with { Changes = edit.Changes.Then(changes), Selection = selection };
    }

    /// <summary>A cell is one line, and its pipes are text.</summary>
    public static string AsOneCell(string markdown) => BarePipe().Replace(PastedLines.LineBreak().Replace(markdown.Trim('\r', '\n'), "<br>"), @"\|");

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex BarePipe();

    /// <summary>Nothing, a marker, a fence, a tag, a rule or a definition. Typing may bring any of them about.</summary>
    [GeneratedRegex(@"^$|^([-+*]|\d+[.)]|#+)(\s|$)|^[>=<|]|^(```|~~~)|^[-*_:][-*_: ]*$|^\[.*\]:")]
    private static partial Regex StartOfBlock();

    private static void Empty(TableSheet sheet, int row, int column)
    {
        if (!string.IsNullOrWhiteSpace(sheet.Rows[row].Cells[column]))
            sheet.Set(row, column, "");
    }

    /// <summary>Whoever has deleted a cell's first word stands before the space that followed it.</summary>
    private static bool IsBeforeLeftSpace(SyntaxNode cell, SourceRange range) =>
        range.IsEmpty && range.From == cell.Content.From - 1 && range.From > cell.From && !cell.Content.IsEmpty;

    private static Bias BiasAt(SyntaxNode cell, int offset) => offset == cell.Parent!.From ? Bias.After : Bias.Before;

    /// <summary>Without its outer pipe, a cell at the edge cannot be empty or start like a block. Nor can a backslash touch the next pipe.</summary>
    private static ChangeSet Prepare(SyntaxNode cell, SourceRange range, string text)
    {
        MarkdownDocument document = cell.Document;
        SyntaxNode row = cell.Parent!;
        string result = (document.GetText(Math.Min(cell.Content.From, range.From), range.From) + text + document.GetText(range.To, cell.Range.To)).Trim();
        bool lacksOpening = cell.From == row.From;
        bool lacksClosing = cell.Range.To == row.Range.To;
        if (lacksOpening && StartOfBlock().IsMatch(result))
            return new ChangeSet(TextEdit.Insert(row.From, "| "));
        if (lacksClosing && !result.Any(char.IsLetterOrDigit))
            return new ChangeSet(TextEdit.Insert(row.Range.To, " |"));

        bool endsInBackslash = !lacksClosing && range.To == cell.Range.To && result.EndsWith('\\');
        return endsInBackslash ? new ChangeSet(TextEdit.Insert(cell.Range.To, " ")) : ChangeSet.Empty;
    }
}
