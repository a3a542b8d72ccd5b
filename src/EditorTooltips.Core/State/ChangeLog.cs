using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Changes in a row, joined only when asked and then in pairs. Joining each to all before it would cost the square of their number.</summary>
internal sealed class ChangeLog
{
    private readonly List<ChangeSet> _changes = [];
    private ChangeSet _joined = ChangeSet.Empty;
    private int _joinedCount;

    public int Count => _changes.Count;

    public ChangeSet All
    {
        get
        {
            _joined = _joined.Then(Between(_joinedCount, Count));
            _joinedCount = Count;
            return _joined;
        }
    }

    public void Add(ChangeSet changes) => _changes.Add(changes);

    /// <summary>What happened between two values of <see cref="Count"/>.</summary>
    public ChangeSet Between(int start, int end)
    {
        if (end - start <= 1)
            return start == end ? ChangeSet.Empty : _changes[start];

        int middle = (start + end) / 2;
        return Between(start, middle).Then(Between(middle, end));
    }
}
