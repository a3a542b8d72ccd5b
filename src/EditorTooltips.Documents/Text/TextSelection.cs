namespace EditorTooltips.Documents;

/// <summary>A selection or a caret, in source offsets.</summary>
/// <param name="Anchor">The end that stays when the selection is extended.</param>
/// <param name="Head">The end with the caret, which may come first.</param>
public readonly record struct TextSelection(int Anchor, int Head)
{
    /// <summary>The lower end.</summary>
    public int From => Math.Min(Anchor, Head);

    /// <summary>The higher end.</summary>
    public int To => Math.Max(Anchor, Head);

    /// <summary>The length in the source, hidden markup included.</summary>
    public int Length => To - From;

    /// <summary>Whether it is a caret.</summary>
    public bool IsEmpty => Anchor == Head;

    /// <summary>The selected source, without its direction.</summary>
    public SourceRange Range => new(From, To);

    /// <summary>An empty selection at <paramref name="offset"/>.</summary>
    public static TextSelection Caret(int offset) => new(offset, offset);

    /// <summary>After a change. A range does not grow over what is inserted at its edges.</summary>
    internal TextSelection Map(ChangeSet changes)
    {
        int from = changes.Map(From);
        return WithRange(from, IsEmpty ? from : Math.Max(from, changes.Map(To, Bias.Before)));
    }

    internal TextSelection WithRange(int from, int to) => Anchor <= Head ? new(from, to) : new(to, from);
}
