using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Shares a line's width among a table's columns, by what its first rows hold, and remembers the answer while those stay the same.</summary>
internal sealed class TableColumns
{
    /// <summary>Rows that start within this many characters are measured. Later ones wrap to fit.</summary>
    private const int Sample = 4000;
    private const int MostRemembered = 32;
    private const int LongestTyping = 200;

    // In font sizes: the least that a column gets, what it gets at least if there is room, and the longest word that is kept whole.
    private const double Narrowest = 3;
    private const double Roomy = 6;
    private const double RoomyIfEmpty = 10;
    private const double WidestWord = 16;

    private readonly Dictionary<(string Source, double Room, double Padding, double Size, FontFamily Face), double[]> _known = [];
    private (SyntaxNode Table, double Room, double Size, double[] Edges)? _last;

    /// <summary>The table that is being typed in: where it starts now, and how it was before, which is what is measured.</summary>
    private (int From, SyntaxNode Before)? _held;

    /// <summary>Has the columns hold still through small edits within a table, until another table is edited.</summary>
    public void Follow(Transaction transaction)
    {
        if (!transaction.ChangesText)
            return;

        var edited = new SourceRange(transaction.Changes[0].From, transaction.Changes[^1].To);
        SyntaxNode? table = transaction.Before.Document.LineAt(edited.From).Block;
        if (table?.Type != Nodes.Table || !table.Range.Contains(edited))
            _held = _held is var (from, before) && !edited.Touches(from) ? (transaction.Map(from), before) : null;
        else if (!IsSmall(transaction, table))
            _held = null;
        else if (_held?.From != table.Range.From)
            _held = (table.Range.From, table);
    }

    /// <summary>The edges that a table was last drawn with, if it was the last one drawn.</summary>
    public double[]? Known(SyntaxNode table) => _last is { } last && last.Table == Measured(table) ? last.Edges : null;

    /// <summary>The x of each column's left edge, and then of the last one's right edge.</summary>
    public double[] EdgesOf(LineDecorations line, SyntaxNode table)
    {
        table = Measured(table);
        double size = line.View.Resolve(EditorTheme.FontSize);
        if (_last is { } last && last.Table == table && last.Room == line.Width && last.Size == size)
            return last.Edges;

        SourceRange sample = table.Range with { To = table.Document.Text.LineAt(Math.Min(table.Range.To, table.Range.From + Sample)).To };
        double padding = line.View.Resolve(MarkdownTheme.CellPadding);
        var key = (table.Document.Text.GetText(sample), line.Width, padding, size, line.View.Control.GetValue(TextBlock.FontFamilyProperty));
        if (!_known.TryGetValue(key, out double[]? edges))
        {
            if (_known.Count == MostRemembered)
                _known.Clear();
            _known[key] = edges = Share(Measure(line, table, sample, size), line.Width, 2 * padding);
        }

        _last = (table, line.Width, size, edges);
        return edges;
    }

    /// <summary>Moving rows or columns, and pasting much, are moments at which people expect a table to find its shape anew.</summary>
    private static bool IsSmall(Transaction transaction, SyntaxNode table) =>
        transaction.Changes.Sum(change => change.Text.Length) <= LongestTyping
        && !transaction.Before.Document.GetText(transaction.Changes[0].From, transaction.Changes[^1].To).Contains('\n', StringComparison.Ordinal)
        && transaction.Document.LineAt(table.Range.From).Block?.Alignments.Count == table.Alignments.Count;

    private SyntaxNode Measured(SyntaxNode table) =>
        _held is var (from, before) && from == table.Range.From && before.Alignments.Count == table.Alignments.Count ? before : table;

    private static Need[] Measure(LineDecorations line, SyntaxNode table, SourceRange sample, double size)
    {
        Need[] needs = [.. table.Alignments.Select(_ => new Need(0, 0))];
        foreach (SyntaxNode row in table.Document.BlocksIn(sample).Where(block => block.Type == Nodes.TableRow))
        {
            foreach ((int column, SyntaxNode cell) in row.Children.Take(needs.Length).Index())
            {
                Need need = Measure(line, cell, row.Range.From <= table.Range.From ? TableLook.Header : null);
                needs[column] = new Need(Math.Max(needs[column].Word, need.Word), Math.Max(needs[column].Whole, need.Whole));
            }
        }

        return Array.ConvertAll(needs, need => new Need(
            Math.Clamp(need.Word, Narrowest * size, WidestWord * size),
            Math.Max(need.Whole, (need.Whole < size / 4 ? RoomyIfEmpty : Roomy) * size)));
    }

    private static Need Measure(LineDecorations line, SyntaxNode cell, TextStyle? style)
    {
        double Width(string text, TextStyle? face) => text.Length == 0 ? 0 : line.View.Format(text, face).WidthIncludingTrailingWhitespace;
        double Longest(string text, TextStyle? face) => Width(text.Split(' ', '\n').MaxBy(word => word.Length)!, face);

        string visible = cell.Document.GetVisibleText(cell.Content);
        (double word, double whole) = (Longest(visible, style), Width(visible, style));
        foreach (SyntaxNode span in cell.Document.NodesIn(cell.Content))
        {
            TextStyle? wider = span.Type == Marks.Bold ? SpanStyles.Bold : span.Type == Marks.Code || span.Type == Marks.Keyboard ? TextStyle.Monospace : null;
            if (wider is not null && cell.Content.Contains(span.Range))
            {
                string text = cell.Document.GetVisibleText(span.Range);
                (word, whole) = (Math.Max(word, Longest(text, wider)), whole + Math.Max(0, Width($" {text} ", wider) - Width($" {text} ", style)));
            }
        }

        // Runs that are shaped apart add up to slightly more than one that is shaped whole.
        const double slack = 2;
        return new Need(Math.Min(word, whole) + slack, whole + slack);
    }

    /// <summary>Each column gets its longest word, even if the table must then scroll, and the same part of what more it wants.</summary>
    private static double[] Share(Need[] needs, double room, double padding)
    {
        room = Math.Max(needs.Length, room - (needs.Length * (padding + 1)));
        double words = needs.Sum(need => need.Word);
        double part = Math.Clamp((room - words) / Math.Max(1, needs.Sum(need => need.Whole) - words), 0, 1);
        double[] edges = new double[needs.Length + 1];
        foreach ((int column, Need need) in needs.Index())
            edges[column + 1] = edges[column] + Math.Ceiling(padding + need.Word + (part * (need.Whole - need.Word)));
        return edges;
    }

    /// <summary>The width of a column's longest word, and of its longest cell without wrapping.</summary>
    private readonly record struct Need(double Word, double Whole);
}
