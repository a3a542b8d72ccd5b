namespace EditorTooltips.Documents;

/// <summary>One line, cut into its containers' prefixes and its content.</summary>
public sealed class SourceLine
{
    internal SourceLine(SourceRange range, LinePrefix[] prefixes, int contentStart, int padding, SyntaxNode? block)
    {
        (Range, Prefixes, ContentStart, Padding, Block) = (range, prefixes, contentStart, padding, block);
        IsBlank = block is null && Array.TrueForAll(prefixes, LeavesBlank);
    }

    /// <summary>The line without its ending.</summary>
    public SourceRange Range { get; }

    /// <summary>One for each quote, list item and footnote definition around the line, outermost first, also where it is blank or lazy.</summary>
    public IReadOnlyList<LinePrefix> Prefixes { get; }

    /// <summary>After the prefixes, and after indentation that is not content. A heading's <c>#</c> comes after it.</summary>
    public int ContentStart { get; }

    /// <summary>The leaf block or table on this line; null on a blank line between blocks.</summary>
    public SyntaxNode? Block { get; }

    internal int Padding { get; }

    /// <summary>Every node that touches it, once someone has asked.</summary>
    internal SyntaxNode[]? AllNodes { get; set; }

    internal SourceRange Content => new(ContentStart, Range.To);

    /// <summary>After a heading's <c>#</c> too.</summary>
    internal int TextStart => Block?.Type == Nodes.Heading ? Math.Max(ContentStart, Block.Content.From) : ContentStart;

    /// <summary>Whether it has no block, and no marker but those of quotes.</summary>
    internal bool IsBlank { get; }

    private static bool LeavesBlank(LinePrefix prefix) => prefix.Marker.IsEmpty || prefix.Node.Type == Nodes.Quote;
}
