using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>Markdig's link parser, with <see cref="LinkInline.LabelSpan"/> mended to be the text between the brackets for every link.</summary>
internal sealed class LabelledLinkParser : LinkInlineParser
{
    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        (int bracket, int end) = (slice.Start, slice.End);

        // Markdig gives up on [label] if a bracket follows that starts no label, so it is not shown that one.
        if (slice.AsSpan() is [']', '[', .. var rest] && !EndsLabel(rest))
            slice.End = bracket;
        bool matches = base.Match(processor, ref slice);
        slice.End = end;
        if (!matches)
            return false;
        if (slice.Text[bracket] == ']' && processor.Inline is LinkInline link)
            link.LabelSpan = new SourceSpan(link.Span.Start + (link.IsImage ? 2 : 1), bracket - 1);
        return true;
    }

    private static bool EndsLabel(ReadOnlySpan<char> text)
    {
        for (int i = 0; i < text.Length && text[i] != '['; i += text[i] == '\\' ? 2 : 1)
        {
            if (text[i] == ']')
                return true;
        }

        return false;
    }
}
