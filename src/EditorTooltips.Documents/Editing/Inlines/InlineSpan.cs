namespace EditorTooltips.Documents;

/// <summary>A mark, link or raw tag over the atoms from one index up to another, and its spelling.</summary>
internal sealed record InlineSpan(SyntaxType Type, int From, int To, string Open, string Close)
{
    /// <summary>Of two spans over the same atoms, the deeper goes inside. A new one wraps from outside.</summary>
    public int Depth { get; init; } = -1;

    public SyntaxNode? Node { get; init; }

    public string? Url { get; init; }

    public string? Title { get; init; }

    /// <summary>Whether the edit made it or moved an edge. Such a span gives way first.</summary>
    public bool IsChanged { get; init; }

    /// <summary>Whether nothing inside it is markup, so that it can hold neither a delimiter nor an escape.</summary>
    public bool IsVerbatim => Type == Marks.Code || Type is NodeType { IsDelimited: true } || Open is "" or "<";

    public bool IsBareLink => Type == Nodes.Link && Open.Length == 0;

    /// <summary>Whether it is written with delimiters that have to obey the flanking rule.</summary>
    public bool IsEmphasis => Type is MarkType && Type != Marks.Code && Open[0] != '<';

    public static InlineSpan New(MarkType mark, int from, int to) => mark.Delimiter is { } delimiter
        ? new InlineSpan(mark, from, to, delimiter, delimiter) { IsChanged = true }
        : new InlineSpan(mark, from, to, "", "") { IsChanged = true }.AsTags();

    public bool Covers(int atom) => From <= atom && atom < To;

    public bool Overlaps(int from, int to) => From < to && from < To;

    public bool Contains(InlineSpan other) => From <= other.From && other.To <= To;

    public bool Crosses(InlineSpan other) => Overlaps(other.From, other.To) && !Contains(other) && !other.Contains(this);

    public InlineSpan Over(int from, int to) => this with { From = from, To = to, IsChanged = true };

    public InlineSpan AsTags() => Type is MarkType { HtmlTags: [var tag, ..] } ? this with { Open = $"<{tag}>", Close = $"</{tag}>" } : this;
}
