namespace EditorTooltips;

/// <summary>How much undo remembers. Past either limit the oldest steps go; the newest always stays.</summary>
public sealed record UndoLimit
{
    /// <summary>Default: 10,000.</summary>
    public int Steps
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(Steps), value, "Undo needs at least one step.");
    } = 10_000;

    /// <summary>Of the text that the steps hold, at two bytes a character. Default: 256 MB, which is twice the largest file.</summary>
    public long Bytes
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(Bytes), value, "Undo needs at least one byte.");
    } = 256 * 1024 * 1024;
}
