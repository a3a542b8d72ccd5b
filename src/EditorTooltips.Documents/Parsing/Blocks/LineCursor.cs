namespace EditorTooltips.Documents;

/// <summary>Walks the start of a line by columns, where a tab can be consumed in part.</summary>
internal struct LineCursor(string source, int from, int to)
{
    public const int TabSize = 4;

    public int Offset { get; private set; } = from;

    public int Column { get; private set; }

    /// <summary>The columns left of the tab before <see cref="Offset"/>.</summary>
    public int Padding { get; private set; }

    public readonly ReadOnlySpan<char> Rest => source.AsSpan(Offset, to - Offset);

    /// <summary>Consumes up to so many columns of whitespace, and says how many there were.</summary>
    public int SkipSpace(int columns = int.MaxValue)
    {
        int skipped = 0;
        for (; skipped < columns; skipped++, Column++)
        {
            if (Padding > 0)
                Padding--;
            else if (Offset < to && source[Offset] is ' ' or '\t')
                Padding = source[Offset++] == '\t' ? TabSize - 1 - (Column % TabSize) : 0;
            else
                break;
        }

        return skipped;
    }

    public SourceRange Take(int length)
    {
        Column += length;
        Offset += length;
        return new SourceRange(Offset - length, Offset);
    }
}
