using Avalonia;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>One wrapped row: the visible indices that it holds, and where it lies in its line. An x counts from its cell's edge.</summary>
internal readonly record struct Row(TextLine Line, int Start, int End, double Top, double Height, double Baseline)
{
    public double Bottom => Top + Height;

    /// <summary>How far edits before the row have moved its text. <see cref="Line"/> still counts as it did when it was made.</summary>
    private int Drift => Start - Line.FirstTextSourceIndex;

    /// <summary>
    /// Spaces at a wrap take the paragraph's direction. If they ran the other way, Avalonia leaves their glyphs in the
    /// old order, and throws when it is asked where they are.
    /// </summary>
    private ShapedTextRun? TurnedSpaces => Line.TextRuns is [var left, .., var right] ? IfTurned(left) ?? IfTurned(right) : null;

    public Row Move(int characters, double down) =>
        this with { Start = Start + characters, End = End + characters, Top = Top + down, Baseline = Baseline + down };

    public double XOf(int index) => TurnedSpaces is { } spaces && index > End - spaces.Length
        ? XAmong(spaces, index)
        : Line.GetDistanceFromCharacterHit(new CharacterHit(index - Drift));

    /// <summary>The boxes of a range of its characters: several where it mixes directions.</summary>
    public List<Rect> BoxesOf(int start, int end)
    {
        ShapedTextRun? spaces = TurnedSpaces;
        int split = Math.Clamp(End - (spaces?.Length ?? 0), start, end);
        List<Rect> boxes = start < split ? BoxesInLine(start, split) : [];
        if (spaces is not null && split < end)
            boxes.Add(Between(XAmong(spaces, split), XAmong(spaces, end)));
        return boxes;
    }

    public CharacterHit HitAt(double x)
    {
        if (TurnedSpaces is { } spaces && SpacesFromEnd(spaces, x) is var fromEnd && fromEnd < spaces.Length)
        {
            double place = End - Math.Max(0.01, fromEnd);
            return new CharacterHit((int)place, trailingLength: place % 1 < 0.5 ? 0 : 1);
        }

        CharacterHit hit = Line.GetCharacterHitFromDistance(x);
        return new CharacterHit(hit.FirstCharacterIndex + Drift, hit.TrailingLength);
    }

    private static ShapedTextRun? IfTurned(TextRun run) =>
        run is ShapedTextRun { GlyphRun.Metrics: var metrics } shaped && metrics.FirstCluster > metrics.LastCluster ? shaped : null;

    private List<Rect> BoxesInLine(int start, int end)
    {
        try
        {
            List<Rect> boxes = [];
            foreach (TextBounds bounds in Line.GetTextBounds(start - Drift, end - start))
                boxes.Add(Between(bounds.Rectangle.Left, bounds.Rectangle.Right));
            return boxes;
        }
        catch (InvalidOperationException)
        {
            // Avalonia also loses count in some rows with a direction override. A rough box is better than a crash.
            return [Between(XOf(start), XOf(end))];
        }
    }

    private double XAmong(ShapedTextRun spaces, int index)
    {
        double fromRowEnd = spaces.Size.Width * (End - index) / spaces.Length;
        return Line.Start + (spaces.ShapedBuffer.IsLeftToRight ? Line.WidthIncludingTrailingWhitespace - fromRowEnd : fromRowEnd);
    }

    private double SpacesFromEnd(ShapedTextRun spaces, double x)
    {
        double fromRowEnd = spaces.ShapedBuffer.IsLeftToRight ? Line.Start + Line.WidthIncludingTrailingWhitespace - x : x - Line.Start;
        return spaces.Length * fromRowEnd / spaces.Size.Width;
    }

    private Rect Between(double one, double other) => new(Math.Min(one, other), Top, Math.Abs(other - one), Height);
}
