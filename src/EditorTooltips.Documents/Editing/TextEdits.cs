using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Typing, deleting and copying that never leave one delimiter of a pair, or one fence of a code block, without the other.</summary>
public static partial class TextEdits
{
    /// <summary>Puts Markdown in place of a range, and the caret after it. An empty text deletes.</summary>
    /// <remarks>A span that loses all its text goes with it. A range within one delimiter takes both, and leaves their text.
    /// A block that loses all its text to a range that runs on takes its marker along.</remarks>
    public static DocumentEdit Replace(MarkdownDocument document, SourceRange range, string text)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(text);
        return TableSplice.PiecesOf(document, range) is [_, ..] pieces ? ReplacePieces(document, pieces, text) : ReplaceOne(document, range, text);
    }

    /// <summary>Like <see cref="Replace"/>, with marks that wait. A space at the end of an emphasis goes outside it, and its mark waits.</summary>
    /// <remarks>Several lines stay in the item, quote, code block or table cell where they start, and a list joins the list that is there.</remarks>
    public static DocumentEdit Type(MarkdownDocument document, SourceRange range, string text, IReadOnlyList<WaitingMark> waiting)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(waiting);
        if (Fences.TypeOver(document, range, text) is { } closed)
            return closed;
        if (text.AsSpan().ContainsAny('\r', '\n') || PastedItems.StartsWithMarker(text))
            return Paste(document, range, text, waiting);
        return text.AsSpan().IsWhiteSpace()
            ? MarkedTyping.Blank(document, range, text, waiting)
            : MarkedTyping.Text(document, range, text, waiting);
    }

    /// <summary>The Markdown of a range. Where it holds one delimiter or fence of a pair, the other is added. Several lines take the markers of the first along.</summary>
    public static string Copy(MarkdownDocument document, SourceRange range)
    {
        ArgumentNullException.ThrowIfNull(document);
        return BalancedCopy.Of(document, range);
    }

    /// <summary>From the last to the first, so that no edit moves the pieces that are still to come. The text goes into the first.</summary>
    private static DocumentEdit ReplacePieces(MarkdownDocument document, List<SourceRange> pieces, string text)
    {
        DocumentEdit edit = DocumentEdit.Select(default);
        for (int i = pieces.Count - 1; i >= 0; i--)
        {
            DocumentEdit next = ReplaceOne(document, pieces[i], i == 0 ? text : "");
            document = document.Apply(next.Changes);
            edit = next with { Changes = edit.Changes.Then(next.Changes) };
        }

        return edit;
    }

    private static DocumentEdit ReplaceOne(MarkdownDocument document, SourceRange range, string text)
    {
        DocumentEdit? afterWholeLines = WholeLines.Remove(document, range)?.Then(document, (rest, left) => Splice(rest, left.Range, text));
        return Seams.Keep(document, afterWholeLines ?? Splice(document, range, text));
    }

    private static DocumentEdit Paste(MarkdownDocument document, SourceRange range, string text, IReadOnlyList<WaitingMark> waiting)
    {
        DocumentEdit emptied = range.IsEmpty ? DocumentEdit.Select(TextSelection.Caret(range.From)) : Replace(document, range, "");
        DocumentEdit asItems = emptied.Then(document, (rest, caret) => PastedItems.Insert(rest, caret.Head, text));
        if (!ReferenceEquals(asItems, emptied))
            return asItems;
        if (!text.AsSpan().ContainsAny('\r', '\n'))
            return MarkedTyping.Text(document, range, text, waiting);

        DocumentEdit shortened = WholeLines.Remove(document, range) ?? DocumentEdit.Select(new TextSelection(range.From, range.To));
        return shortened.Then(document, (rest, selection) => Replace(rest, selection.Range, PastedLines.Fit(rest, selection.Range, text)));
    }

    private static DocumentEdit Splice(MarkdownDocument document, SourceRange range, string text)
    {
        string fences = range.IsEmpty ? "" : FencesToKeep(document, range);
        if (fences.Length == 0)
            return InlineSplice.Replace(document, range, text, endsBlock: StartsBlock().IsMatch(text));
        DocumentEdit edit = InlineSplice.Replace(document, range, text + fences, endsBlock: true);
        return edit with { Selection = TextSelection.Caret(CaretBefore(document.Apply(edit.Changes), edit.Selection.Head, fences)) };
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
