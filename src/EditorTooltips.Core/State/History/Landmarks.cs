using System.Collections.Immutable;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Where a tracked range stood before an edit cut into it.</summary>
/// <param name="Id">Known to the set that tracks it.</param>
/// <param name="Range">Where undo puts it back.</param>
internal readonly record struct RememberedRange(object Id, SourceRange Range);

/// <summary>What replaying an undo step brings back besides the text.</summary>
internal sealed record Landmarks(TextSelection Selection, ImmutableArray<RememberedRange> Ranges)
{
    public Landmarks Map(ChangeSet changes)
    {
        ImmutableArray<RememberedRange>.Builder kept = ImmutableArray.CreateBuilder<RememberedRange>(Ranges.Length);
        foreach (RememberedRange remembered in Ranges)
        {
            if (changes.Map(remembered.Range) is { } range)
                kept.Add(remembered with { Range = range });
        }

        return new Landmarks(Transaction.Map(Selection, changes), kept.DrainToImmutable());
    }

    /// <summary>Adds the ranges that these do not know yet.</summary>
    public Landmarks With(Landmarks other) =>
        other.Ranges.IsEmpty ? this : this with { Ranges = [.. Ranges.UnionBy(other.Ranges, remembered => remembered.Id)] };
}
