namespace EditorTooltips;

/// <summary>
/// The offset whose spans show their markup, and the one whose blocks do. Both are where the caret last rested:
/// a range selection leaves them alone, so that it reveals nothing new and nothing jumps.
/// </summary>
internal readonly record struct Reveal(int? Inline, int? Block)
{
    public static Reveal At(int caret) => new(caret, caret);

    /// <summary>After an edit under a range selection, the old caret may lie in a span that the edit has just made.</summary>
    public Reveal Map(Transaction transaction) => !transaction.ChangesText ? this
        : new(null, Block is { } block ? transaction.Map(block) : null);
}
