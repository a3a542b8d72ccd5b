using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>
/// Parses a GFM table a row at a time, so that parsing can resume at any row. Markdig's own parser needs the whole table and its inlines.
/// The header stays the last line of the paragraph before the delimiter row.
/// </summary>
internal sealed class TableRowParser : BlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.IsCodeIndent)
            return BlockState.None;

        TableRowBlock row;
        if (processor.GetCurrentContainerOpened().LastChild is TableRowBlock above && above.Line == processor.LineIndex - 1)
            row = new TableRowBlock(this, above.DelimiterRow);
        else if (processor.CurrentChar is '|' or '-' or ':' && StartsTable(processor))
            row = new TableRowBlock(this, null);
        else
            return BlockState.None;

        processor.NewBlocks.Push(row);
        return BlockState.BreakDiscard;
    }

    private static bool StartsTable(BlockProcessor processor) =>
        processor.CurrentBlock is ParagraphBlock { Parent.IsOpen: true, Lines.Count: > 0, Span.Length: < ParserLimits.ParagraphLength } paragraph
        && TableSyntax.Alignments(processor.Line.AsSpan()) is { } columns
        && TableSyntax.Cells(paragraph.Lines.Lines[paragraph.Lines.Count - 1].Slice.AsSpan()).Count == columns.Length;
}

internal sealed class TableRowBlock(BlockParser parser, TableRowBlock? delimiterRow) : LeafBlock(parser)
{
    /// <summary>The row that stands for the whole table.</summary>
    public TableRowBlock DelimiterRow => delimiterRow ?? this;
}
