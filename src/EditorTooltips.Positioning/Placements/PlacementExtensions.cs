namespace EditorTooltips.Positioning;

/// <summary>Takes placements apart and puts them together.</summary>
public static class PlacementExtensions
{
    private const int Alignments = 3;
    private const int Sides = 4;

    /// <summary>The side of the reference that the box is on.</summary>
    public static Side GetSide(this Placement placement) => (Side)((int)placement / Alignments);

    /// <summary>How the box lines up along its side.</summary>
    public static Alignment GetAlignment(this Placement placement) => (Alignment)((int)placement % Alignments);

    /// <summary>The placement on this side with that alignment.</summary>
    public static Placement Aligned(this Side side, Alignment alignment) => (Placement)(((int)side * Alignments) + (int)alignment);

    /// <summary>The side across from this one.</summary>
    public static Side Opposite(this Side side) => (Side)(((int)side + (Sides / 2)) % Sides);

    internal static Alignment Opposite(this Alignment alignment) => alignment switch
    {
        Alignment.Start => Alignment.End,
        Alignment.End => Alignment.Start,
        _ => Alignment.Center,
    };

    internal static bool IsAligned(this Placement placement) => placement.GetAlignment() != Alignment.Center;

    internal static bool IsLow(this Side side) => side is Side.Top or Side.Left;

    /// <summary>The axis that leads away from the reference.</summary>
    internal static Axis AwayAxis(this Placement placement) => placement.GetSide() is Side.Top or Side.Bottom ? Axis.Y : Axis.X;

    /// <summary>The axis that runs along the reference's edge.</summary>
    internal static Axis EdgeAxis(this Placement placement) => placement.AwayAxis() == Axis.Y ? Axis.X : Axis.Y;

    internal static Side LowSide(this Axis axis) => axis == Axis.X ? Side.Left : Side.Top;

    internal static Side HighSide(this Axis axis) => axis == Axis.X ? Side.Right : Side.Bottom;
}
