namespace EditorTooltips.Documents;

/// <summary>A block as a word processor sees it: a paragraph, perhaps an empty one, a heading, code or a table, inside its frames.</summary>
internal sealed class Leaf(SyntaxType type, IEnumerable<Frame> frames)
{
    public SyntaxType Type { get; set; } = type;

    /// <summary>Outermost first.</summary>
    public List<Frame> Frames { get; } = [.. frames];

    /// <summary>Null for a new one.</summary>
    public LeafOrigin? Origin { get; set; }

    /// <summary>New text for a paragraph or heading. Null keeps what is there.</summary>
    public RichText? Text { get; set; }

    /// <summary>New lines for any other block, without prefixes.</summary>
    public string[]? Lines { get; set; }

    public int Level { get; set; }

    /// <summary>Whether the spaces before its first line have to go, since they would make it part of the block above.</summary>
    public bool LosesIndent { get; set; }

    public SyntaxNode? Node => Origin?.First.Block;

    public bool IsText => Type == Nodes.Paragraph || Type == Nodes.Heading;

    public bool HasNoText => IsText && (Text?.IsEmpty ?? Node is null or { Content.IsEmpty: true });

    public bool IsEmptyParagraph => Type == Nodes.Paragraph && HasNoText;

    public bool EndsInOpenRow => Text?.EndsInBreak ?? (Node is { } node && Origin!.End > node.Range.To);

    public Frame? Innermost => Frames.LastOrDefault();

    public static Leaf EmptyParagraph(IEnumerable<Frame> frames) => new(Nodes.Paragraph, frames);

    public int SharedDepth(Leaf? other) => other is null ? 0 : Frames.Zip(other.Frames).TakeWhile(pair => pair.First == pair.Second).Count();

    /// <summary>What keeps a further line in the frames down to a depth.</summary>
    public string Continuation(int depth = int.MaxValue) => string.Concat(Frames.Take(depth).Select(frame => frame.Continuation));

    /// <summary>What goes before its first line, given the leaf above. Only text can follow a task's box.</summary>
    public string Opening(Leaf? above)
    {
        int shared = SharedDepth(above);
        bool takesBox = shared < Frames.Count && Type == Nodes.Paragraph;
        return Continuation(shared) + string.Concat(Frames.Skip(shared).Select(frame => frame.Opening)) + (takesBox ? Innermost!.Box : "");
    }

    /// <summary>Whether a leaf is on the first line of its innermost frame.</summary>
    public bool OpensFrame(Leaf? above) => SharedDepth(above) < Frames.Count;

    public LeafShape Shape() => new(Type, [.. Frames], IsEmptyParagraph, EndsInOpenRow, IsText || Lines is not null ? null : Node);
}

/// <summary>All about a leaf that decides what has to stand between it and its neighbour.</summary>
internal sealed record LeafShape(SyntaxType Type, Frame[] Frames, bool IsEmpty, bool EndsInOpenRow, SyntaxNode? Closed)
{
    public bool Matches(LeafShape? other) =>
        other is not null && this with { Frames = other.Frames } == other && Frames.SequenceEqual(other.Frames);
}

/// <summary>A leaf as it was read.</summary>
/// <param name="First">Its first line.</param>
/// <param name="End">The end of its last line.</param>
/// <param name="Shape">Its own.</param>
internal sealed record LeafOrigin(SourceLine First, int End, LeafShape Shape)
{
    public int Start => First.Range.From;

    /// <summary>The leaf that was above it.</summary>
    public LeafOrigin? Above { get; set; }

    public bool FollowsBlankLine { get; set; }

    public string Opening { get; set; } = "";

    public string Continuation { get; set; } = "";

    /// <summary>Whether the blank lines around it have to be worked out anew, whatever else changes.</summary>
    public bool IsUnsettled { get; set; }
}
