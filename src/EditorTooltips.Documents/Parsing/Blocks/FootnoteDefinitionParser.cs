using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Parses a footnote where it stands. Markdig's own parser moves it to the end of the document.</summary>
internal sealed class FootnoteDefinitionParser : BlockParser
{
    public FootnoteDefinitionParser() => OpeningCharacters = ['['];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        int length = processor.IsCodeIndent ? 0 : ContainerMarker.LengthAt(processor.Line.AsSpan());
        if (length == 0)
            return BlockState.None;

        for (int i = 0; i < length || processor.CurrentChar is ' ' or '\t'; i++)
            processor.NextChar();
        processor.NewBlocks.Push(new FootnoteDefinitionBlock(this));
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsCodeIndent)
            processor.GoToCodeIndent();
        else if (!processor.IsBlankLine)
            return BlockState.None;
        return BlockState.Continue;
    }
}

internal sealed class FootnoteDefinitionBlock(BlockParser parser) : ContainerBlock(parser);
