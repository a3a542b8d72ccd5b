using System.Buffers;

namespace EditorTooltips.Documents;

/// <summary>Finds where a line needs backslashes to be read as plain text, by asking the parser.</summary>
internal static class LiteralText
{
    private static readonly SearchValues<char> Underline = SearchValues.Create("=-|: \t");

    /// <summary>The index of the character that would keep a line from being a paragraph's, if there is one.</summary>
    public static int? BlockMarkerIn(Schema schema, string line, bool isFirstLine)
    {
        bool IsParagraph(string text) => MarkdownDocument.Parse(text, schema).Blocks.ToList() is [{ Type: var type }] && type == Nodes.Paragraph;
        int index = line.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (index < 0 || !Atom.IsAsciiPunctuation(line[index]))
            return null;

        // After another line it could also underline that, or make it a table's header.
        return IsParagraph(line) && (isFirstLine || line.AsSpan().ContainsAnyExcept(Underline)) ? null : index;
    }

    /// <summary>The indexes of all the characters that could be markup, inline too.</summary>
    public static IEnumerable<int> MarkupIn(Schema schema, string line, bool isFirstLine)
    {
        bool IsMarkup(int i) => line[i] switch
        {
            '_' => i == 0 || i == line.Length - 1 || !char.IsLetterOrDigit(line[i - 1]) || !char.IsLetterOrDigit(line[i + 1]),
            '\\' or '`' or '[' or '<' or '&' => true,
            var other => schema.Grammar.IsDelimiter(other),
        };

        // With a space on both sides, only a backtick or a bracket can still pair up.
        bool StandsAlone(int i) => i > 0 && i < line.Length - 1 && line[i - 1] == ' ' && line[i + 1] == ' ' && line[i] is not ('`' or '[');
        int? marker = BlockMarkerIn(schema, line, isFirstLine);
        return Enumerable.Range(0, line.Length).Where(i => i == marker || (IsMarkup(i) && !StandsAlone(i)));
    }
}
