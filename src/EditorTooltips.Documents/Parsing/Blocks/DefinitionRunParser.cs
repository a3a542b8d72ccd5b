using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>
/// Starts a new paragraph after each link definition. To Markdig a run of them is one paragraph, which could only be reparsed whole.
/// </summary>
internal sealed class DefinitionRunParser : BlockParser
{
    private readonly ParagraphBlockParser _paragraphs;

    public DefinitionRunParser(ParagraphBlockParser paragraphs)
    {
        _paragraphs = paragraphs;
        OpeningCharacters = ['['];
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.IsCodeIndent || processor.CurrentBlock is not ParagraphBlock { Parent.IsOpen: true, Lines.Count: > 0 } paragraph)
            return BlockState.None;

        StringLineGroup.Iterator text = paragraph.Lines.ToCharIterator();
        bool isDefinition = text.CurrentChar == '[' && LinkReferenceDefinition.TryParse(ref text, out _) && text.TrimStart();
        return isDefinition ? _paragraphs.TryOpen(processor) : BlockState.None;
    }
}
