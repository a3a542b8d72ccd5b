using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Reads the plain text that a spreadsheet copies: a line for each row, and tabs between its cells.</summary>
internal static partial class Spreadsheet
{
    /// <summary>
    /// Null for other text. Without a tab between two values, only a last line ending or a single row tells cells from
    /// lines of prose or indented code.
    /// </summary>
    public static List<List<string>>? Read(string text)
    {
        bool endsRow = text is [.., '\r' or '\n'];
        if (string.IsNullOrWhiteSpace(text) || !(endsRow || text.Contains('\t', StringComparison.Ordinal)))
            return null;

        List<List<string>> rows = [[]];
        foreach (Match cell in Cell().Matches(text.TrimEnd('\r', '\n') + "\n"))
        {
            string unquoted = cell.Groups["quoted"].Value.Replace("\"\"", "\"", StringComparison.Ordinal);
            rows[^1].Add(NeedsQuotes(unquoted) ? unquoted : cell.Groups["whole"].Value);
            if (cell.Groups["end"].Value != "\t")
                rows.Add([]);
        }

        rows.RemoveAt(rows.Count - 1);
        bool hasValuesSideBySide = rows.Exists(row => row.SkipWhile(cell => cell.Length == 0).Skip(1).Any());
        bool isGrid = rows.Count == 1 || (endsRow && rows.TrueForAll(row => row.Count == rows[0].Count));
        return hasValuesSideBySide || isGrid ? rows : null;
    }

    /// <summary>Other cells are copied bare, so quotes around one of those are part of its text.</summary>
    private static bool NeedsQuotes(string value) => value.AsSpan().ContainsAny("\t\r\n\"");

    [GeneratedRegex("""\G(?<whole>"(?<quoted>(?>[^"]+|"")*)"|[^\t\r\n]*)(?<end>\t|\r\n?|\n)""")]
    private static partial Regex Cell();
}
