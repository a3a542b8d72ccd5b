namespace EditorTooltips.Documents;

/// <summary>Reads the inline elements among a node's children into an <see cref="InlineText"/>: a pair of tags as a span, and a picture as one atom.</summary>
internal sealed class TagSpans(InlineText text, HtmlElement[] elements)
{
    private readonly Stack<int> _starts = [];

    /// <summary>The type of such a span. No schema has it.</summary>
    public static NodeType Element { get; } = new("element");

    /// <summary>Null if it has no such element, as most have not.</summary>
    public static TagSpans? Of(SyntaxNode parent, InlineText text) =>
        ReadmeHtml.ElementsAmong(parent).ToArray() is { Length: > 0 } elements ? new TagSpans(text, elements) : null;

    /// <summary>False if the next stretch of source is not one of their tags, nor inside a picture.</summary>
    public bool TryRead(SourceRange stretch, ref int depth)
    {
        if (Array.FindLast(elements, element => IsOneAtom(element) && element.Range.Contains(stretch)) is { } whole)
        {
            if (stretch == whole.Open.Range)
                text.Atoms.Add(new Atom(whole.Range, SourceOf(whole.Range), AtomKind.Object));
            return true;
        }

        if (Array.Exists(elements, element => element.Open.Range == stretch))
        {
            _starts.Push(text.Atoms.Count);
            depth++;
            return true;
        }

        if (Array.Find(elements, element => element.Close!.Range == stretch) is not { } closed)
            return false;

        text.Spans.Add(new InlineSpan(Element, _starts.Pop(), text.Atoms.Count, SourceOf(closed.Open.Range), SourceOf(stretch)) { Depth = --depth });
        return true;
    }

    private static bool IsOneAtom(HtmlElement element) => element.Open.Name == "picture" || element.Content.IsEmpty;

    private string SourceOf(SourceRange range) => text.Document.Text.GetText(range);
}
