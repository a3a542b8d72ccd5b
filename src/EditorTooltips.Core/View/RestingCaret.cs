namespace EditorTooltips;

/// <summary>
/// Where the caret last rested, which decides what markup shows in Live mode. A range selection leaves it alone, so
/// that it reveals nothing new and nothing jumps.
/// </summary>
internal readonly record struct RestingCaret(int? ForSpans, int? ForBlocks)
{
    public static RestingCaret At(int caret) => new(caret, caret);

    /// <summary>After an edit under a range selection, the old caret may lie in a span that the edit has just made.</summary>
    public RestingCaret Map(Transaction transaction) =>
        !transaction.ChangesText ? this : new(null, ForBlocks is { } block ? transaction.Map(block) : null);
}
