namespace EditorTooltips.Positioning;

/// <summary>How to choose among the lines of a reference.</summary>
public sealed record InlineOptions
{
    /// <summary>Usually the pointer, in the box's coordinates: it picks one of two lines that do not overlap sideways. None by default.</summary>
    public Coords? Point { get; init; }

    /// <summary>How far outside a line the point still counts as on it; 2 by default.</summary>
    public Insets Padding { get; init => field = Require.Finite(value, "padding"); } = 2;
}

internal static class InlineStep
{
    public static void Apply(MiddlewareState state, InlineOptions options)
    {
        IReadOnlyList<Box> fragments = state.Platform.GetClientRects(state.Subject);
        if (fragments.Count == 0)
            return;

        foreach (Box fragment in fragments)
            Require.Valid(fragment, "clientRect");

        Box anchor = fragments is [var only] ? only : Choose(Lines(fragments), state.Placement.GetSide(), options);
        if (anchor != state.Reference)
            state.Remeasure(anchor);
    }

    private static List<Box> Lines(IReadOnlyList<Box> fragments)
    {
        List<Box> lines = [];
        Box previous = default;
        foreach (Box fragment in fragments.OrderBy(fragment => fragment.Y))
        {
            if (lines.Count == 0 || fragment.Y - previous.Y > previous.Height / 2)
                lines.Add(fragment);
            else
                lines[^1] = lines[^1].Union(fragment);
            previous = fragment;
        }

        return lines;
    }

    private static Box Choose(List<Box> lines, Side side, InlineOptions options)
    {
        Box hull = lines.Aggregate((all, line) => all.Union(line));
        if (lines.Count == 1)
            return hull;

        if (lines is [var first, var second] && (first.X > second.Right || second.X > first.Right) && options.Point is { } point)
            return Contains(first, point, options.Padding) ? first : Contains(second, point, options.Padding) ? second : hull;

        if (side is Side.Top or Side.Bottom)
        {
            Box nearest = side == Side.Top ? lines[0] : lines[^1];
            return Box.FromEdges(nearest.X, lines[0].Y, nearest.Right, lines[^1].Bottom);
        }

        double edge = side == Side.Left ? hull.X : lines.Max(line => line.Right);
        List<Box> reaching = lines.FindAll(line => (side == Side.Left ? line.X : line.Right) == edge);
        return Box.FromEdges(hull.X, reaching[0].Y, hull.Right, reaching[^1].Bottom);
    }

    private static bool Contains(Box line, Coords point, Insets padding) =>
        point.X > line.X - padding.Left && point.X < line.Right + padding.Right
        && point.Y > line.Y - padding.Top && point.Y < line.Bottom + padding.Bottom;
}
