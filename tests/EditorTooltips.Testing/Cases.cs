namespace EditorTooltips.Testing;

/// <summary>The seeded cases of a property. It counts those that were judged, so that none drops out unnoticed.</summary>
public sealed class Cases(int count)
{
    private readonly Failures _failures = new();
    private readonly List<string> _leftOut = [];
    private int _judged;

    public IEnumerable<RandomMarkdown> Seeds() => Enumerable.Range(0, count * Failures.Scale).Select(seed => new RandomMarkdown(seed));

    public void LeaveOut(string reason) => _leftOut.Add(reason);

    /// <summary>Counts a case, which has failed unless the fault is null.</summary>
    public void Judge(string? fault, params object[] facts)
    {
        _judged++;
        if (fault is not null)
            _failures.Add([fault, .. facts.Select(fact => fact?.ToString()?.Replace(RandomMarkdown.Definitions, "…", StringComparison.Ordinal))]);
    }

    public void AssertHeld(int leastJudged)
    {
        _failures.AssertNone();
        if (_judged < leastJudged * Failures.Scale)
            throw new InvalidOperationException($"Too few cases. {this}");
    }

    public override string ToString() => $"{_judged} were judged. Left out: {string.Join(", ", _leftOut.CountBy(reason => reason))}";
}
