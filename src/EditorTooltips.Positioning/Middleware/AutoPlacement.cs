namespace EditorTooltips.Positioning;

/// <summary>Which placements compete for the most room.</summary>
public sealed record AutoPlacementOptions : OverflowOptions
{
    /// <summary>The candidates; all twelve by default.</summary>
    public IReadOnlyList<Placement>? AllowedPlacements { get; init; }

    /// <summary>Keeps the candidates so aligned. By default all of <see cref="AllowedPlacements"/>, or else the centred ones.</summary>
    public Alignment? Alignment { get; init; }

    /// <summary>With a start or end alignment, also tries the other. On by default.</summary>
    public bool AutoAlignment { get; init; } = true;

    /// <summary>Also counts the room along the reference's edge, for aligned candidates. Off by default.</summary>
    public bool CrossAxis { get; init; }
}

/// <summary>What auto-placement has learnt. Steps share it but may score differently, so both rankings are kept.</summary>
internal struct AutoPlacementMemory
{
    public int Cursor;
    public Ranking BySide;
    public Ranking BySideAndLead;

    public struct Ranking
    {
        private BestPlacement _qualified;
        private BestPlacement _any;

        public readonly Placement? Winner => _qualified.Value ?? _any.Value;

        public void Offer(Placement placement, double score, bool qualifies)
        {
            _any.Offer(placement, score);
            if (qualifies)
                _qualified.Offer(placement, score);
        }
    }
}

internal static class AutoPlacementStep
{
    private static readonly Placement[] All = Enum.GetValues<Placement>();

    public static void Apply(MiddlewareState state, AutoPlacementOptions options)
    {
        AutoPlacementMemory trials = state.AutoPlacementMemory;
        if (Candidate(options, trials.Cursor) is not { } current)
            return;
        if (current != state.Placement)
        {
            state.Restart(Candidate(options, 0) ?? current);
            return;
        }

        Insets overflow = state.DetectOverflow(options);
        double own = overflow[current.GetSide()], lead = overflow[state.LeadSide], trail = overflow[state.LeadSide.Opposite()];
        bool qualifies = own <= 0 && lead <= 0 && (current.IsAligned() || trail <= 0);
        trials.BySide.Offer(current, own, qualifies);
        trials.BySideAndLead.Offer(current, current.IsAligned() ? own + lead : own, qualifies);

        Placement? next = Candidate(options, ++trials.Cursor);
        Placement choice = next ?? (options.CrossAxis ? trials.BySideAndLead : trials.BySide).Winner ?? current;
        if (next is not null || choice != current)
        {
            state.AutoPlacementMemory = trials;
            state.Restart(choice);
        }
    }

    private static Placement? Candidate(AutoPlacementOptions options, int index)
    {
        IReadOnlyList<Placement> allowed = options.AllowedPlacements ?? All;
        Alignment? wanted = options.Alignment ?? (options.AllowedPlacements is null ? Alignment.Center : null);
        if (wanted is not { } alignment)
            return index < allowed.Count ? allowed[index] : null;

        return Find(allowed, alignment, ref index)
            ?? (options.AutoAlignment && alignment != Alignment.Center ? Find(allowed, alignment.Opposite(), ref index) : null);
    }

    private static Placement? Find(IReadOnlyList<Placement> placements, Alignment alignment, ref int skip)
    {
        for (int i = 0; i < placements.Count; i++)
        {
            if (placements[i].GetAlignment() == alignment && skip-- == 0)
                return placements[i];
        }

        return null;
    }
}
