using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Reads the plain text that a spreadsheet copies: a line for each row, and tabs between its cells.</summary>
internal static partial class Spreadsheet
{
    /// <summary>Null if the text has no tabs but those that indent it.</summary>
    public static List<List<string>>? Read(string text)
    {
        if (!text.Contains('\t', StringComparison.Ordinal))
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
        return rows.Exists(row => row.SkipWhile(cell => cell.Length == 0).Skip(1).Any()) ? rows : null;
    }

    /// <summary>Other cells are copied bare, so quotes around one of those are part of its text.</summary>
    private static bool NeedsQuotes(string value) => value.AsSpan().ContainsAny("\t\r\n\"");

    [GeneratedRegex("""\G(?<whole>"(?<quoted>(?>[^"]+|"")*)"|[^\t\r\n]*)(?<end>\t|\r\n?|\n)""")]
    private static partial Regex Cell();
}
