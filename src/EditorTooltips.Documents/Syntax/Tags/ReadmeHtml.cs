namespace EditorTooltips.Documents;

/// <summary>
/// The raw HTML that READMEs use, as Rich mode draws it: paragraphs, headings, alignment, links, pictures, breaks,
/// rules, the plain inline tags and details. A block with any other tag stays source.
/// </summary>
public static class ReadmeHtml
{
    /// <summary>An HTML block as a reader sees it, in order. Null for any other block, and for one that stays source.</summary>
    public static IReadOnlyList<HtmlPart>? PartsOf(SyntaxNode block)
    {
        ArgumentNullException.ThrowIfNull(block);
        return block.Type == Nodes.HtmlBlock && !RichLines.IsComment(block) ? block.Document.Html.FlowOf(block)?.Parts : null;
    }

    /// <summary>Whether a block is nothing but tags, such as the <c>div</c> that centres the Markdown after it.</summary>
    public static bool IsUnseen(SyntaxNode block) => PartsOf(block) is [{ Kind: HtmlPartKind.Hidden }];

    /// <summary>The elements of HTML blocks that touch a range, outermost first. They may hold Markdown.</summary>
    public static IEnumerable<HtmlElement> ElementsIn(MarkdownDocument document, SourceRange range)
    {
        ArgumentNullException.ThrowIfNull(document);
        List<HtmlElement> near = document.Html.ElementsNear(range.From);
        return near.Count == 0 ? [] : Touching(near, range);

        // Apart, so that a document without HTML allocates no closure for each line.
        static IEnumerable<HtmlElement> Touching(List<HtmlElement> elements, SourceRange range) =>
            elements.Where(element => element.Range.Touches(range));
    }

    /// <summary>The tags of an HTML block that lie in a range.</summary>
    public static IEnumerable<HtmlTag> TagsIn(SyntaxNode block, SourceRange range)
    {
        ArgumentNullException.ThrowIfNull(block);
        IEnumerable<HtmlTag> tags = block.Type == Nodes.HtmlBlock
            ? block.Document.Html.FlowOf(block)?.Tags ?? []
            : block.Children.Select(HtmlTag.Of).OfType<HtmlTag>();
        return tags.Where(tag => range.Contains(tag.Range));
    }

    /// <summary>The inline elements, and each <c>picture</c>, that the tags among a node's own children make.</summary>
    public static IEnumerable<HtmlElement> ElementsAmong(SyntaxNode parent)
    {
        ArgumentNullException.ThrowIfNull(parent);
        return Pair(parent.Children.Select(HtmlTag.Of).OfType<HtmlTag>().Where(tag => (tag.IsInline || tag.Name == "picture") && !tag.IsVoid));
    }

    /// <summary>From the start of the first thing that shows to the end of the last.</summary>
    internal static SourceRange? TextOf(SyntaxNode block) =>
        PartsOf(block)?.Where(part => part.Kind != HtmlPartKind.Hidden).ToList() is [var first, ..] shown
            ? first.Range with { To = shown[^1].Range.To }
            : null;

    private static IEnumerable<HtmlElement> Pair(IEnumerable<HtmlTag> tags)
    {
        List<HtmlTag> open = [];
        foreach (HtmlTag tag in tags)
        {
            if (!tag.IsClosing)
            {
                open.Add(tag);
            }
            else if (open.FindLastIndex(other => other.Name == tag.Name) is >= 0 and int index)
            {
                yield return new HtmlElement(open[index], new SourceRange(open[index].Range.To, tag.Range.From), tag);
                open.RemoveRange(index, open.Count - index);
            }
        }
    }
}
