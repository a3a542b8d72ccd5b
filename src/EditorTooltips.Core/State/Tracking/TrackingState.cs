using System.Collections.Immutable;

namespace EditorTooltips;

/// <summary>The identity of one tracked range, which stays the same as the range moves, goes and returns.</summary>
internal sealed class Tracked<T>(TrackedRanges<T> set, T value)
{
    public TrackedRanges<T> Set => set;

    public T Value => value;
}

/// <summary>One set's ranges at one moment.</summary>
internal sealed record TrackingState<T>
{
    public RangeList<Tracked<T>> Ranges { get; init; }

    /// <summary>Those whose text was deleted. Undo may bring these back, but not one that was untracked.</summary>
    public ImmutableHashSet<Tracked<T>> Deleted { get; init; } = [];

    /// <summary>Follows a transaction's edits, and tells it which ranges an undo would have to mend.</summary>
    public TrackingState<T> After(Transaction transaction, TrackedRanges<T> set)
    {
        if (!transaction.ChangesText)
            return this;

        List<Damage<Tracked<T>>> damage = [];
        RangeList<Tracked<T>> ranges = Ranges.Map(transaction.Changes, damage);

        // A transaction can be applied more than once, for a preview.
        transaction.DamagedRanges = transaction.DamagedRanges
            .RemoveAll(remembered => OwnedBy(set, remembered) is not null)
            .AddRange(damage.Select(hit => new RememberedRange(hit.Item, hit.Before)));

        ImmutableHashSet<Tracked<T>> deleted = transaction.History == HistoryMode.Reset
            ? []
            : Deleted.Union(damage.Where(hit => hit.IsGone).Select(hit => hit.Item));
        var next = new TrackingState<T> { Ranges = ranges, Deleted = deleted };
        return transaction.Replayed is { } step ? next.Restore(step.Restored.Ranges, set) : next;
    }

    public TrackingState<T> Without(Func<T, bool> matches) => new()
    {
        Ranges = Ranges.Without(item => matches(item.Value)),
        Deleted = Deleted.Except(Deleted.Where(item => matches(item.Value))),
    };

    private static Tracked<T>? OwnedBy(TrackedRanges<T> set, RememberedRange remembered) =>
        remembered.Id is Tracked<T> item && item.Set == set ? item : null;

    private TrackingState<T> Restore(ImmutableArray<RememberedRange> remembered, TrackedRanges<T> set)
    {
        RangeEntry<Tracked<T>>[] own =
        [
            .. remembered.Where(range => OwnedBy(set, range) is not null).Select(range => new RangeEntry<Tracked<T>>(range.Range, (Tracked<T>)range.Id)),
        ];
        if (own.Length == 0)
            return this;

        HashSet<Tracked<T>> wanted = [.. own.Select(entry => entry.Item)];
        HashSet<Tracked<T>> stillTracked = [.. wanted.Where(Deleted.Contains)];
        stillTracked.UnionWith(Ranges.Touching(new(0, int.MaxValue)).Select(entry => entry.Item).Where(wanted.Contains));
        return new TrackingState<T>
        {
            Ranges = Ranges.Without(wanted.Contains).With(own.Where(entry => stillTracked.Contains(entry.Item))),
            Deleted = Deleted.Except(wanted),
        };
    }
}
