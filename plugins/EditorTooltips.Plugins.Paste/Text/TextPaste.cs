using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Decides what plain text means where it lands: cells of a table, Markdown, or just what it shows.</summary>
internal static class TextPaste
{
    /// <summary>Typing asks the parser about each character that could be markup, which is too slow for more.</summary>
    private const int LongestTyped = 2000;

    /// <summary>Null if the text is to go in as though it were typed.</summary>
    public static Transaction? Of(EditorView view, string text, TransferContent content)
    {
        Schema schema = view.State.Document.Schema;
        bool isInTable = TableArea.Of(view.State.Document, view.State.Selection) is not null;
        if (isInTable && !content.IsPlain && IsTable(text, schema))
            return Insertion.Markdown(view, text);
        if (content.IsMarkdown)
            return view.Options.IsRich ? Insertion.Copy(view, text) : null;
        if (isInTable && !IsMarkdownLines(text) && Spreadsheet.Read(text) is { } rows)
            return rows is [[var only]] ? view.Type(only) : Fill(view, rows);

        if (!view.Options.IsRich)
            return null;
        if (!content.IsPlain && PasteEdits.IsPlainlyMarkdown(text))
            return Insertion.Markdown(view, text);
        if (text.Length > LongestTyped || LiteralWriter.IsIndented(text))
            return Insertion.Markdown(view, LiteralWriter.Paragraphs(text, schema));

        // A line that was copied with its ending would leave an empty row at the end of the block.
        string line = text.TrimEnd('\r', '\n');
        return line.Length > 0 && line != text && IsAtEndOfBlock(view.State) ? view.Type(line) : null;
    }

    private static bool IsAtEndOfBlock(EditorState state)
    {
        int end = state.Selection.To;
        int blockEnd = Math.Max(end, state.Document.LineAt(end).Block?.Range.To ?? end);
        return state.Document.GetVisibleText(new SourceRange(end, blockEnd)).Length == 0;
    }

    /// <summary>A list with its last line ending looks like a column, but is meant for one cell.</summary>
    private static bool IsMarkdownLines(string text) =>
        !text.Contains('\t', StringComparison.Ordinal) && PasteEdits.IsPlainlyMarkdown(text);

    private static bool IsTable(string text, Schema schema) =>
        text.Contains('|', StringComparison.Ordinal)
        && MarkdownDocument.Parse(text, schema).Blocks.ToList() is [var only]
        && only.Type == Nodes.Table;

    private static Transaction? Fill(EditorView view, List<List<string>> rows)
    {
        Schema schema = view.State.Document.Schema;
        if (view.Options.IsRich)
            rows = rows.ConvertAll(row => row.ConvertAll(cell => LiteralWriter.Cell(cell, schema)));

        Transaction transaction = view.BeginEdit();
        DocumentEdit? filled = TableEdits.Fill(transaction.Document, transaction.Selection, rows);
        return filled is null ? null : transaction.Apply(filled);
    }
}
