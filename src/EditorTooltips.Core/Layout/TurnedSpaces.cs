using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>
/// Spaces at a wrap take the paragraph's direction. If they ran the other way, Avalonia leaves their glyphs in the old
/// order, and throws when it is asked where they are. So they are placed here, evenly, at the end of their row.
/// </summary>
internal readonly struct TurnedSpaces(Row row, ShapedTextRun run)
{
    /// <summary>The visible index of the first.</summary>
    public int Start => row.End - run.Length;

    private bool RunsToRight => run.ShapedBuffer.IsLeftToRight;

    private double EndX => row.Line.Start + (RunsToRight ? row.Line.WidthIncludingTrailingWhitespace : 0);

    /// <summary>How far x moves with each space.</summary>
    private double Step => (RunsToRight ? 1 : -1) * run.Size.Width / run.Length;

    /// <summary>Null for nearly every row.</summary>
    public static TurnedSpaces? Of(Row row) =>
        row.Line.TextRuns is [var left, .., var right] && (IfTurned(left) ?? IfTurned(right)) is { } run ? new TurnedSpaces(row, run) : null;

    public double XOf(int index) => EndX - ((row.End - index) * Step);

    /// <summary>Null if the x is on the text before them.</summary>
    public CharacterHit? HitAt(double x)
    {
        double place = row.End - ((EndX - x) / Step);
        bool isOnSpace = place > Start;
        if (!isOnSpace)
            return null;

        int space = (int)Math.Min(place, row.End - 1);
        bool isInFirstHalf = place - space < 0.5;
        return new CharacterHit(space, trailingLength: isInFirstHalf ? 0 : 1);
    }

    private static ShapedTextRun? IfTurned(TextRun run) =>
        run is ShapedTextRun { GlyphRun.Metrics: var metrics } shaped && metrics.FirstCluster > metrics.LastCluster ? shaped : null;
}
