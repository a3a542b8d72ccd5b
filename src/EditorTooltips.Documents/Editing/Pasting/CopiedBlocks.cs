namespace EditorTooltips.Documents;

/// <summary>What <see cref="RichCopy"/> wrote, as leaves and texts that can go into another document.</summary>
internal sealed class CopiedBlocks
{
    private readonly MarkdownDocument _target;
    private readonly MarkdownDocument _parsed;
    private readonly List<Atom> _before = [];
    private readonly List<Atom> _after = [];

    /// <summary>How much further on a character is in <see cref="Markdown"/> than in what was parsed.</summary>
    private readonly int _shift;

    public CopiedBlocks(MarkdownDocument target, string markdown)
    {
        _target = target;
        Markdown = PastedItems.StartsWithMarker(markdown) ? PastedItems.Flush(markdown) : markdown;
        string body = WithoutEdges(Markdown);

        // The line before it keeps a leading rule from being read as the start of front matter.
        string guard = body.StartsWith("---", StringComparison.Ordinal) ? "\n" : "";
        _parsed = target.ParseFragment(guard + body);
        _shift = _before.Sum(atom => atom.Kind == AtomKind.HardBreak ? RichCopy.EdgeBreak.Length : 1) - guard.Length;
        Leaves = new BlockList(_parsed, new SourceRange(0, _parsed.Length)).Leaves;
        IsWhole = Markdown is [.., '\r' or '\n'] && Last.Origin!.End < _parsed.Length;
    }

    /// <summary>With items from deep in a list moved to the margin, where they are not code.</summary>
    public string Markdown { get; }

    public List<Leaf> Leaves { get; }

    public Leaf First => Leaves[0];

    public Leaf Last => Leaves[^1];

    /// <summary>Whether its blocks stay blocks of their own, and join no text at the caret.</summary>
    public bool IsWhole { get; }

    /// <summary>
    /// Whether it is a part of one sentence. A tag that was copied from one reads as a block on its own.
    /// </summary>
    public bool IsInline => !IsWhole && Leaves is [{ Frames: [] } only] && (only.Type == Nodes.Paragraph || IsLoneTag);

    /// <summary>See <see cref="IsStandIn"/>.</summary>
    public bool HasStandIn => First.Frames.Exists(IsStandIn);

    private bool IsLoneTag => First.Type == Nodes.HtmlBlock && !Markdown.AsSpan().ContainsAny('\r', '\n');

    /// <summary>What a reader sees of it, or its Markdown if that is no text at all, as of a rule.</summary>
    public string VisibleText()
    {
        string seen = Seen(_before) + _parsed.GetVisibleText(new SourceRange(0, _parsed.Length)) + Seen(_after);
        return seen.Length > 0 || First.Type == Nodes.CodeBlock ? seen : Markdown;

        static string Seen(List<Atom> room) =>
            string.Concat(room.Select(atom => atom.Kind == AtomKind.HardBreak ? "\n" : atom.Visible));
    }

    /// <summary>
    /// Whether an item is only there to say how deep the first leaf was, as the outer one in <c>- - a</c>. Its own text
    /// was above the selection.
    /// </summary>
    public bool IsStandIn(Frame frame) =>
        frame.IsItem && First.Frames.SkipWhile(outer => outer != frame).ElementAtOrDefault(1) is { IsItem: true };

    /// <summary>Whether a leaf is in a top-level block that neither end of the copy is in.</summary>
    public bool IsInMiddle(Leaf leaf)
    {
        return !leaf.HasNoText && IsApartFrom(First) && IsApartFrom(Last);

        bool IsApartFrom(Leaf end) => leaf != end && (leaf.Frames.Count == 0 || OutermostOf(leaf) != OutermostOf(end));

        static SyntaxNode? OutermostOf(Leaf leaf) =>
            leaf.Frames is [{ Node: { } node }, ..] ? node.Parent ?? node : null;
    }

