namespace EditorTooltips.Documents;

/// <summary>Adds or takes spaces around a cell's text, so that its closing pipe lines up again.</summary>
internal static class CellPadding
{
    /// <param name="cell">As it was before the edit.</param>
    /// <param name="text">All that is now between its pipes.</param>
    /// <param name="escapes">How many backslashes that text is about to get.</param>
    /// <param name="caret">In that text. Spaces before it have just been typed, and stay.</param>
    public static IEnumerable<TextEdit> Restore(SyntaxNode cell, string text, int escapes, int caret)
    {
        bool hasClosingPipe = cell.Range.To < cell.Parent!.Range.To;
        if (!hasClosingPipe)
            yield break;

        int end = cell.From + text.Length;
        int lack = LackOf(cell, text + new string(' ', escapes));
        int spareAfter = SpareAfter(text, caret);
        int spareBefore = SpareBefore(text, caret);
        int addedAfter = Math.Max(lack, WasClosedTight(cell, text) ? Math.Min(0, -spareAfter) : -spareAfter);

        // A column that is aligned to the right has its padding before the text.
        if (lack > 0 && spareBefore > 0 && spareAfter <= 0)
            yield return TextEdit.Insert(cell.From, new string(' ', lack));
        else if (addedAfter >= 0)
            yield return TextEdit.Insert(end, new string(' ', addedAfter));
        else
            yield return new TextEdit(end + addedAfter, end, "");

        int stillTooMany = addedAfter - lack;
        if (stillTooMany > 0 && spareBefore > 0)
            yield return new TextEdit(cell.From, cell.From + Math.Min(spareBefore, stillTooMany), "");
    }

    /// <summary>Less than 0 for a text that is too wide, and 0 where the pipes were never lined up.</summary>
    private static int LackOf(SyntaxNode cell, string text)
    {
        SyntaxNode row = cell.Parent!;
        int column = row.Children.TakeWhile(other => other != cell).Count();
        bool lacksOpeningPipe = cell.From == row.From;
        return ColumnWidths.Of(row.Parent!)?.Lack(lacksOpeningPipe ? " " + text : text, column) ?? 0;
    }

    /// <summary>One space on each side is no padding, and a backslash must not touch the pipe.</summary>
    private static int SpareAfter(string text, int caret)
    {
        int least = text.StartsWith(' ') || text.EndsWith(' ') || text.EndsWith('\\') ? 1 : 0;
        int used = Math.Max(text.TrimEnd(' ').Length, Math.Min(caret, text.Length));
        return text.Length - used - least;
    }

    private static int SpareBefore(string text, int caret) =>
        string.IsNullOrWhiteSpace(text) ? 0 : Math.Min(caret, text.Length - text.TrimStart(' ').Length) - 1;

    private static bool WasClosedTight(SyntaxNode cell, string text) =>
        cell.Document.Text[cell.Range.To - 1] != ' ' && !cell.Content.IsEmpty && !text.EndsWith('\\');
}
