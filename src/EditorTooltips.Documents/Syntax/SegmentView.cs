namespace EditorTooltips.Documents;

/// <summary>A segment at its place in one version of a document, where its elements become nodes.</summary>
internal sealed class SegmentView(MarkdownDocument document, Segment segment, int start)
{
    private readonly Dictionary<Element, SyntaxNode> _nodes = [];
    private SourceLine?[]? _lines;

    public MarkdownDocument Document { get; } = document;

    public int Start { get; } = start;

    public int End { get; } = start + segment.Length;

    public SegmentLayout Layout { get; } = document.Segments.LayoutOf(segment, start);

    /// <summary>The node of a block. One that spans segments belongs to the first of them.</summary>
    public SyntaxNode NodeOf(Element block)
    {
        lock (_nodes)
        {
            if (_nodes.TryGetValue(block, out SyntaxNode? known))
                return known;
        }

        SyntaxNode node;
        if (block.IsInherited)
        {
            SegmentView head = Document.ViewAt(Document.Segments.Previous(Start, 1ul << block.Depth)!.Value.Start);
            node = head.NodeOf(head.Layout.Continuing(block.Depth));
        }
        else
        {
            node = new SyntaxNode(this, block, block.Parent is null ? null : NodeOf(block.Parent), isBlock: true);
        }

        lock (_nodes)
            return _nodes[block] = node;
    }

    /// <summary>The last part of a block that goes on after this segment.</summary>
    public (SegmentView View, Element Part) TailOf(Element block)
    {
        SegmentView tail = Document.ViewAt(Document.Segments.Next(End, 1ul << block.Depth)!.Value.Start);
        return (tail, tail.Layout.Inherited(block.Depth));
    }

    public SourceLine LineAt(int offset)
    {
        int index = Layout.LineIndexAt(offset - Start);
        SourceLine?[] lines = _lines ??= new SourceLine?[Layout.Lines.Count];
        return lines[index] ??= Read(Layout.Lines[index]);
    }

    /// <summary>The same as <see cref="NodesIn"/> with inlines, if the range is one whole line. The page asks that of each line at each change.</summary>
    public IEnumerable<SyntaxNode>? NodesOfLine(SourceRange range) =>
        _lines?[Layout.LineIndexAt(range.From - Start)] is { } line && line.Range == range ? line.AllNodes ??= [.. NodesIn(range, inlines: true)] : null;

    private SourceLine Read(ParsedLine line)
    {
        LinePrefix[] prefixes = line.Prefixes is { Count: > 0 } ? new LinePrefix[line.Prefixes.Count] : [];
        for (int i = 0; i < prefixes.Length; i++)
        {
            ParsedPrefix prefix = line.Prefixes![i];
            prefixes[i] = new LinePrefix(NodeOf(prefix.Container), prefix.Range.Shift(Start), prefix.Marker.Shift(Start), prefix.TaskBox?.Shift(Start));
        }

        SyntaxNode? block = line.Leaf is { } leaf && Document.Schema.Contains(leaf.Type) ? NodeOf(leaf) : null;
        return new SourceLine(new SourceRange(line.From, line.To).Shift(Start), prefixes, line.ContentStart + Start, line.Padding, block);
    }

    /// <summary>The nodes that touch a range, in pre-order. Blocks from earlier segments count only if the range starts in this one.</summary>
    public List<SyntaxNode> NodesIn(SourceRange range, bool inlines)
    {
        List<SyntaxNode> found = [];
        Collect(Layout.Blocks, range, inlines, found);
        return found;
    }

    private void Collect(List<Element> blocks, SourceRange range, bool inlines, List<SyntaxNode> found)
    {
        foreach (Element block in blocks)
        {
            if (!block.Range.Shift(Start).Touches(range) || !Document.Schema.Contains(block.Type))
                continue;
            SyntaxNode node = NodeOf(block);
            if (!block.IsInherited || range.From >= Start)
                found.Add(node);
            if (ChildrenOf(block) is { } children)
                Collect(children, range, inlines, found);
            else if (inlines && block.TextLines is not null)
                CollectInlines(node, range, found);
        }
    }

    /// <summary>A block's child blocks in this segment. A row is cut into cells when first asked.</summary>
    public List<Element>? ChildrenOf(Element block) =>
        block.Type == Nodes.TableRow ? block.Children ??= TableSyntax.SplitRow(block, Layout.Source) : block.Children;

    private static void CollectInlines(SyntaxNode parent, SourceRange range, List<SyntaxNode> found)
    {
        IReadOnlyList<SyntaxNode> children = parent.Children;
        for (int i = 0; i < children.Count && children[i].Range.From <= range.To; i++)
        {
            if (children[i].Range.To < range.From)
                continue;
            found.Add(children[i]);
            CollectInlines(children[i], range, found);
        }
    }
}
