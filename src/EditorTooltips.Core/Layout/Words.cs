using System.Text;

namespace EditorTooltips;

/// <summary>Finds the edges of words: runs of letters and digits, or runs of other signs, between white space.</summary>
internal static class Words
{
    private enum Kind
    {
        Space,
        Letter,
        Sign,
    }

    public static int NextEnd(string text, int index)
    {
        index = Forward(text, index, Kind.Space);
        return index < text.Length ? Forward(text, index, KindAt(text, index)) : index;
    }

    public static int PreviousStart(string text, int index)
    {
        index = Backward(text, index, Kind.Space);
        return index > 0 ? Backward(text, index, KindAt(text, Graphemes.Previous(text, index))) : index;
    }

    /// <summary>The word, or the white space, that holds the character at an index.</summary>
    public static (int Start, int End) Around(string text, int index)
    {
        if (text.Length == 0)
            return (0, 0);

        index = Graphemes.Snap(text, Math.Min(index, text.Length - 1));
        Kind kind = KindAt(text, index);
        return (Backward(text, index, kind), Forward(text, index, kind));
    }

    private static int Forward(string text, int index, Kind kind)
    {
        while (index < text.Length && KindAt(text, index) == kind)
            index = Graphemes.Next(text, index);
        return index;
    }

    private static int Backward(string text, int index, Kind kind)
    {
        while (index > 0 && Graphemes.Previous(text, index) is var previous && KindAt(text, previous) == kind)
            index = previous;
        return index;
    }

    private static Kind KindAt(string text, int index)
    {
        Rune.DecodeFromUtf16(text.AsSpan(index), out Rune rune, out _);
        bool joins = rune.Value is '\'' or '’' or '_' && index > 0 && index + 1 < text.Length && char.IsLetterOrDigit(text[index - 1]) && char.IsLetterOrDigit(text[index + 1]);
        return Rune.IsWhiteSpace(rune) ? Kind.Space : joins || Rune.IsLetterOrDigit(rune) ? Kind.Letter : Kind.Sign;
    }
}
