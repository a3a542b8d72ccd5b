namespace EditorTooltips.Documents;

/// <summary>One replacement in the source.</summary>
/// <param name="From">Where the replaced text starts.</param>
/// <param name="To">Where it ends; equal to <paramref name="From"/> for an insertion.</param>
/// <param name="Text">What takes its place; empty for a deletion.</param>
public readonly record struct TextEdit(int From, int To, string Text)
{
    internal int Growth => Text.Length - (To - From);

    internal static TextEdit Insert(int offset, string text) => new(offset, offset, text);

    internal static TextEdit Replace(SourceRange range, string text) => new(range.From, range.To, text);

    /// <summary>The smallest edit that turns one text, which lies at an offset, into another.</summary>
    internal static TextEdit Between(int offset, string old, string text)
    {
        int start = old.AsSpan().CommonPrefixLength(text), end = 0;
        while (end < Math.Min(old.Length, text.Length) - start && old[^(end + 1)] == text[^(end + 1)])
            end++;
        return new TextEdit(offset + start, offset + old.Length - end, text[start..^end]);
    }

    internal static TextEdit Delete(SourceRange range) => new(range.From, range.To, "");
}