    /// <summary>A new leaf for the target. Only text at the ends is spelled anew, which costs a parse.</summary>
    public Leaf LeafFor(Leaf copied, List<Frame> frames, int offset)
    {
        if (copied.IsText && (copied == First || copied == Last || copied.HasNoText))
            return new Leaf(copied.Type, frames) { Level = copied.Level, Text = TextOf(copied, offset) };

        // New lines of code are taken to be fenced, and would not get the blank lines that indented ones need.
        return new Leaf(RichCopy.IsIndentedCode(copied) ? Nodes.Source : copied.Type, frames)
        {
            Lines = RichCopy.LinesOf(copied),

            // The origin tells that it has text. Unsettled, its offsets are never used on the target.
            Origin = copied.IsText ? copied.Origin! with { IsUnsettled = true } : null,
        };
    }

    /// <summary>The source from one leaf to another, with all its prefixes.</summary>
    public string[] LinesOf(Leaf first, Leaf last) =>
        PastedLines.LineBreak().Split(_parsed.GetText(first.Origin!.Start, last.Origin!.End));

    /// <summary>The copy less its first leaf, its last, or both. Null if nothing is left.</summary>
    public CopiedBlocks? Without(bool first, bool last)
    {
        int from = first ? Leaves[1].Origin!.Start + _shift : 0;
        int to = last ? Leaves[^2].Origin!.End + _shift : Markdown.Length;
        return from < to ? new CopiedBlocks(_target, Markdown[from..to]) : null;
    }

    /// <summary>
    /// A leaf's text for a place in the target, less the escapes that it needed only where it stood alone.
    /// </summary>
    public RichText TextOf(Leaf leaf, int offset)
    {
        RichText text = Read(leaf);
        if (leaf == First || leaf == Last)
            text = RichSpelling.WithoutStaleRemedies(text with { Original = text.Inline });
        if (leaf == First)
            text = WithRoomBefore(text);
        if (leaf == Last && (IsInline || !text.IsEmpty))
            text = text.Splice(text.Count, text.Count, _after, _ => false);

        // With a node of another document, the prefixes of its lines are written anew wherever it goes.
        return text.MoveTo(_target, new SourceRange(offset, offset), keepsPrefixes: false) with { Node = leaf.Node };
    }

    private RichText Read(Leaf leaf)
    {
        if (leaf.IsText)
            return leaf.Node is { } node ? RichText.Read(node, null) : RichText.Empty(_parsed);

        RichText sentence = RichText.Read(_target.ParseFragment("x " + _parsed).Blocks.First(), null);
        return sentence.Slice("x ".Length, sentence.Count);
    }

    private RichText WithRoomBefore(RichText text)
    {
        int count = text.Atoms.TakeWhile(atom => SourceOf(atom) is RichCopy.EdgeSpace or RichCopy.EdgeBreak).Count();
        IEnumerable<Atom> room = text.Atoms[..count]
            .SelectMany(atom => RichText.Literal(atom.Kind == AtomKind.HardBreak ? "\n" : " "));
        return text.Splice(0, count, [.. _before, .. room], _ => false);

        string SourceOf(Atom atom) => text.Inline.Document.Text.GetText(atom.Source);
    }

    /// <summary>Sets aside the spaces and breaks at both ends, which a parser would drop or take for a block.</summary>
    private string WithoutEdges(ReadOnlySpan<char> text)
    {
        bool isIndentedCode = text.StartsWith("    ") && text.ContainsAny('\r', '\n');
        while (!isIndentedCode && (text.StartsWith(' ') || text.StartsWith(RichCopy.EdgeBreak)))
        {
            _before.AddRange(RichText.Literal(text[0] == ' ' ? " " : "\n"));
            text = text[(text[0] == ' ' ? 1 : RichCopy.EdgeBreak.Length)..];
        }

        // An empty task needs the space after its box.
        while (text is [.., ' '] and not [.., '[', _, ']', ' '] || EndsInBreak(text))
        {
            _after.InsertRange(0, RichText.Literal(text[^1] == ' ' ? " " : "\n"));
            text = text[..^(text[^1] == ' ' ? 1 : RichCopy.EdgeBreak.Length)];
        }

        return text.ToString();

        static bool EndsInBreak(ReadOnlySpan<char> text) =>
            text.EndsWith(RichCopy.EdgeBreak) && !text.EndsWith("\\" + RichCopy.EdgeBreak);
    }
}
