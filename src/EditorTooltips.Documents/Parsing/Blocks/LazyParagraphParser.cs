using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Markdig's paragraph parser, mended so that a lazy line is never a heading's underline, whichever container it leaves out.</summary>
internal sealed class LazyParagraphParser : ParagraphBlockParser
{
    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsBlankLine || block.Parent is not { IsOpen: false })
            return base.TryContinue(processor, block);
        block.UpdateSpanEnd(processor.Line.End);
        return BlockState.Continue;
    }
}
