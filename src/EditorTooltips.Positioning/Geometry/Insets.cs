namespace EditorTooltips.Positioning;

/// <summary>A distance on each side: a padding, or an overflow. One number converts to the same on every side.</summary>
public readonly record struct Insets(double Top = 0, double Right = 0, double Bottom = 0, double Left = 0)
{
    /// <summary>The distance on one side.</summary>
    public double this[Side side] => side switch
    {
        Side.Top => Top,
        Side.Right => Right,
        Side.Bottom => Bottom,
        _ => Left,
    };

    /// <summary>The same distance on every side.</summary>
    public static implicit operator Insets(double all) => new(all, all, all, all);

    internal double Low(Axis axis) => axis == Axis.X ? Left : Top;

    internal double High(Axis axis) => axis == Axis.X ? Right : Bottom;
}
