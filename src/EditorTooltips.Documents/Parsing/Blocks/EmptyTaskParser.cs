using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Ends the paragraph that Markdig makes of a task's box alone. To GitHub there is none, so no line continues it.</summary>
internal sealed class EmptyTaskParser : BlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.CurrentBlock is ParagraphBlock { Parent: ListItemBlock { Count: 1 }, Lines.Count: 1 } paragraph
            && paragraph.Lines.Lines[0].Slice.AsSpan().TrimStart() is ['[', ' ' or 'x' or 'X', ']', ' ' or '\t', .. var rest]
            && rest.IsBlank())
        {
            processor.Close(paragraph);
        }

        return BlockState.None;
    }
}
