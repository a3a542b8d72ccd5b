using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>Code spans. Markdig's own parser sees no fence after a backtick, even an escaped one.</summary>
internal sealed class CodeSpanParser : InlineParser
{
    public CodeSpanParser() => OpeningCharacters = ['`'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        ReadOnlySpan<char> text = slice.AsSpan();
        int fence = RunAt(text);
        int? end = EndOfClosingFence(text, fence);

        // A run that nothing closes is text as a whole, so that its tail cannot open a shorter span.
        processor.Inline = end is null ? new LiteralInline() : new CodeInline("") { DelimiterCount = fence };
        processor.Inline.Span = new SourceSpan(slice.Start, slice.Start + (end ?? fence) - 1);
        slice.Start += end ?? fence;
        return true;
    }

    private static int RunAt(ReadOnlySpan<char> text) => text.Length - text.TrimStart('`').Length;

    private static int? EndOfClosingFence(ReadOnlySpan<char> text, int fence)
    {
        for (int offset = fence; text[offset..].IndexOf('`') is >= 0 and int gap;)
        {
            int run = RunAt(text[(offset + gap)..]);
            offset += gap + run;
            if (run == fence)
                return offset;
        }

        return null;
    }
}
