namespace EditorTooltips.Documents;

/// <summary>In <c>[label]</c> and <c>[label][]</c> the text is the label, so another text needs the label written out.</summary>
internal static class ShortReferences
{
    public static bool IsShort(SyntaxNode? node) =>
        node?.LinkKind == LinkKind.Reference && node.Document.GetText(node.Content.To, node.Range.To) is "]" or "][]";

    /// <summary>What follows the text once the label is written out.</summary>
    public static string Closing(SyntaxNode reference) =>
        $"][{VisibleText.Plain(reference, reference.Content).Replace('\n', ' ')}]";

    /// <summary>Writes out the labels of the references whose text a replacement changes.</summary>
    public static InlineText Name(InlineText text, SourceRange replaced) => text with
    {
        Spans = text.Spans.ConvertAll(span => LosesLabel(span.Node, replaced) ? span with { Close = Closing(span.Node!) } : span),
    };

    public static bool LosesLabel(SyntaxNode? node, SourceRange replaced) =>
        IsShort(node) && (node!.Content.Overlaps(replaced) || node.Content.Touches(replaced.From));
}
