using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>Parses a <c>[^label]</c> whose definition <see cref="InlineContent"/> found elsewhere in the document.</summary>
internal sealed partial class FootnoteReferenceParser : InlineParser
{
    public FootnoteReferenceParser() => OpeningCharacters = ['['];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        int length = ContainerMarker.FootnoteLabelLength(slice.AsSpan());
        if (length == 0 || LinkEnding().IsMatch(slice.AsSpan()[length..]))
            return false;
        string label = slice.Text.Substring(slice.Start + 2, length - 3);
        if (processor.Context?.Properties.ContainsKey(Definition.KeyOfFootnote(label)) != true)
            return false;

        processor.Inline = new FootnoteReferenceInline(label) { Span = new SourceSpan(slice.Start, slice.Start + length - 1) };
        slice.Start += length;
        return true;
    }

    /// <summary>With an address after it, GitHub reads a link.</summary>
    [GeneratedRegex("""^\(\s*[^\s()]*(\s+("[^"]*"|'[^']*'))?\s*\)""")]
    private static partial Regex LinkEnding();
}

internal sealed class FootnoteReferenceInline(string label) : LeafInline
{
    public string Label { get; } = label;
}
