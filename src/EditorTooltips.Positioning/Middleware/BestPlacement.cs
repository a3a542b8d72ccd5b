namespace EditorTooltips.Positioning;

/// <summary>The earliest placement with the lowest score of those offered. It stands in for a log of trials, which would allocate.</summary>
internal struct BestPlacement
{
    private double _score;

    public Placement? Value { get; private set; }

    public void Offer(Placement placement, double score)
    {
        if (Value is null || score < _score)
            (Value, _score) = (placement, score);
    }
}
