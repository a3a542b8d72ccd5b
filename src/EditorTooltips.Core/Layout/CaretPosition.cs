namespace EditorTooltips;

/// <summary>A place for the caret. Where a row wraps, one offset is two places; upstream is the end of the earlier row.</summary>
internal readonly record struct CaretPosition(int Offset, bool Upstream = false)
{
    public CaretPosition Shift(int by) => this with { Offset = Offset + by };
}
