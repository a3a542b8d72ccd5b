namespace EditorTooltips.Positioning;

/// <summary>A rectangle, with y downwards. Only an empty <see cref="Intersect">intersection</see> has a negative size.</summary>
public readonly record struct Box(double X, double Y, double Width, double Height)
{
    /// <summary>The high edge on the x axis.</summary>
    public double Right => X + Width;

    /// <summary>The high edge on the y axis.</summary>
    public double Bottom => Y + Height;

    /// <summary>The box between four edges, which may cross.</summary>
    public static Box FromEdges(double left, double top, double right, double bottom) => new(left, top, right - left, bottom - top);

    /// <summary>What lies inside both. Where nothing does the edges cross, so that overflow still measures a distance.</summary>
    public Box Intersect(Box other) =>
        FromEdges(Math.Max(X, other.X), Math.Max(Y, other.Y), Math.Min(Right, other.Right), Math.Min(Bottom, other.Bottom));

    /// <summary>The smallest box around both, even if one has no area.</summary>
    public Box Union(Box other) =>
        FromEdges(Math.Min(X, other.X), Math.Min(Y, other.Y), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    internal double Start(Axis axis) => axis == Axis.X ? X : Y;

    internal double Length(Axis axis) => axis == Axis.X ? Width : Height;
}
