using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Typing, deleting and copying that never leave one delimiter of a pair, or one fence of a code block, without the other.</summary>
public static partial class TextEdits
{
    /// <summary>Puts Markdown in place of a range, and the caret after it. An empty text deletes.</summary>
    /// <remarks>A span that loses all its text goes with it. A range within one delimiter takes both, and leaves their text.</remarks>
    public static DocumentEdit Replace(MarkdownDocument document, SourceRange range, string text)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(text);
        string fences = range.IsEmpty ? "" : FencesToKeep(document, range);
        DocumentEdit edit = InlineSplice.Replace(document, range, text + fences, endsBlock: fences.Length > 0 || StartsBlock().IsMatch(text));
        return fences.Length == 0 ? edit : edit with { Selection = TextSelection.Caret(CaretBefore(document.Apply(edit.Changes), edit.Selection.Head, fences)) };
    }

    /// <summary>Like <see cref="Replace"/>, with marks that wait. A space at the end of an emphasis goes outside it, and its mark waits.</summary>
    /// <remarks>Several lines stay in the quote, code block or table cell where they start.</remarks>
    public static DocumentEdit Type(MarkdownDocument document, SourceRange range, string text, IReadOnlyList<WaitingMark> waiting)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(waiting);
        return text.AsSpan().ContainsAny('\r', '\n') ? Replace(document, range, PastedLines.Fit(document, range, text))
            : text.AsSpan().IsWhiteSpace() ? MarkedTyping.Blank(document, range, text, waiting)
            : MarkedTyping.Text(document, range, text, waiting);
    }

    /// <summary>The Markdown of a range. Where it holds one delimiter or fence of a pair, the other is added. Several lines take the markers of the first along.</summary>
    public static string Copy(MarkdownDocument document, SourceRange range)
    {
        ArgumentNullException.ThrowIfNull(document);
        return BalancedCopy.Of(document, range);
    }

    /// <summary>The fence lines in a range that runs out of a code block or into one, with the line endings that they need.</summary>
    private static string FencesToKeep(MarkdownDocument document, SourceRange range)
    {
        SourceLine first = document.LineAt(range.From), last = document.LineAt(range.To);
        if (first.Range == last.Range)
            return "";

        var fences = new List<SourceRange>();
        if (first.Block is { IsFenced: true } left && range.From >= left.Markup[0].To && left.Markup is [_, var closing] && range.Contains(closing))
            fences.Add(closing);
        if (last.Block is { IsFenced: true } entered && range.Contains(entered.Markup[0]) && range.To <= entered.Content.To)
            fences.Add(entered.Markup[0]);
        if (fences.Count == 0)
            return "";

        string lines = string.Concat(fences.Select(fence => document.LineEnding + document.Text.GetText(document.Text.LineAt(fence.From))));
        bool endsAtFence = fences[^1].To == range.To;
        return endsAtFence ? lines : lines + document.LineEnding + document.GetText(last.Range.From, Math.Min(range.To, last.ContentStart));
    }

    private static int CaretBefore(MarkdownDocument document, int caret, string fences)
    {
        for (int lines = PastedLines.LineBreak().Count(fences); lines > 0; lines--)
            caret = document.Text.LineAt(document.Text.LineAt(caret).From - 1).To;
        return caret;
    }

    // A blank line, or a line that starts with a marker.
    [GeneratedRegex(@"(?>\r\n?|\n)[ \t]*[\r\n#>`*+\d-]")]
    private static partial Regex StartsBlock();
}
