using System.Globalization;
using System.Text;

namespace EditorTooltips.Documents;

/// <summary>What stands beside a delimiter. The start and the end of the text count as a space.</summary>
internal enum Neighbour
{
    Space,
    Punctuation,
    Word,
}

/// <summary>CommonMark's flanking rule: whether a delimiter between two neighbours can open or close a span.</summary>
internal readonly record struct Flanks(Neighbour Before, Neighbour After)
{
    private bool LeadsIntoText => After == Neighbour.Word || (After == Neighbour.Punctuation && Before != Neighbour.Word);

    private bool FollowsText => Before == Neighbour.Word || (Before == Neighbour.Punctuation && After != Neighbour.Word);

    public bool CanOpen(bool withinWord) => LeadsIntoText && (withinWord || !FollowsText || Before == Neighbour.Punctuation);

    public bool CanClose(bool withinWord) => FollowsText && (withinWord || !LeadsIntoText || After == Neighbour.Punctuation);
}

/// <summary>Classifies characters. Symbols such as € are punctuation since CommonMark 0.31, but letters to GitHub.</summary>
internal static class Neighbours
{
    public static Neighbour Before(ReadOnlySpan<char> text, bool followsGitHub)
    {
        Rune.DecodeLastFromUtf16(text, out Rune last, out _);
        return text.IsEmpty ? Neighbour.Space : Of(last, followsGitHub);
    }

    public static Neighbour After(ReadOnlySpan<char> text, bool followsGitHub)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out _);
        return text.IsEmpty ? Neighbour.Space : Of(first, followsGitHub);
    }

    private static Neighbour Of(Rune character, bool followsGitHub)
    {
        if (character.Value is '\t' or '\n' or '\f' or '\r' || Rune.GetUnicodeCategory(character) == UnicodeCategory.SpaceSeparator)
            return Neighbour.Space;
        bool symbolsCount = character.IsAscii || !followsGitHub;
        return Rune.IsPunctuation(character) || (symbolsCount && Rune.IsSymbol(character)) ? Neighbour.Punctuation : Neighbour.Word;
    }
}
