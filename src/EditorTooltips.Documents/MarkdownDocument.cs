using System.Collections.Concurrent;

namespace EditorTooltips.Documents;

/// <summary>A Markdown source and its syntax tree. It is immutable, and safe to read from any thread.</summary>
public sealed class MarkdownDocument
{
    private const int MostViews = 256;

    private readonly Dictionary<int, SegmentView> _views = [];
    private readonly Func<string, Definition?> _resolve;
    private readonly MarkdownDocument? _context;
    private SegmentView? _lastView;
    private ConcurrentDictionary<string, Definition?>? _definitions;
    private IReadOnlyList<Heading>? _headings;
    private string? _lineEnding;
    private long _inlineCharacters;

    private MarkdownDocument(Schema schema, TextSnapshot text, SegmentIndex segments, string? lineEnding, MarkdownDocument? context = null)
    {
        (Schema, Text, Segments, _lineEnding) = (schema, text, segments, lineEnding);
        _context = context;
        _resolve = context is null ? Resolve : key => context.Resolve(key) ?? Resolve(key);
    }

    /// <summary>The syntax that it is parsed for.</summary>
    public Schema Schema { get; }

    /// <summary>The source, exactly as given.</summary>
    public TextSnapshot Text { get; }

    /// <summary>The length of the source.</summary>
    public int Length => Text.Length;

    /// <summary>What new lines should end with: the first line's ending, or a line feed while there never was one.</summary>
    public string LineEnding => (_lineEnding ??= FirstLineEnding()) ?? "\n";

    /// <summary>The top-level blocks, read as they are enumerated.</summary>
    public IEnumerable<SyntaxNode> Blocks =>
        ViewsIn(new SourceRange(0, Length)).SelectMany(view => view.Layout.Blocks.Where(block => !block.IsInherited && Schema.Contains(block.Type)).Select(view.NodeOf));

    /// <summary>Every heading in order. The first use reads them all, so keep it off the typing path.</summary>
    public IReadOnlyList<Heading> Headings => _headings ??= Heading.Outline(BlocksFlagged(Segment.HasHeadings, _ => true).Where(block => block.Type == Nodes.Heading));

    /// <summary>How many characters Markdig has parsed for this version so far, as blocks or as inlines: a measure of work that needs no clock.</summary>
    public long CharactersParsed => Segments.CharactersParsed + _inlineCharacters;

    internal SegmentIndex Segments { get; }

    /// <summary>One object, so that threads see the range and its blocks together.</summary>
    internal Tuple<SourceRange, List<SelectedBlock>>? LastSelected { get; set; }

    internal HtmlOutline Html => field ??= new HtmlOutline(this);

    /// <summary>Parses the blocks of a text. Inlines are parsed when they are asked for. No text is invalid.</summary>
    public static MarkdownDocument Parse(string markdown, Schema schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        var text = new TextSnapshot(markdown);
        return new MarkdownDocument(schema, text, new SegmentIndex(schema.Grammar, text), null);
    }

    /// <summary>The document after a change. What that affects is reparsed when it is asked for.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An edit lies past the end.</exception>
    public MarkdownDocument Apply(ChangeSet changes)
    {
        TextSnapshot text = Text.Apply(changes);
        if (changes.IsEmpty)
            return this;
        bool replacesAll = changes[0] is { From: 0 } first && first.To == Length && first.Text.AsSpan().ContainsAny('\n', '\r');
        string? lineEnding = replacesAll ? null : _lineEnding ??= FirstLineEnding();
        return new MarkdownDocument(Schema, text, Segments.Apply(changes, text), lineEnding, _context);
    }

    /// <summary>The source between two offsets.</summary>
    public string GetText(int from, int to) => Text.GetText(from, to);

    /// <summary>What a reader sees of a range, with a line feed between blocks and a tab between cells.</summary>
    public string GetVisibleText(SourceRange range) => VisibleText.Of(this, range);

    /// <summary>The line at an offset, with its prefixes and its block.</summary>
    public SourceLine LineAt(int offset)
    {
        Text.Check(offset, offset);
        return ViewAt(offset).LineAt(offset);
    }

    /// <summary>Every block and inline that touches a range, parents first. The cost does not depend on the size of the blocks around it.</summary>
    public IEnumerable<SyntaxNode> NodesIn(SourceRange range) => Walk(range, inlines: true);

    /// <summary>Like <see cref="NodesIn"/>, without parsing any inlines.</summary>
    public IEnumerable<SyntaxNode> BlocksIn(SourceRange range) => Walk(range, inlines: false);

    /// <summary>The nodes that touch an offset, outermost first. Where one ends and the next starts, it is the next.</summary>
    public IReadOnlyList<SyntaxNode> NodesAt(int offset)
    {
        var chain = new List<SyntaxNode>();
        for (SyntaxNode? node = NodesIn(new SourceRange(offset, offset)).LastOrDefault(); node is not null; node = node.Parent)
            chain.Insert(0, node);
        return chain;
    }

    /// <summary>The marks that a character typed at an offset would have, outermost first.</summary>
    public IReadOnlyList<MarkType> MarksAt(int offset) =>
        [.. NodesIn(new SourceRange(offset, offset)).Where(node => node.Type is MarkType && node.Content.Touches(offset)).Select(node => (MarkType)node.Type).Distinct()];

