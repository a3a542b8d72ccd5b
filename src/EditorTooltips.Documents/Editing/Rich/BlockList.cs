namespace EditorTooltips.Documents;

/// <summary>
/// A stretch of a document as a flat list of leaves, with one more on each side where there is one. An edit of Rich
/// mode rearranges the list, and <see cref="BlockWriter"/> finds the Markdown for it.
/// </summary>
internal sealed class BlockList
{
    private readonly Dictionary<SyntaxNode, Frame> _frames = [];
    private LeafOrigin _lastRead = null!;

    /// <summary>Reads the leaves that a range touches. A caret on a line of spacing makes that an empty paragraph.</summary>
    public BlockList(MarkdownDocument document, SourceRange range)
    {
        Document = document;
        SourceLine line = document.LineAt(range.From);
        bool isSpacing = RichLines.IsSpacing(document, line);
        if (isSpacing && !range.IsEmpty)
            line = RichLines.Neighbour(document, line, forward: true) is { } next && next.Range.From <= range.To ? next : line;

        line = FirstLineOf(line);
        if (RichLines.Neighbour(document, line, forward: false) is { } above)
            Read(FirstLineOf(above), isFirst: true);
        Last = First = Read(line, isFirst: false);
        First.Origin!.IsUnsettled = RichLines.IsSpacing(document, line);
        Start = Leaves[0] == First ? 0 : Leaves[0].Origin!.Start;
        while (ReadNext() is { } leaf && leaf.Origin!.Start <= range.To)
            Last = leaf;
    }

    public MarkdownDocument Document { get; }

    public List<Leaf> Leaves { get; } = [];

    /// <summary>The first and last leaf that the range touches.</summary>
    public Leaf First { get; }

    public Leaf Last { get; }

    public int Start { get; }

    /// <summary>The last leaf that has been read, as it was.</summary>
    public LeafOrigin LastRead => _lastRead;

    public bool ReachesEnd { get; private set; }

    /// <summary>Where the caret goes: so many atoms into a leaf's new text, or characters into its first line of code.</summary>
    public (Leaf Leaf, int Index)? Caret { get; set; }

    /// <summary>Of the spans that end at the caret, those that it stays in. Default: the marks that grow.</summary>
    public Func<InlineSpan, bool>? StaysIn { get; set; }

    /// <summary>The containers that have been read, in their order in the source.</summary>
    public IEnumerable<Frame> ReadFrames => _frames.Values;

    public static BlockList At(MarkdownDocument document, int caret) => new(document, new SourceRange(caret, caret));

    public Leaf? Above(Leaf leaf) => Leaves.ElementAtOrDefault(Leaves.IndexOf(leaf) - 1);

    public Leaf? Below(Leaf leaf) => leaf == Leaves[^1] ? ReadNext() : Leaves[Leaves.IndexOf(leaf) + 1];

    public Leaf InsertAbove(Leaf leaf, Leaf added)
    {
        Leaves.Insert(Leaves.IndexOf(leaf), added);
        return added;
    }

    public Leaf InsertBelow(Leaf leaf, Leaf added)
    {
        Below(leaf);
        Leaves.Insert(Leaves.IndexOf(leaf) + 1, added);
        return added;
    }

    public void Remove(Leaf leaf)
    {
        Below(leaf);
        Leaves.Remove(leaf);
    }

    /// <summary>The leaves in a frame from one on, read as far as it goes.</summary>
    public List<Leaf> RestOf(Frame frame, Leaf? from)
    {
        var rest = new List<Leaf>();
        for (int index = from is null ? Leaves.Count : Leaves.IndexOf(from); index < Leaves.Count && Leaves[index].Frames.Contains(frame); index++)
        {
            rest.Add(Leaves[index]);
            if (index == Leaves.Count - 1)
                ReadNext();
        }

        return rest;
    }

    /// <summary>Moves the leaves from one on into another frame, or out of theirs.</summary>
    public void Reframe(Leaf? from, Frame old, Frame? replacement)
    {
        foreach (Leaf leaf in RestOf(old, from))
        {
            if (replacement is null)
                leaf.Frames.Remove(old);
            else
                leaf.Frames[leaf.Frames.IndexOf(old)] = replacement;
        }
    }

    /// <summary>A leaf's text, as it is now.</summary>
    public RichText TextOf(Leaf leaf, int? caret = null) =>
        leaf.Text ?? (leaf.Node is { } node ? RichText.Read(node, caret) : RichText.Empty(Document));

    public DocumentEdit Write() => new BlockWriter(this).Write();

    private Leaf? ReadNext()
    {
        SourceLine? next = ReachesEnd ? null : RichLines.Neighbour(Document, Document.LineAt(_lastRead.End), forward: true);
        ReachesEnd = next is null;
        return next is null ? null : Read(next, isFirst: false);
    }

    private SourceLine FirstLineOf(SourceLine line)
    {
        SyntaxNode? block = RichLines.IsOpenRow(Document, line) ? Document.LineBefore(line)!.Block : line.Block;
        return block is null ? line : Document.LineAt(block.From);
    }

    private Leaf Read(SourceLine first, bool isFirst)
    {
        SourceLine last = first.Block is { } block ? Document.LineAt(block.Range.To) : first;
        if (Document.LineAfter(last) is { } row && RichLines.IsOpenRow(Document, row))
            last = row;

        var leaf = new Leaf(first.Block?.Type ?? Nodes.Paragraph, RichLines.ContainersOf(Document, first).Select(FrameOf))
        {
            Level = first.Block?.Level ?? 0,
        };
        // The shape is read from the origin, so that comes first.
        leaf.Origin = new LeafOrigin(first, last.Range.To, leaf.Shape());
        (string opening, string continuation) = PrefixesAsRead(first, leaf.Type);
        leaf.Origin = _lastRead = leaf.Origin with
        {
            Shape = leaf.Shape(),
            Above = isFirst ? null : _lastRead,
            Opening = opening,
            Continuation = continuation,
            FollowsBlankLine = Document.LineBefore(first) is { } before && RichLines.IsSpacing(Document, before),
        };
        Leaves.Add(leaf);
        return leaf;
    }

    /// <summary>The frames of the leaves so far may have been changed, so these are read anew from the source.</summary>
    private (string Opening, string Continuation) PrefixesAsRead(SourceLine first, SyntaxType type)
    {
        IReadOnlyList<LinePrefix> containers = RichLines.ContainersOf(Document, first);
        var leaf = new Leaf(type, containers.Select((prefix, depth) => Frame.Read(prefix.Node, depth)));
        int openedAbove = first.Prefixes.Count(prefix => prefix.Node.From < first.Range.From);
        bool opensNothing = first.IsBlank && openedAbove == first.Prefixes.Count;
        Leaf above = opensNothing ? leaf : new Leaf(type, leaf.Frames.Take(openedAbove));
        return (leaf.Opening(above), leaf.Continuation());
    }

    private Frame FrameOf(LinePrefix prefix, int depth) =>
        _frames.TryGetValue(prefix.Node, out Frame? known) ? known : _frames[prefix.Node] = Frame.Read(prefix.Node, depth);
}
