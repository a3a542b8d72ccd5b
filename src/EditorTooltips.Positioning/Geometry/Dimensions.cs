namespace EditorTooltips.Positioning;

/// <summary>A size without a position.</summary>
public readonly record struct Dimensions(double Width, double Height)
{
    internal double Length(Axis axis) => axis == Axis.X ? Width : Height;
}