    /// <summary>The first definition of a footnote, by its label without the <c>^</c>, in any case.</summary>
    public SyntaxNode? FindFootnote(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        string key = Definition.KeyOfFootnote(label);
        return BlocksFlagged(Segment.HasDefinitions, segment => segment.Definitions!.ContainsKey(key))
            .FirstOrDefault(block => block.Type == Nodes.FootnoteDefinition && Definition.KeyOfFootnote(block.Info!) == key);
    }

    /// <summary>The document as HTML that is safe to show: raw HTML is escaped, the schema's plain tags aside, and script addresses are dropped.</summary>
    /// <remarks>It has no <c>html</c> or <c>body</c> around it. Front matter is left out, and footnotes come last.</remarks>
    public string ToHtml() => ToHtml(new SourceRange(0, Length));

    /// <summary>Like <see cref="ToHtml()"/>, for the text in a range, within the blocks and marks around it.</summary>
    public string ToHtml(SourceRange range) => BlockHtml.Of(this, range);

    /// <summary>The whole source.</summary>
    public override string ToString() => Text.ToString();

    /// <summary>Parses a text that is to be inserted here, so that its references find this document's definitions.</summary>
    internal MarkdownDocument ParseFragment(string markdown)
    {
        var text = new TextSnapshot(markdown);
        return new MarkdownDocument(Schema, text, new SegmentIndex(Schema.Grammar, text), null, context: this);
    }

    /// <summary>The lines that touch a range.</summary>
    internal IEnumerable<SourceLine> LinesIn(SourceRange range)
    {
        for (SourceLine line = LineAt(range.From); ; line = LineAt(Text.SkipLineEnding(line.Range.To)))
        {
            yield return line;
            if (line.Range.To >= range.To || Text.SkipLineEnding(line.Range.To) > range.To)
                yield break;
        }
    }

    /// <summary>The HTML blocks that start in the segments of a range. Nothing beyond it is parsed, and no segment without one.</summary>
    internal IEnumerable<SyntaxNode> HtmlBlocksIn(SourceRange range)
    {
        var found = new Stack<SourceRange>();
        for (int offset = range.To; offset > range.From && Segments.Previous(offset, Segment.HasHtml) is var (segment, start); offset = start)
            found.Push(new SourceRange(start, start + segment.Length - 1));
        return found.SelectMany(part => BlocksIn(part).Where(block => block.Type == Nodes.HtmlBlock && block.From >= part.From));
    }

    internal SourceLine? LineBefore(SourceLine line) => line.Range.From > 0 ? LineAt(line.Range.From - 1) : null;

    internal SourceLine? LineAfter(SourceLine line) => line.Range.To < Length ? LineAt(Text.SkipLineEnding(line.Range.To)) : null;

    internal SegmentView ViewAt(int offset)
    {
        // Most questions are about the same place as the last.
        if (_lastView is { } last && last.Start <= offset && offset < last.End)
            return last;

        (Segment segment, int start) = Segments.At(offset);
        lock (_views)
        {
            if (_views.TryGetValue(start, out SegmentView? known))
                return _lastView = known;
            if (_views.Count == MostViews)
                _views.Clear();
            return _lastView = _views[start] = new SegmentView(this, segment, start);
        }
    }

    internal List<Element> InlinesOf(Element block, string source)
    {
        if (block.Inlines is { } known && known.IsCurrent(_resolve))
            return known.Elements;
        Interlocked.Add(ref _inlineCharacters, block.Range.Length);
        return (block.Inlines = InlineContent.Parse(Schema.Grammar, block, source, _resolve)).Elements;
    }

    private Definition? Resolve(string key) => (_definitions ??= new(concurrencyLevel: 1, capacity: 4)).GetOrAdd(key, static (key, self) =>
        self.Flagged(Segment.HasDefinitions).Select(found => found.Segment.Definitions!.GetValueOrDefault(key)).FirstOrDefault(found => found is not null), this);

    private IEnumerable<(Segment Segment, int Start)> Flagged(ulong flag)
    {
        for (int offset = 0; offset < Length && Segments.Next(offset, flag) is var (segment, start); offset = start + segment.Length)
            yield return (segment, start);
    }

    private IEnumerable<SyntaxNode> BlocksFlagged(ulong flag, Func<Segment, bool> wanted) => Flagged(flag).Where(found => wanted(found.Segment))
        .SelectMany(found => BlocksIn(new SourceRange(found.Start, found.Start + found.Segment.Length - 1)).Where(block => block.From >= found.Start));

    private IEnumerable<SegmentView> ViewsIn(SourceRange range)
    {
        for (SegmentView view = ViewAt(range.From); ; view = ViewAt(view.End))
        {
            yield return view;
            if (view.End > range.To || view.End == Length)
                yield break;
        }
    }

    private IEnumerable<SyntaxNode> Walk(SourceRange range, bool inlines)
    {
        Text.Check(range.From, range.To);

        // Nearly every question is about one line. Only a longer range is worth reading a segment at a time.
        SegmentView first = ViewAt(range.From);
        if (range.To >= first.End)
            return WalkLazily(range, inlines);
        return (inlines ? first.NodesOfLine(range) : null) ?? first.NodesIn(range, inlines);
    }

    private IEnumerable<SyntaxNode> WalkLazily(SourceRange range, bool inlines) => ViewsIn(range).SelectMany(view => view.NodesIn(range, inlines));

    private string? FirstLineEnding()
    {
        int end = Text.LineAt(0).To;
        return end == Length ? null : Text.GetText(end, Text.SkipLineEnding(end));
    }
}
