namespace EditorTooltips.Documents;

/// <summary>
/// A node as it is stored: with offsets from the start of its segment, so that edits elsewhere leave it valid. A block that spans
/// segments has one element in each.
/// </summary>
internal sealed class Element(SyntaxType type, SourceRange range)
{
    public SyntaxType Type { get; set; } = type;

    public int From { get; set; } = range.From;

    public int To { get; set; } = range.To;

    public SourceRange Range => new(From, To);

    public SourceRange? Content { get; set; }

    public SourceRange[] Markup { get; set; } = [];

    public Element? Parent { get; set; }

    public List<Element>? Children { get; set; }

    public int Number { get; set; }

    public string? Url { get; set; }

    public string? Title { get; set; }

    public string? Info { get; set; }

    public string? Text { get; set; }

    public LinkKind? LinkKind { get; set; }

    /// <summary>The destination of an inline link, with its angle brackets.</summary>
    public SourceRange? Destination { get; set; }

    public bool? IsChecked { get; set; }

    public ColumnAlignment[]? Alignments { get; set; }

    /// <summary>The lines that hold this block's inline content, without their prefixes.</summary>
    public SourceRange[]? TextLines { get; set; }

    public InlineContent? Inlines { get; set; }

    /// <summary>What a later segment needs to go on with this block; null if parsing cannot resume inside it.</summary>
    public OpenBlock? State { get; set; }

    public bool IsFenced { get; set; }

    public bool IsOrdered { get; set; }

    /// <summary>Whether it began in an earlier segment.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Whether it goes on in the next segment.</summary>
    public bool Continues { get; set; }

    public int Depth => Parent is null ? 0 : Parent.Depth + 1;
}
