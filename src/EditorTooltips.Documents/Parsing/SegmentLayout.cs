namespace EditorTooltips.Documents;

/// <summary>The blocks and lines of one segment.</summary>
internal sealed class SegmentLayout
{
    /// <summary>The text from the segment's start, which may run on past its end.</summary>
    public string Source { get; set; } = "";

    public List<Element> Blocks { get; } = [];

    public List<ParsedLine> Lines { get; } = [];

    /// <summary>The element at a depth of the chain that came from the previous segment.</summary>
    public Element Inherited(int depth)
    {
        Element element = Blocks[0];
        for (; depth > 0; depth--)
            element = element.Children![0];
        return element;
    }

    /// <summary>The element at a depth of the chain that goes on in the next segment.</summary>
    public Element Continuing(int depth)
    {
        Element element = Blocks[^1];
        for (; depth > 0; depth--)
            element = element.Children![^1];
        return element;
    }

    public int LineIndexAt(int offset)
    {
        int low = 0;
        for (int high = Lines.Count - 1; low < high;)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = Lines[middle].From <= offset ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}

internal sealed class ParsedLine(int from, int to)
{
    public int From { get; } = from;

    public int To { get; } = to;

    public int ContentStart { get; set; }

    /// <summary>The columns of a split tab that belong to the content.</summary>
    public int Padding { get; set; }

    public List<ParsedPrefix>? Prefixes { get; set; }

    public Element? Leaf { get; set; }

    public SourceRange Content => new(ContentStart, To);
}

internal readonly record struct ParsedPrefix(Element Container, SourceRange Range, SourceRange Marker, SourceRange? TaskBox = null);
