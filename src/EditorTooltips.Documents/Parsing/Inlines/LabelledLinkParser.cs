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
        int bracket = slice.Start;
        if (!base.Match(processor, ref slice))
            return false;
        if (slice.Text[bracket] == ']' && processor.Inline is LinkInline link)
            link.LabelSpan = new SourceSpan(link.Span.Start + (link.IsImage ? 2 : 1), bracket - 1);
        return true;
    }
}
