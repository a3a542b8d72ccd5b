namespace EditorTooltips.Documents;

/// <summary>A block or inline of one version of a document. Plain text has no nodes. Compare nodes with <c>==</c>, not by reference.</summary>
public sealed class SyntaxNode : IEquatable<SyntaxNode>
{
    private readonly SegmentView _view;
    private readonly Element _element;
    private Tuple<SegmentView, Element>? _tail;
    private SourceRange[]? _markup;
    private SyntaxNode[]? _children;

    internal SyntaxNode(SegmentView view, Element element, SyntaxNode? parent, bool isBlock) =>
        (_view, _element, Parent, IsBlock) = (view, element, parent, isBlock);

    /// <summary>A <see cref="NodeType"/> or a <see cref="MarkType"/>.</summary>
    public SyntaxType Type => _element.Type;

    /// <summary>Null for a top-level block.</summary>
    public SyntaxNode? Parent { get; }

    /// <summary>True for table rows and cells too.</summary>
    public bool IsBlock { get; }

    /// <summary>All its source. A block runs from its first character to the end of its last line, with the prefixes of the lines between.</summary>
    public SourceRange Range => new(From, _element.Continues ? Tail.Item2.To + Tail.Item1.Start : _element.To + _view.Start);

    /// <summary>What lies between its delimiters; for a fenced block, the whole lines between the fences.</summary>
    public SourceRange Content
    {
        get
        {
            if (_element.IsFenced)
                return FencedContent();
            SourceRange content = _element.Content?.Shift(_view.Start) ?? Range;
            return _element.State is { HasPrefix: true } ? content with { To = Range.To } : content;
        }
    }

    /// <summary>Its delimiters in order, each within one line.</summary>
    public IReadOnlyList<SourceRange> Markup => _markup ??= ReadMarkup();

    /// <summary>Parsed when first asked for. For a long list or table, <see cref="MarkdownDocument.NodesIn"/> is far cheaper.</summary>
    public IReadOnlyList<SyntaxNode> Children => _children ??= ReadChildren();

    /// <summary>A heading's level from 1 to 6; otherwise 0.</summary>
    public int Level => Type == Nodes.Heading ? _element.Number : 0;

    /// <summary>The decoded address of a link, image or definition. A bare one has its implied <c>http://</c> or <c>mailto:</c>.</summary>
    public string? Url => _element.Url;

    /// <summary>The decoded title of a link, image or definition.</summary>
    public string? Title => _element.Title;

    /// <summary>A code block's language, an alert's kind, or the label of a footnote, definition or reference link.</summary>
    public string? Info => _element.Info;

    /// <summary>The character of an entity or escape, or an image's alternative text.</summary>
    public string? Text => Type == Nodes.Image ? VisibleText.Of(this, Content) : _element.Text;

    /// <summary>Null unless it is a link or image.</summary>
    public LinkKind? LinkKind => _element.LinkKind;

    /// <summary>Whether it is a numbered list or an item of one.</summary>
    public bool IsOrdered => _element.IsOrdered;

    /// <summary>The number that an item shows, counted from its list's first whatever its own marker says; for a list, that first number.</summary>
    public int Number => IsOrdered ? _element.Number : 0;

    /// <summary>Null unless it is a list item with a task box.</summary>
    public bool? IsChecked => _element.IsChecked;

    /// <summary>One for each column of a table; otherwise empty. A row may have more or fewer cells.</summary>
    public IReadOnlyList<ColumnAlignment> Alignments => _element.Alignments ?? [];

    /// <summary>The start of <see cref="Range"/>, which unlike its end never needs later text parsed.</summary>
    internal int From => _element.From + _view.Start;

    /// <summary>The version of the document that it belongs to.</summary>
    public MarkdownDocument Document => _view.Document;

    internal bool IsFenced => _element.IsFenced;

    internal bool HasInlines => _element.TextLines is not null;

    internal SourceRange? Destination => _element.Destination?.Shift(_view.Start);

    /// <summary>The lines of inline content of this block, or of the block around this inline.</summary>
    internal IEnumerable<SourceRange> TextLines => IsBlock ? (_element.TextLines ?? []).Select(line => line.Shift(_view.Start)) : Parent!.TextLines;

    /// <summary>For a list item or footnote, the columns by which its further lines are indented.</summary>
    internal int Indent => _element.State?.Indent ?? 0;

    private Tuple<SegmentView, Element> Tail => _tail ??= _view.TailOf(_element).ToTuple();

    /// <summary>Whether both are the same node of the same document.</summary>
    public static bool operator ==(SyntaxNode? left, SyntaxNode? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether they are different nodes, or of different documents.</summary>
    public static bool operator !=(SyntaxNode? left, SyntaxNode? right) => !(left == right);

    /// <inheritdoc/>
    public bool Equals(SyntaxNode? other) =>
        ReferenceEquals(this, other) || (other is not null && Document == other.Document && Type == other.Type && From == other.From);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SyntaxNode);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Type, From);

    /// <inheritdoc/>
    public override string ToString() => $"{Type} {Range}";

    private SourceRange FencedContent()
    {
        TextSnapshot text = Document.Text;
        int opened = Markup[0].To, from = text.SkipLineEnding(opened);
        int to = Markup.Count > 1 ? text.LineAt(text.LineAt(Markup[1].From).From - 1).To : Range.To;
        return to == opened ? new SourceRange(opened, opened) : new SourceRange(from, to);
    }

    private SourceRange[] ReadMarkup()
    {
        if (Type == Nodes.TableRow)
            _view.ChildrenOf(_element);
        SourceRange[] markup = _element.Markup.Length == 0 ? [] : new SourceRange[_element.Markup.Length];
        for (int i = 0; i < markup.Length; i++)
            markup[i] = _element.Markup[i].Shift(_view.Start);
        return _element is { Continues: true, IsFenced: true } && Tail.Item2.Markup is [var closing] ? [.. markup, closing.Shift(Tail.Item1.Start)] : markup;
    }

    private SyntaxNode[] ReadChildren()
    {
        if (!IsBlock || HasInlines)
        {
            List<Element>? inlines = IsBlock ? Document.InlinesOf(_element, _view.Layout.Source) : _element.Children;
            SyntaxNode[] nodes = inlines is { Count: > 0 } ? new SyntaxNode[inlines.Count] : [];
            for (int i = 0; i < nodes.Length; i++)
                nodes[i] = new SyntaxNode(_view, inlines![i], this, isBlock: false);
            return nodes;
        }

        if (Type == Nodes.CodeBlock || Type == Nodes.HtmlBlock || Type == Nodes.Source)
            return [];

        var children = new List<SyntaxNode>();
        for ((SegmentView view, Element part) = (_view, _element); ; part = view.Layout.Inherited(part.Depth))
        {
            children.AddRange((view.ChildrenOf(part) ?? []).Where(child => !child.IsInherited && Document.Schema.Contains(child.Type)).Select(view.NodeOf));
            if (!part.Continues)
                return [.. children];
            view = Document.ViewAt(view.End);
        }
    }
}
