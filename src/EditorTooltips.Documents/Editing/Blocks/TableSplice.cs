namespace EditorTooltips.Documents;

/// <summary>A selection that runs through part of a table empties its cells and takes its whole rows, but leaves the grid.</summary>
internal static class TableSplice
{
    /// <summary>The pieces of a range that may go, in order. Null if it cuts no table, or is in the table's own markup.</summary>
    public static List<SourceRange>? PiecesOf(MarkdownDocument document, SourceRange range)
    {
        if (range.Length < 2)
            return null;
        SyntaxNode? first = CellAt(document, range.From);
        SyntaxNode? last = CellAt(document, range.To);
        if (first == last || CutsMarkup(document, range.From, first) || CutsMarkup(document, range.To, last))
            return null;

        (SyntaxNode? head, SyntaxNode? tail) = (first?.Parent!.Parent, last?.Parent!.Parent);
        if (head == tail)
            return InTable(head!, range);

        int from = head is null ? range.From : TextAfter(document, head, range.To);
        int to = tail is null ? range.To : TextBefore(document, tail, range.From);
        List<SourceRange> between = from < to || head is null ? [new SourceRange(from, Math.Max(from, to))] : [];
        return [.. head is null ? [] : InTable(head, range), .. between, .. tail is null ? [] : InTable(tail, range)];
    }

    private static SyntaxNode? CellAt(MarkdownDocument document, int offset) =>
        document.BlocksIn(new SourceRange(offset, offset)).LastOrDefault(block => block.Type == Nodes.TableCell && block.Content.Touches(offset));

    private static bool CutsMarkup(MarkdownDocument document, int offset, SyntaxNode? cell) =>
        cell is null && document.LineAt(offset).Block?.Type == Nodes.Table;

    private static List<SourceRange> InTable(SyntaxNode table, SourceRange range)
    {
        MarkdownDocument document = table.Document;
        var pieces = new List<SourceRange>();
        foreach (SyntaxNode row in document.BlocksIn(range.Clip(table.Range)).Where(block => block.Parent == table))
        {
            if (row.From > table.From && range.Contains(row.Range))
                AddRow(pieces, new SourceRange(document.LineBefore(document.LineAt(row.From))!.Range.To, row.Range.To));
            else
                pieces.AddRange(row.Children.Where(cell => cell.Content.Touches(range)).Select(cell => cell.Content.Clip(range)));
        }

        return pieces;
    }

    /// <summary>Neighbouring rows are one piece, since there may be thousands.</summary>
    private static void AddRow(List<SourceRange> pieces, SourceRange row)
    {
        if (pieces is [.., var previous] && previous.To == row.From && !previous.IsEmpty)
            pieces[^1] = previous with { To = row.To };
        else
            pieces.Add(row);
    }

    /// <summary>The blank lines beside a table stay, or the text that is left would become one of its rows.</summary>
    private static int TextAfter(MarkdownDocument document, SyntaxNode table, int limit)
    {
        SourceLine? line = document.LineAfter(document.LineAt(table.Range.To));
        while (line is { IsBlank: true })
            line = document.LineAfter(line);
        return Math.Min(limit, line?.TextStart ?? limit);
    }

    private static int TextBefore(MarkdownDocument document, SyntaxNode table, int limit)
    {
        SourceLine? line = document.LineBefore(document.LineAt(table.From));
        while (line is { IsBlank: true })
            line = document.LineBefore(line);
        return Math.Max(limit, line?.Range.To ?? limit);
    }
}
