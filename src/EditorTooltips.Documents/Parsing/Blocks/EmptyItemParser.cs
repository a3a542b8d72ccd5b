using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>
/// Lets a marker and a space start a sublist right under an item's text, as they will once a character follows. To CommonMark that line
/// is more text or a heading's underline, so the item above would turn into a heading whenever an empty item is nested.
/// </summary>
internal sealed class EmptyItemParser : BlockParser
{
    public EmptyItemParser() => OpeningCharacters = ['-', '+', '*', '1'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (!processor.IsCodeIndent && processor.Line.AsSpan() is "- " or "+ " or "* " or "1. " or "1) "
            && processor.CurrentBlock is ParagraphBlock { Parent: ListItemBlock { IsOpen: true } } paragraph)
        {
            processor.Close(paragraph);
        }

        return BlockState.None;
    }
}
