using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Takes a line that nests too deeply as one block, before Markdig opens a container for each marker.</summary>
internal sealed class SourceLineParser : BlockParser
{
    /// <summary>Content for the lines that reopen a segment's containers: a block that no later line can continue.</summary>
    public const char Filler = '\u0001';

    public SourceLineParser() => OpeningCharacters = [Filler, .. ">-+*0123456789["];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.CurrentChar == Filler ? processor.LineIndex >= OpenBlock.FirstLine : processor.IsCodeIndent || !IsTooDeep(processor))
            return BlockState.None;
        processor.NewBlocks.Push(new SourceLineBlock(this));
        return BlockState.BreakDiscard;
    }

    private static bool IsTooDeep(BlockProcessor processor)
    {
        int depth = 0;
        for (ContainerBlock? open = processor.GetCurrentContainerOpened(); open?.Parent is not null; open = open.Parent)
            depth += open is ListBlock ? 0 : 1;

        ReadOnlySpan<char> rest = processor.Line.AsSpan();
        for (int length; (length = ContainerMarker.LengthAt(rest)) > 0; rest = rest[length..].TrimStart(" \t"))
        {
            if (++depth > ParserLimits.Nesting)
                return true;
        }

        return false;
    }
}

internal sealed class SourceLineBlock(BlockParser parser) : LeafBlock(parser);
