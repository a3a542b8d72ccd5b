using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Links;

/// <summary>Cards for what is in the document itself: a heading's section, and a footnote.</summary>
internal sealed class DocumentCardSource : ILinkCardSource
{
    public async ValueTask<LinkCard?> GetCardAsync(LinkRequest request, CancellationToken cancellation)
    {
        if (request.Document is not { } document)
            return null;
        if (request.Node is { Info: { } label } node && node.Type == Nodes.FootnoteReference)
            return document.FindFootnote(label) is { } note ? new LinkCard { Description = Sections.Start(document, note.Range) } : null;

        // The first look at the headings reads them all.
        return request.Address is ['#', .. var fragment] ? await Task.Run(() => SectionCard(document, fragment), cancellation) : null;
    }

    private static LinkCard? SectionCard(MarkdownDocument document, string fragment) =>
        Sections.Find(document, fragment) is { } heading ? Sections.CardOf(document, heading)
        : Sections.IsTop(fragment) ? null
        : new LinkCard { Problem = LinkWords.NoHeading };
}
