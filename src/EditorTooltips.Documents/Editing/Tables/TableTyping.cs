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
        MarkdownDocument document = table.Document;
        DocumentEdit edit = DocumentEdit.Select(TextSelection.Caret(Math.Max(range.From, TableRows.TextOf(table).From)));
        SourceRange[] parts = [.. TableRows.In(table, range).SelectMany(TableRows.CellsOf).Where(cell => cell.Content.Overlaps(range)).Select(cell => cell.Content.Clip(range))];
        TextSelection first = edit.Selection;
        foreach (SourceRange part in parts.Reverse())
        {
            // Outer pipes may be added at the start of the row, so each part is found again from its end.
            DocumentEdit done = edit;
            edit = edit.Then(document, (changed, _) => RichEdits.Type(changed, new TextSelection(done.Changes.Map(part.From), done.Changes.Map(part.To, Bias.Before)), "", []));
        }

        return parts is [var part0, ..] && part0.From == first.From ? edit : edit with { Selection = TextSelection.Caret(edit.Changes.Map(first.Head, Bias.Before)) };
    }

    /// <summary>After an edit within a cell, escapes any pipe that it bared, and pads the cell to its column again.</summary>
    public static DocumentEdit Refit(SyntaxNode cell, DocumentEdit edit)
    {
        if (edit.Changes.IsEmpty || !cell.Range.Contains(new SourceRange(edit.Changes[0].From, edit.Changes[^1].To)))
            return edit;

        string text = cell.Document.Text.Apply(edit.Changes).GetText(cell.From, cell.Range.To + edit.Changes.Growth);
        List<TextEdit> fixes = [.. BarePipe().Matches(text).Select(pipe => TextEdit.Insert(cell.From + pipe.Index, "\\"))];
        fixes.AddRange(Padding(cell, text, new string(' ', fixes.Count), edit.Selection.To - cell.From));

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

    private static IEnumerable<TextEdit> Padding(SyntaxNode cell, string text, string escapes, int caret)
    {
        SyntaxNode row = cell.Parent!;
        int end = cell.From + text.Length;
        if (cell.Range.To == row.Range.To)
            yield break;

        // Spaces before the caret have just been typed, and one space on each side is no padding.
        int least = text.StartsWith(' ') || text.EndsWith(' ') || text.EndsWith('\\') ? 1 : 0;
        int spareAfter = text.Length - Math.Max(text.TrimEnd(' ').Length, Math.Min(caret, text.Length)) - least;
        int spareBefore = string.IsNullOrWhiteSpace(text) ? 0 : Math.Min(caret, text.Length - text.TrimStart(' ').Length) - 1;
        bool wasClosedTight = cell.Document.Text[cell.Range.To - 1] != ' ' && !cell.Content.IsEmpty && !text.EndsWith('\\');
        int column = row.Children.TakeWhile(other => other != cell).Count();
        string measured = (cell.From == row.From ? " " : "") + text + escapes;
        int lack = ColumnWidths.Of(row.Parent!)?.Lack(measured, column) ?? 0;

        int after = Math.Max(lack, wasClosedTight ? Math.Min(0, -spareAfter) : -spareAfter);
        bool isPaddedBefore = spareBefore > 0 && spareAfter <= 0 && lack > 0;
        if (isPaddedBefore)
            yield return TextEdit.Insert(cell.From, new string(' ', lack));
        else
            yield return after >= 0 ? TextEdit.Insert(end, new string(' ', after)) : new TextEdit(end + after, end, "");

        if (lack < after && spareBefore > 0)
            yield return new TextEdit(cell.From, cell.From + Math.Min(spareBefore, after - lack), "");
    }
}
