using System.Globalization;
using AngleSharp.Dom;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Reads a table into a plain grid. A merged cell keeps its text in its first place, and leaves the others empty.
/// </summary>
internal sealed class TableReader(HtmlReader reader, Look look)
{
    /// <summary>Spans count only this far, so that a few characters of HTML cannot ask for millions of cells.</summary>
    private const int MostFilledColumns = 32;

    /// <summary>For each column, how many more rows a cell from above takes.</summary>
    private readonly int[] _takenRows = new int[MostFilledColumns];

    public List<Block> Read(IElement table)
    {
        List<Block> blocks =
            [.. Children(table, "caption").SelectMany(caption => reader.ReadContent(caption, look, new Flow()))];
        List<List<IElement>> rows =
            [.. RowsOf(table).Select(row => Children(row, "td", "th").ToList()).Where(row => row.Count > 0)];
        if (IsForLayout(table, rows))
            return
            [
                .. blocks,
                .. rows.SelectMany(row => row).SelectMany(cell => reader.ReadContent(cell, LookOf(cell), new Flow())),
            ];

        List<List<IElement?>> places = rows.ConvertAll(Place);
        int width = places.Max(row => row.Count);
        int filledWidth = Math.Min(width, MostFilledColumns);
        List<List<List<Run>>> grid = [ReadRow(places[0], width, isHeader: true)];
        grid.AddRange(places.Skip(1).Select(row => ReadRow(row, filledWidth, isHeader: false)));
        List<ColumnAlignment> alignments =
            [.. Enumerable.Range(0, width).Select(column => AlignmentOf(places[0].ElementAtOrDefault(column)))];
        return [.. blocks, new TableBlock(grid, alignments)];
    }

    /// <summary>One cell of a spreadsheet is only text, and mail is laid out with tables in tables.</summary>
    private static bool IsForLayout(IElement table, List<List<IElement>> rows) =>
        rows is [] or [[{ LocalName: "td" }]]
            || table.GetAttribute("role") == "presentation"
            || table.QuerySelector("table") is not null;

    private static int SpanOf(IElement cell, string attribute) =>
        int.TryParse(cell.GetAttribute(attribute), NumberStyles.None, CultureInfo.InvariantCulture, out int span)
            ? Math.Max(1, span)
            : 1;

    private IEnumerable<IElement> Children(IElement parent, params string[] names) =>
        parent.ChildNodes.OfType<IElement>().Where(child => names.Contains(child.LocalName) && !reader.IsUnseen(child));

    private IEnumerable<IElement> RowsOf(IElement table) =>
        Children(table, "thead", "tbody", "tfoot").SelectMany(group => Children(group, "tr"));

    private Look LookOf(IElement cell) => look.Inside(cell, reader.CssOf(cell), isBlock: true);

    /// <summary>A row's cells by column, with null where a merged cell reaches.</summary>
    private List<IElement?> Place(List<IElement> cells)
    {
        var row = new List<IElement?>();
        foreach (IElement cell in cells)
        {
            while (row.Count < MostFilledColumns && _takenRows[row.Count] > 0)
                row.Add(null);
            int first = row.Count;
            row.Add(cell);
            while (row.Count < MostFilledColumns && row.Count - first < SpanOf(cell, "colspan"))
                row.Add(null);
            for (int column = first; column < Math.Min(row.Count, MostFilledColumns); column++)
                _takenRows[column] = SpanOf(cell, "rowspan");
        }

        for (int column = 0; column < MostFilledColumns; column++)
            _takenRows[column] = Math.Max(0, _takenRows[column] - 1);
        return row;
    }

    private List<List<Run>> ReadRow(List<IElement?> cells, int leastWidth, bool isHeader)
    {
        List<Run> RunsOf(IElement cell) =>
            Runs.Flatten(reader.ReadContent(cell, LookOf(cell), new Flow(isTitle: isHeader)));

        List<List<Run>> row = cells.ConvertAll(cell => cell is null ? [] : RunsOf(cell));
        while (row.Count < leastWidth)
            row.Add([]);
        return row;
    }

    private ColumnAlignment AlignmentOf(IElement? header) =>
        (header?.GetAttribute("align"), header is null ? null : reader.CssOf(header).TextAlign) switch
        {
            ("center", _) or (_, "center") => ColumnAlignment.Center,
            ("right", _) or (_, "right") => ColumnAlignment.Right,
            ("left", _) when header!.LocalName == "th" => ColumnAlignment.Left,
            _ => ColumnAlignment.None,
        };
}
