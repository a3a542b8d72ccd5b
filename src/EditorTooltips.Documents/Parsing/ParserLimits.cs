using System.Buffers;

namespace EditorTooltips.Documents;

/// <summary>Past these a block is shown as source, because Markdig's cost grows with their square.</summary>
internal static class ParserLimits
{
    public const int Nesting = 50;
    public const int ParagraphLength = 64 * 1024;
    public const int FrontMatterLength = 16 * 1024;
    public const int Delimiters = 1000;
    public const int InlineNesting = 128;

    private static readonly SearchValues<char> Punctuation = SearchValues.Create("[]*_~=^+`<");

    public static bool IsTooCostly(ReadOnlySpan<char> text)
    {
        if (text.Length <= Delimiters)
            return false;
        if (text.Length > ParagraphLength)
            return true;

        int runs = 0, openBrackets = 0;
        for (int found; (found = text.IndexOfAny(Punctuation)) >= 0;)
        {
            char character = text[found];
            text = text[(found + 1)..];
            if (character == '[')
                openBrackets++;
            else if (character == ']')
                openBrackets = Math.Max(0, openBrackets - 1);
            else if (!text.StartsWith(character))
                runs++;
            if (runs + openBrackets > Delimiters)
                return true;
        }

        return false;
    }
}
