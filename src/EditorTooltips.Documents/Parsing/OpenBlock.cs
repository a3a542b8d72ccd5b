using Markdig.Helpers;
using Markdig.Parsers;

namespace EditorTooltips.Documents;

/// <summary>A block that is open where a segment starts, with all that decides how the lines after it are parsed.</summary>
/// <param name="Type">The block's type.</param>
/// <param name="Opening">Source that opens such a block.</param>
/// <param name="Indent">The columns that it takes from each further line.</param>
/// <param name="NextNumber">The number of a numbered list's next item; -1 for anything else.</param>
internal sealed record OpenBlock(SyntaxType Type, string Opening = "", int Indent = 0, int NextNumber = -1)
{
    /// <summary>The index of a segment's first line. The lines that reopen blocks come before it, and Markdig keeps no negative index.</summary>
    public const int FirstLine = 1000;

    public static OpenBlock Quote { get; } = new(Nodes.Quote, "> ");

    public static OpenBlock Footnote { get; } = new(Nodes.FootnoteDefinition, "[^a]: ", LineCursor.TabSize);

    public static OpenBlock BulletList { get; } = new(Nodes.List);

    public static OpenBlock Table { get; } = new(Nodes.Table, "|a\n|-");

    public static OpenBlock IndentedCode { get; } = new(Nodes.CodeBlock, "    a", LineCursor.TabSize);

    public static OpenBlock Paragraph { get; } = new(Nodes.Source, "a");

    public bool HasPrefix => Type == Nodes.Quote || Type == Nodes.ListItem || Type == Nodes.FootnoteDefinition;

    public bool IsFence => Type == Nodes.CodeBlock && Opening[^1] is '`' or '~';

    /// <summary>Brings Markdig into the state in which it would have reached the segment, by feeding it lines that open the same blocks.</summary>
    public static void Reopen(OpenBlock[] blocks, BlockProcessor processor)
    {
        string prefix = "";
        foreach (OpenBlock block in blocks)
        {
            if (block.HasPrefix)
            {
                processor.ProcessLine(new StringSlice(prefix + block.Opening + SourceLineParser.Filler));
                prefix += block.Type == Nodes.Quote ? block.Opening : new string(' ', block.Indent);
            }
            else if (block.Type != Nodes.List)
            {
                foreach (string line in block.Opening.Split('\n'))
                    processor.ProcessLine(new StringSlice(prefix + line));
            }
        }

        if (blocks is [.., var last] && last == Table && processor.LastBlock is { } delimiterRow)
            delimiterRow.Line = FirstLine - 1;
        if (blocks is [.., var leaf] && leaf == Paragraph && processor.CurrentBlock is { } paragraph)
            paragraph.Span.Start = -ParserLimits.ParagraphLength;
        processor.LineIndex = FirstLine;
    }
}
