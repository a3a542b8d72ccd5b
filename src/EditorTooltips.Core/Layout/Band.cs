namespace EditorTooltips;

/// <summary>A stretch of heights within a passage or a list.</summary>
internal readonly record struct Band(double Top, double Bottom)
{
    public static Band All { get; } = new(double.NegativeInfinity, double.PositiveInfinity);

    public bool Contains(Band other) => Top <= other.Top && other.Bottom <= Bottom;

    public bool Touches(Band other) => other.Top <= Bottom && Top <= other.Bottom;
}
