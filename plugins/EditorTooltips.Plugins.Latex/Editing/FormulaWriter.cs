using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Latex;

/// <summary>
/// Writes a formula with the delimiters that were asked for, or else with the next that it reads back from.
/// </summary>
internal static class FormulaWriter
{
    /// <summary>
    /// Puts a formula in place of a range, and the caret after it. Null if no spelling can hold it there.
    /// </summary>
    /// <param name="begin">Starts a transaction, for each attempt.</param>
    /// <param name="range">What goes.</param>
    /// <param name="tex">With line feeds.</param>
    /// <param name="delimiter">The one that is tried first.</param>
    /// <param name="isAlone">Whether the range is a whole block, so that the formula can take several lines.</param>
    public static Transaction? Replace(
        Func<Transaction> begin, SourceRange range, string tex, Delimiter delimiter, bool isAlone)
    {
        MarkdownDocument document = begin().Document;
        bool isInCell = document.LineAt(range.From).Block?.Type == Nodes.Table;
        string newLine = document.LineEnding + ContinuationAt(document, range.From);
        bool wasOneLine = !range.IsEmpty && range.To <= document.Text.LineAt(range.From).To;
        foreach (string spelling in Spellings(tex, delimiter, isAlone, wasOneLine))
        {
            string source = isInCell ? spelling.Replace("|", "\\|", StringComparison.Ordinal) : spelling;
            source = source.Replace("\n", newLine, StringComparison.Ordinal);
            var written = new SourceRange(range.From, range.From + source.Length);
            Transaction attempt = begin().Replace(range.From, range.To, source).Select(written.To);
            if (Formula.Around(attempt.Document, written) is { } read && read.Range == written)
                return attempt;
        }

        return null;
    }

    private static IEnumerable<string> Spellings(string tex, Delimiter delimiter, bool isAlone, bool wasOneLine)
    {
        string line = tex.Replace('\n', ' ');
        if (delimiter == Delimiter.TwoDollars && isAlone)
            yield return wasOneLine && line == tex ? $"$${tex}$$" : $"$$\n{tex}\n$$";
        if (isAlone && delimiter is Delimiter.TwoDollars or Delimiter.Fence)
            yield return $"```math\n{tex}\n```";
        if (delimiter == Delimiter.TwoDollars)
            yield return $"$${line}$$";
        if (delimiter == Delimiter.Dollar)
            yield return $"${line}$";
        yield return $"$`{line}`$";
    }

    /// <summary>What keeps a further line in the quotes and items that an offset is in.</summary>
    private static string ContinuationAt(MarkdownDocument document, int offset)
    {
        string prefixes = document.Text.GetText(new SourceRange(document.Text.LineAt(offset).From, offset));
        return string.Concat(prefixes.Select(character => character is '>' or '\t' ? character : ' '));
    }
}
