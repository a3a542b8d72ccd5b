using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>What one transaction asks one set to track and to untrack.</summary>
internal sealed class TrackingRequests<T>(TrackedRanges<T> set)
{
    private readonly List<(RangeEntry<Tracked<T>> Entry, int Moment)> _added = [];
    private readonly List<Func<T, bool>> _removals = [];

    /// <param name="range">In the text as it is at that moment.</param>
    /// <param name="value">Goes with it.</param>
    /// <param name="moment">How many changes the transaction has made so far.</param>
    public void Add(SourceRange range, T value, int moment) => _added.Add((new(range, new Tracked<T>(set, value)), moment));

    public void Remove(Func<T, bool> matches)
    {
        _added.RemoveAll(added => matches(added.Entry.Item.Value));
        _removals.Add(matches);
    }

    public TrackingState<T> ApplyTo(TrackingState<T> state, ChangeLog log)
    {
        if (_removals.Count > 0)
            state = state.Without(value => _removals.Exists(matches => matches(value)));

        RangeList<Tracked<T>> added = default;
        int now = 0;
        foreach (IGrouping<int, RangeEntry<Tracked<T>>> batch in _added.GroupBy(request => request.Moment, request => request.Entry))
        {
            added = added.Map(log.Between(now, batch.Key), []).With(batch);
            now = batch.Key;
        }

        added = added.Map(log.Between(now, log.Count), []);
        return state with { Ranges = state.Ranges.With(added.Touching(new SourceRange(0, int.MaxValue))) };
    }
}
