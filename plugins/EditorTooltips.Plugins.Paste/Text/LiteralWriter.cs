using System.Text.RegularExpressions;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Writes plain text as Markdown that looks the same, with its line breaks and its indentation.</summary>
internal static partial class LiteralWriter
{
    private const int TabWidth = 4;

    /// <summary>The one kind of space that Markdown keeps at the start of a line.</summary>
    private const string FixedSpace = "&nbsp;";

    /// <summary>A single space before a single line is no indentation: it came along with a word.</summary>
    public static bool IsIndented(string text) =>
        IndentedLine().IsMatch(text) && (text.AsSpan().Trim().ContainsAny('\r', '\n') || text is not [' ', > ' ', ..]);

    public static string Paragraphs(string text, Schema schema)
    {
        IEnumerable<string> paragraphs = BlankLines().Split(text).Where(part => !string.IsNullOrWhiteSpace(part));
        string markdown = BlockWriter.Write([.. paragraphs.Select(part => new Paragraph(RunsOf(part)))], schema);
        return text.EndsWith(' ') && !markdown.Contains('\n', StringComparison.Ordinal) ? markdown + " " : markdown;
    }

    public static string Cell(string text, Schema schema) =>
        new InlineWriter(schema).Write(RunsOf(text.Trim()), Place.Cell);

    private static List<Run> RunsOf(string text)
    {
        var runs = new List<Run>();
        foreach (string line in LineEnding().Split(text.TrimEnd().TrimStart('\r', '\n')))
        {
            if (runs.Count > 0)
                runs.Add(Run.Break);
            runs.Add(new Run(string.Concat(Enumerable.Repeat(FixedSpace, IndentOf(line))), Format.Verbatim));
            runs.Add(new Run(line.Trim()));
        }

        return runs;
    }

    private static int IndentOf(string line) => line
        .TakeWhile(char.IsWhiteSpace)
        .Aggregate(0, (column, space) => space == '\t' ? column + TabWidth - (column % TabWidth) : column + 1);

    [GeneratedRegex(@"(?:^|[\r\n])(?>[^\S\r\n]+)\S")]
    private static partial Regex IndentedLine();

    [GeneratedRegex(@"(?>\r\n?|\n)(?:[^\S\r\n]*(?>\r\n?|\n))+")]
    private static partial Regex BlankLines();

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineEnding();
}
