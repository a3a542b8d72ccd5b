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

    public Row Move(int characters, double down) =>
        this with { Start = Start + characters, End = End + characters, Top = Top + down, Baseline = Baseline + down };

    public double XOf(int index) => TurnedSpaces.Of(this) is { } spaces && index > spaces.Start
        ? spaces.XOf(index)
        : Line.GetDistanceFromCharacterHit(new CharacterHit(index - Drift));

    /// <summary>The boxes of a range of its characters: several where it mixes directions.</summary>
    public List<Rect> BoxesOf(int start, int end)
    {
        if (TurnedSpaces.Of(this) is not { } spaces || end <= spaces.Start)
            return BoxesInLine(start, end);

        List<Rect> boxes = start < spaces.Start ? BoxesInLine(start, spaces.Start) : [];
        boxes.Add(Between(spaces.XOf(Math.Max(start, spaces.Start)), spaces.XOf(end)));
        return boxes;
    }

    public CharacterHit HitAt(double x)
    {
        if (TurnedSpaces.Of(this)?.HitAt(x) is { } onSpace)
            return onSpace;

        CharacterHit hit = Line.GetCharacterHitFromDistance(x);
        return new CharacterHit(hit.FirstCharacterIndex + Drift, hit.TrailingLength);
    }

    private List<Rect> BoxesInLine(int start, int end)
    {
        try
        {
            List<Rect> boxes = new(capacity: 1);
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

    private Rect Between(double one, double other) => new(Math.Min(one, other), Top, Math.Abs(other - one), Height);
}
