namespace EditorTooltips.Documents;

/// <summary>A stretch of the source, in UTF-16 offsets.</summary>
/// <param name="From">The first offset.</param>
/// <param name="To">The offset after the last character.</param>
public readonly record struct SourceRange(int From, int To)
{
    /// <summary>The number of UTF-16 code units.</summary>
    public int Length => To - From;

    /// <summary>Whether it is a mere position.</summary>
    public bool IsEmpty => To <= From;

    /// <summary>Whether the character at <paramref name="offset"/> is inside; false at <see cref="To"/>.</summary>
    public bool Contains(int offset) => From <= offset && offset < To;

    /// <summary>Whether no part of <paramref name="other"/> lies outside.</summary>
    public bool Contains(SourceRange other) => From <= other.From && other.To <= To;

    /// <summary>Whether <paramref name="offset"/> is inside or at either edge.</summary>
    public bool Touches(int offset) => From <= offset && offset <= To;

    /// <summary>Whether the two overlap or meet at an edge.</summary>
    public bool Touches(SourceRange other) => From <= other.To && other.From <= To;

    /// <summary>Whether the two share a character, so never for an empty range.</summary>
    public bool Overlaps(SourceRange other) => Math.Max(From, other.From) < Math.Min(To, other.To);

    /// <inheritdoc/>
    public override string ToString() => $"{From}..{To}";

    internal SourceRange Shift(int distance) => new(From + distance, To + distance);

    internal SourceRange Clip(SourceRange bounds) => new(Math.Clamp(From, bounds.From, bounds.To), Math.Clamp(To, bounds.From, bounds.To));
}
