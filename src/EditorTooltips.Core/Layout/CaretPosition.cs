namespace EditorTooltips;

/// <summary>What kind of place the caret is in. Places of different kinds can share an offset.</summary>
internal enum PlaceKind
{
    Text,

    /// <summary>A block without text, which is selected as a whole.</summary>
    WholeBlock,
    GapAbove,
    GapBelow,

    /// <summary>A cell that its row leaves out.</summary>
    MissingCell,
}

/// <param name="Kind">What it is.</param>
/// <param name="Column">Which of a row's missing cells it is.</param>
internal readonly record struct Place(PlaceKind Kind, int Column = 0)
{
    public bool IsGap => Kind is PlaceKind.GapAbove or PlaceKind.GapBelow;
}

/// <summary>A place for the caret. Where a row wraps, one offset is two places; upstream is the end of the earlier row.</summary>
internal readonly record struct CaretPosition(int Offset, bool Upstream = false, Place Place = default)
{
    public CaretPosition Shift(int by) => this with { Offset = Offset + by };
}
