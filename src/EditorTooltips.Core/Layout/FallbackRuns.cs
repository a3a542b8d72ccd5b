using System.Globalization;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>
/// For letters that a font lacks, Avalonia goes on with the fallback face of the run before, whatever its weight or slant.
/// A bold Hebrew word would look like its neighbour. So among several faces, such letters are given theirs here.
/// </summary>
internal static class FallbackRuns
{
    /// <summary>The start of a text, as far as it needs a fallback face or does not.</summary>
    public static TextCharacters FirstOf(ReadOnlyMemory<char> text, TextRunProperties style)
    {
        ReadOnlySpan<char> characters = text.Span;
        Typeface face = style.Typeface;
        GlyphTypeface glyphs = face.GlyphTypeface;
        int end = 0;
        while (end < text.Length && (Has(glyphs, characters[end]) || !char.IsLetter(characters[end])))
            end++;
        if (end > 0)
            return new TextCharacters(text[..end], style);

        if (!FontManager.Current.TryMatchCharacter(characters[0], face.Style, face.Weight, face.Stretch, face.FontFamily, style.CultureInfo, out Typeface fallback))
            return new TextCharacters(text, style);

        while (end < text.Length && (!Has(glyphs, characters[end]) || FollowsItsLetters(characters[end])))
            end++;
        return new TextCharacters(text[..end], WithFace(style, fallback));
    }

    private static bool Has(GlyphTypeface glyphs, char character) => glyphs.CharacterToGlyphMap.ContainsGlyph(character);

    private static bool FollowsItsLetters(char character) =>
        character == ' ' || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format;

    private static GenericTextRunProperties WithFace(TextRunProperties style, Typeface face) => new(
        face,
        style.FontRenderingEmSize,
        style.TextDecorations,
        style.ForegroundBrush,
        baselineAlignment: style.BaselineAlignment,
        fontFeatures: style.FontFeatures);
}
