namespace EditorTooltips.Documents;

/// <summary>One line of a table, cut at its pipes. A row whose cells stay the same is written back with the same bytes.</summary>
internal sealed class RowText
{
    private readonly string _source;
    private readonly string[] _read;
    private readonly bool _opens;
    private readonly bool _closes;

    public RowText(string source)
    {
        List<SourceRange> ranges = TableSyntax.Cells(source);
        _source = source;
        _opens = source.StartsWith('|');
        _closes = ranges.Count == 0 || ranges[^1].To < source.Length;
        Cells = ranges.ConvertAll(range => source[range.From..range.To]);
        IsPadded = Cells.Count == 0 || Cells.Exists(cell => cell.Length > 0 && cell.Trim().Length > 0 ? cell.StartsWith(' ') || (!_opens && cell.EndsWith(' ')) : cell.Length > 1);

        // Where an outer pipe is left out, so is the space beside it. A cell that moves inwards needs both.
        if (IsPadded && !_opens)
            Cells[0] = " " + Cells[0];
        if (IsPadded && !_closes)
            Cells[^1] = Cells[^1].TrimEnd() + " ";
        _read = [.. Cells];
    }

    /// <summary>With their padding, and with any beyond the last column.</summary>
    public List<string> Cells { get; }

    public bool IsPadded { get; }

    public static RowText Of(SourceLine line) => new(line.Block!.Document.Text.GetText(line.Content));

    public override string ToString()
    {
        if (Cells.SequenceEqual(_read))
            return _source;

        string first = Cells.Count > 1 ? Cells[0].Trim() : "";
        bool mayStartBare = first is ['-' or ':', '-', ..] || (first.Length > 0 && char.IsLetter(first[0]));
        bool mayEndBare = Cells.Count > 1 && Cells[^1].Trim().Length > 0;
        string inner = string.Join('|', Cells);
        inner = _opens || !mayStartBare ? "|" + inner : inner.TrimStart();
        return _closes || !mayEndBare ? inner + "|" : inner.TrimEnd();
    }
}
