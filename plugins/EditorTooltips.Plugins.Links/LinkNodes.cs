using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Links;

/// <summary>Finds links, images and footnote references. Of an image in a link, the link counts.</summary>
internal static class LinkNodes
{
    public static SyntaxNode? At(MarkdownDocument document, int offset) => Touching(document, offset).FirstOrDefault(node => node.Range.Contains(offset));

    public static SyntaxNode? At(MarkdownDocument document, SourceRange? range) =>
        range is { } known ? Touching(document, known.From).FirstOrDefault(node => node.Range.Overlaps(known)) : null;

    /// <summary>A caret beside a link's markup is not in it. A bare address has none, and a footnote's number has no inside.</summary>
    public static SyntaxNode? AtCaret(EditorState state) => state.Selection is { IsEmpty: true, Head: var caret }
        ? Touching(state.Document, caret).FirstOrDefault(node => node.LinkKind is LinkKind.Bare or null || (node.Range.From < caret && caret < node.Range.To))
        : null;

    public static SyntaxNode? EditableAtSelection(EditorState state) =>
        LinkEdits.LinkAround(state.Document, state.Selection) ?? (AtCaret(state) is { LinkKind: not null } image ? image : null);

    public static string AddressOf(SyntaxNode link) => link.Type == Nodes.FootnoteReference ? $"^{link.Info}" : link.Url ?? "";

    private static IEnumerable<SyntaxNode> Touching(MarkdownDocument document, int offset) =>
        document.NodesAt(offset).Where(node => node.Type == Nodes.Link || node.Type == Nodes.Image || node.Type == Nodes.FootnoteReference);
}
