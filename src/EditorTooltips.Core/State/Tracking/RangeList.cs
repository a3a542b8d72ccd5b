using EditorTooltips.Documents;

namespace EditorTooltips;

internal readonly record struct RangeEntry<T>(SourceRange Range, T Item);

/// <summary>An edit deleted text in a range, or right beside it.</summary>
internal readonly record struct Damage<T>(SourceRange Before, T Item, bool IsGone);

/// <summary>
/// Immutable ranges, sorted by their starts and kept in chunks. An edit rebuilds the chunks that it touches, and gives
/// each of the others a new shift. The default value is empty.
/// </summary>
internal readonly struct RangeList<T>
{
    private const int ChunkSize = 64;

    private readonly Chunk[]? _chunks;

    private RangeList(List<Chunk> chunks) => _chunks = [.. chunks];

    private Chunk[] Chunks => _chunks ?? [];

    public IEnumerable<RangeEntry<T>> Touching(SourceRange range) => Chunks
        .Where(chunk => chunk.Extent.Touches(range))
        .SelectMany(chunk => chunk.Entries())
        .Where(entry => entry.Range.Touches(range));

    public RangeList<T> Map(ChangeSet changes, List<Damage<T>> damage)
    {
        if (changes.IsEmpty || Chunks.Length == 0)
            return this;

        List<Chunk> chunks = new(Chunks.Length);
        List<RangeEntry<T>> touched = [];
        foreach (Chunk chunk in Chunks)
        {
            if (changes.Touching(chunk.Extent).IsEmpty)
            {
                Flush(touched, chunks);
                chunks.Add(chunk.MoveTo(changes.Map(chunk.Extent.From)));
            }
            else
            {
                MapEntries(chunk, changes, touched, damage);
            }
        }

        Flush(touched, chunks);
        return new RangeList<T>(chunks);
    }

    public RangeList<T> With(IEnumerable<RangeEntry<T>> entries)
    {
        Queue<RangeEntry<T>> waiting = new(entries.OrderBy(entry => entry.Range.From));
        List<Chunk> chunks = new(Chunks.Length + 1);
        List<RangeEntry<T>> merged = [];
        for (int index = 0; index < Chunks.Length; index++)
        {
            int nextStart = index + 1 < Chunks.Length ? Chunks[index + 1].Extent.From : int.MaxValue;
            while (waiting.TryPeek(out RangeEntry<T> entry) && entry.Range.From < nextStart)
                merged.Add(waiting.Dequeue());

            if (merged.Count == 0)
                chunks.Add(Chunks[index]);
            else
                merged.InsertRange(0, Chunks[index].Entries());
            Flush(merged, chunks);
        }

        Flush([.. waiting], chunks);
        return new RangeList<T>(chunks);
    }

    public RangeList<T> Without(Func<T, bool> matches)
    {
        List<Chunk> chunks = [];
        Flush([.. Chunks.SelectMany(chunk => chunk.Entries()).Where(entry => !matches(entry.Item))], chunks);
        return new RangeList<T>(chunks);
    }

    private static void MapEntries(Chunk chunk, ChangeSet changes, List<RangeEntry<T>> mapped, List<Damage<T>> damage)
    {
        foreach (RangeEntry<T> entry in chunk.Entries())
        {
            SourceRange? after = changes.Map(entry.Range);
            if (after is { } range)
                mapped.Add(entry with { Range = range });
            if (Deletes(changes.Touching(entry.Range)))
                damage.Add(new Damage<T>(entry.Range, entry.Item, IsGone: after is null));
        }
    }

    private static bool Deletes(ReadOnlySpan<TextEdit> edits)
    {
        foreach (TextEdit edit in edits)
        {
            if (edit.To > edit.From)
                return true;
        }

        return false;
    }

    /// <summary>Moves entries into chunks of even size, so that adding one at a time leaves no trail of tiny ones.</summary>
    private static void Flush(List<RangeEntry<T>> entries, List<Chunk> chunks)
    {
        if (entries.Count == 0)
            return;

        int pieces = (entries.Count + ChunkSize - 1) / ChunkSize;
        int size = (entries.Count + pieces - 1) / pieces;
        foreach (RangeEntry<T>[] piece in entries.OrderBy(entry => entry.Range.From).Chunk(size))
            chunks.Add(new Chunk(piece, new SourceRange(piece[0].Range.From, piece.Max(entry => entry.Range.To))));
        entries.Clear();
    }

    /// <param name="Stored">Where the ranges were when the chunk was made.</param>
    /// <param name="Extent">What they cover now.</param>
    private readonly record struct Chunk(RangeEntry<T>[] Stored, SourceRange Extent)
    {
        public Chunk MoveTo(int start) => this with { Extent = new SourceRange(start, start + Extent.Length) };

        public IEnumerable<RangeEntry<T>> Entries()
        {
            int shift = Extent.From - Stored[0].Range.From;
            return Stored.Select(entry => entry with { Range = new SourceRange(entry.Range.From + shift, entry.Range.To + shift) });
        }
    }
}
