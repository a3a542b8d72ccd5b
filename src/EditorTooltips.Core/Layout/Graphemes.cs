using System.Globalization;

namespace EditorTooltips;

/// <summary>Steps over what a reader takes for one character: an emoji sequence, a letter with its marks, a CRLF.</summary>
internal static class Graphemes
{
    /// <summary>No real cluster is longer, and clusters can be told apart only by reading forward.</summary>
    public const int LookAround = 256;

    public static int Next(ReadOnlySpan<char> text, int index) => index + StringInfo.GetNextTextElementLength(text[index..]);

    public static int Previous(ReadOnlySpan<char> text, int index) => Snap(text, index - 1);

    /// <summary>The start of the cluster that holds an index.</summary>
    public static int Snap(ReadOnlySpan<char> text, int index)
    {
        if (index <= 0 || index >= text.Length)
            return Math.Clamp(index, 0, text.Length);

        int start = index;
        while (start > 0 && index - start < LookAround && !char.IsAsciiLetterOrDigit(text[start]) && text[start] != ' ')
            start--;
        if (start > 0 && char.IsLowSurrogate(text[start]))
            start--;

        for (int next = Next(text, start); next <= index; next = Next(text, start))
            start = next;
        return start;
    }
}
