using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Plugins.Latex;

/// <summary>Takes the fences whose language is <c>math</c> before they become code.</summary>
internal sealed class MathFenceParser : FencedCodeBlockParser
{
    public static bool Made(MarkdownObject parsed) => parsed is Block { Parser: MathFenceParser };

    public override BlockState TryOpen(BlockProcessor processor)
    {
        ReadOnlySpan<char> language = processor.Line.AsSpan().TrimStart("`~").Trim();
        return language is "math" ? base.TryOpen(processor) : BlockState.None;
    }
}
