using System.Text;

namespace EditorTooltips.Documents;

internal enum AtomKind
{
    /// <summary>A character that stands for itself, and may need a backslash to go on doing so.</summary>
    Text,

    /// <summary>An escape or an entity.</summary>
    Encoded,

    /// <summary>A space, or a line ending with the next line's prefixes.</summary>
    Space,

    HardBreak,

    /// <summary>An image, a footnote reference or another inline that has no text to format.</summary>
    Object,
}

/// <summary>The smallest piece of a block's text: delimiters go between atoms, never into one.</summary>
/// <param name="Source">Where it is; empty for one that is being inserted.</param>
/// <param name="Visible">What a reader sees; for an object, its source.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Written">What to write in place of its source, if that changes.</param>
internal readonly record struct Atom(SourceRange Source, string Visible, AtomKind Kind, string? Written = null)
{
    private static readonly string[] Ascii = [.. Enumerable.Range(0, 128).Select(code => ((char)code).ToString())];

    public bool IsBlank => Kind is AtomKind.Space or AtomKind.HardBreak;

    public bool IsEscapable => Kind == AtomKind.Text && IsAsciiPunctuation(Visible[0]);

    public bool IsPunctuation => Kind == AtomKind.Encoded || IsEscapable || (Kind == AtomKind.Text && Rune.IsPunctuation(Rune));

    /// <summary>Such as € or an emoji, which some parsers take for punctuation.</summary>
    public bool IsSymbol => Kind == AtomKind.Text && !Rune.IsAscii && Rune.IsSymbol(Rune);

    public bool IsWordCharacter => Kind is AtomKind.Text or AtomKind.Encoded && (Rune.IsLetterOrDigit(Rune) || Visible == "_"
        || Rune.GetUnicodeCategory(Rune) is System.Globalization.UnicodeCategory.NonSpacingMark or System.Globalization.UnicodeCategory.SpacingCombiningMark);

    private Rune Rune => Rune.TryGetRuneAt(Visible, 0, out Rune rune) ? rune : Rune.ReplacementChar;

    public static bool IsAsciiPunctuation(char character) => character is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(character);

    /// <summary>The character that a text starts with, which lies at an offset.</summary>
    public static Atom Read(ReadOnlySpan<char> text, int offset)
    {
        string visible = text[0] < Ascii.Length ? Ascii[text[0]] : text[..(text.Length > 1 && char.IsSurrogatePair(text[0], text[1]) ? 2 : 1)].ToString();
        return new Atom(new SourceRange(offset, offset + visible.Length), visible, char.IsWhiteSpace(text[0]) ? AtomKind.Space : AtomKind.Text);
    }

    /// <summary>The atoms of a text that is inserted at an offset.</summary>
    public static IEnumerable<Atom> Inserted(string text, int offset)
    {
        for (int i = 0; i < text.Length;)
        {
            Atom atom = Read(text.AsSpan(i), 0);
            i += atom.Visible.Length;
            yield return atom with { Source = new SourceRange(offset, offset), Written = atom.Visible };
        }
    }
}
