using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Latex;

/// <summary>How a formula is set off from the text.</summary>
internal enum Delimiter
{
    Dollar,
    DollarAndBacktick,
    TwoDollars,
    Fence,
}

/// <summary>A formula in a document.</summary>
/// <param name="Range">All its source.</param>
/// <param name="Tex">What is between its delimiters, with line feeds and without the prefixes of its lines.</param>
/// <param name="Delimiter">How it is written.</param>
internal sealed record Formula(SourceRange Range, string Tex, Delimiter Delimiter)
{
    public bool IsDisplayed => Delimiter is Delimiter.TwoDollars or Delimiter.Fence;

    /// <summary>The formula that holds all of the selection. A caret may also stand at its edge.</summary>
    public static Formula? At(EditorState state) => Around(state.Document, state.Selection.Range);

    public static Formula? Around(MarkdownDocument document, SourceRange range)
    {
        SyntaxNode? node = document.NodesIn(new SourceRange(range.From, range.From))
            .LastOrDefault(node => IsOne(node) && node.Range.From <= range.From && range.To <= node.Range.To);
        return node is null ? null : Of(node);
    }

    public static Formula Of(SyntaxNode node)
    {
        if (node.Type == MathNodes.Fence)
            return new Formula(node.Range, CodeEdits.GetText(node).ReplaceLineEndings("\n").Trim(), Delimiter.Fence);

        string source = string.Join('\n', LinesOf(node.Document, node.Range));
        Delimiter delimiter = source[1] switch
        {
            '$' => Delimiter.TwoDollars,
            '`' => Delimiter.DollarAndBacktick,
            _ => Delimiter.Dollar,
        };
        string tex = (delimiter == Delimiter.Dollar ? source[1..^1] : source[2..^2]).Trim();

        // GitHub takes the backslash off a cell's pipes before it reads anything else.
        bool isInCell = node.Document.LineAt(node.Range.From).Block?.Type == Nodes.Table;
        return new Formula(node.Range, isInCell ? tex.Replace("\\|", "|", StringComparison.Ordinal) : tex, delimiter);
    }

    private static bool IsOne(SyntaxNode node) => node.Type == MathNodes.Dollars || node.Type == MathNodes.Fence;

    private static IEnumerable<string> LinesOf(MarkdownDocument document, SourceRange range)
    {
        for (int from = range.From; ;)
        {
            int lineEnd = document.Text.LineAt(from).To;
            yield return document.Text.GetText(new SourceRange(from, Math.Min(lineEnd, range.To)));
            if (lineEnd >= range.To)
                yield break;

            bool endsInPair = document.Text[lineEnd] == '\r' && document.Text[lineEnd + 1] == '\n';
            from = document.LineAt(lineEnd + (endsInPair ? 2 : 1)).ContentStart;
        }
    }
}
