namespace EditorTooltips.Documents;

/// <summary>A quote, list item or footnote around the blocks of a <see cref="BlockList"/>. Blocks that share one are in the same container.</summary>
internal sealed class Frame(SyntaxType type, string opening)
{
    public SyntaxType Type => type;

    /// <summary>What it puts before its first line, such as "- " or "> ", without a task's box.</summary>
    public string Opening { get; private set; } = opening;

    public string Box { get; set; } = "";

    /// <summary>The container that it was read from, or that it takes its habits from.</summary>
    public SyntaxNode? Node { get; private init; }

    public bool IsNew { get; private init; } = true;

    public bool IsItem => type == Nodes.ListItem;

    public bool IsQuote => type == Nodes.Quote;

    public string Marker => Opening.Trim();

    public bool IsOrdered => IsItem && Marker.Length > 1;

    public string Continuation => IsQuote ? Opening : new string(' ', IsItem ? Opening.Length : LineCursor.TabSize);

    /// <summary>Whether blank lines part the items of its list. Null if it has no neighbour to tell by.</summary>
    public bool? IsSpaced => Node is null || !IsItem ? null : SpacingBefore(Node) ?? SpacingBefore(ListItems.Sibling(Node, next: true));

    /// <summary>Some people number every item "1.", and leave the counting to the reader's parser.</summary>
    public bool RepeatsNumber =>
        Node is not null && (ListItems.Sibling(Node, next: false) ?? ListItems.Sibling(Node, next: true)) is { } sibling
        && ListItems.MarkerOf(sibling) == ListItems.MarkerOf(Node);

    public static Frame Read(SyntaxNode container, int depth)
    {
        MarkdownDocument document = container.Document;
        string part = new LineHead(document, document.LineAt(container.From)).Parts[depth];
        int width = container.Type == Nodes.ListItem ? Math.Min(container.Indent, part.Length) : part.Length;
        return new Frame(container.Type, part[..width]) { Box = part[width..], Node = container, IsNew = false };
    }

    public bool IsInSameList(Frame? other) => IsItem && other is { IsItem: true } && other.Marker[^1] == Marker[^1];

    /// <summary>Another item of the same list. A task's is not ticked.</summary>
    public Frame NewSibling() => new(type, Opening) { Box = Box.Length > 0 ? ListItems.EmptyBox : "", Node = Node };

    public void SetMarker(string marker) => Opening = Opening.Replace(Marker, marker, StringComparison.Ordinal);

    private static bool? SpacingBefore(SyntaxNode? item)
    {
        if (item is null || ListItems.Sibling(item, next: false) is null)
            return null;

        // An empty paragraph between two items says nothing about their list.
        MarkdownDocument document = item.Document;
        SourceLine first = document.LineAt(item.From);
        SourceLine above = RichLines.Neighbour(document, first, forward: false)!;
        return above.IsBlank && !RichLines.IsOpenRow(document, above) ? null : above.Range != document.LineBefore(first)!.Range;
    }
}
