namespace EditorTooltips.Documents;

/// <summary>Reads one line of a pipe table.</summary>
internal static class TableSyntax
{
    /// <summary>The stretches between a row's pipes, padding included.</summary>
    public static List<SourceRange> Cells(ReadOnlySpan<char> row)
    {
        var cells = new List<SourceRange>();
        int indent = row.Length - row.TrimStart(" \t").Length;
        int from = row[indent..].StartsWith('|') ? indent + 1 : indent;
        for (int i = from; i < row.Length; i++)
        {
            if (row[i] == '|' && row[i - 1] != '\\')
            {
                cells.Add(new SourceRange(from, i));
                from = i + 1;
            }
        }

        if (!row[from..].Trim(" \t").IsEmpty)
            cells.Add(new SourceRange(from, row.Length));
        return cells;
    }

    /// <summary>The columns of a delimiter row, or null if the line is not one.</summary>
    public static ColumnAlignment[]? Alignments(ReadOnlySpan<char> row)
    {
        if (!row.ContainsAny('|', ':'))
            return null;

        List<SourceRange> cells = Cells(row);
        var columns = new ColumnAlignment[cells.Count];
        for (int i = 0; i < columns.Length; i++)
        {
            ReadOnlySpan<char> cell = row[cells[i].From..cells[i].To].Trim(" \t");
            bool left = cell.StartsWith(':'), right = cell.Length > 1 && cell.EndsWith(':');
            ReadOnlySpan<char> dashes = cell[(left ? 1 : 0)..^(right ? 1 : 0)];
            if (dashes.IsEmpty || dashes.ContainsAnyExcept('-'))
                return null;
            columns[i] = left ? (right ? ColumnAlignment.Center : ColumnAlignment.Left) : (right ? ColumnAlignment.Right : ColumnAlignment.None);
        }

        return columns.Length > 0 ? columns : null;
    }

    public static List<Element> SplitRow(Element row, string source)
    {
        var cells = new List<Element>();
        foreach (SourceRange relative in Cells(source.AsSpan(row.From, row.To - row.From)))
        {
            SourceRange range = relative.Shift(row.From);
            SourceRange content = source.Trim(range);
            if (content.IsEmpty)
                content = new SourceRange(range.From + 1, range.From + 1).Clip(range);
            bool isCostly = ParserLimits.IsTooCostly(source.AsSpan(content.From, content.Length));
            cells.Add(new Element(Nodes.TableCell, range) { Parent = row, Content = content, TextLines = isCostly ? null : [content] });
        }

        row.Markup = [.. cells.SelectMany(cell => new[] { cell.From - 1, cell.To }).Distinct()
            .Where(row.Range.Contains).Select(pipe => new SourceRange(pipe, pipe + 1))];
        return cells;
    }
}
