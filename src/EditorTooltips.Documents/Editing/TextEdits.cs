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
    public static DocumentEdit Type(MarkdownDocument document, TextSelection selection, string text, IReadOnlyList<WaitingMark> waiting)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(waiting);
        if (string.IsNullOrWhiteSpace(text))
            return TypeSpace(document, selection, text, waiting);

        DocumentEdit edit = Replace(document, selection.Range, text);
        var unapplied = new List<WaitingMark>();
        foreach (WaitingMark mark in waiting.OrderBy(mark => mark.Mark == Marks.Code))
        {
            DocumentEdit marked = edit.Then(document, (typed, caret) => MarkTyped(typed, caret.Head, text.Length, mark));
            if (ReferenceEquals(marked, edit))
                unapplied.Add(mark);
            edit = marked;
        }

        return edit with { Waiting = unapplied };
    }

    /// <summary>The Markdown of a range. Where it holds one delimiter or fence of a pair, the other is added.</summary>
    public static string Copy(MarkdownDocument document, SourceRange range)
    {
        ArgumentNullException.ThrowIfNull(document);
        (int from, int to, string opening, string closing) = (range.From, range.To, "", "");
        foreach (SyntaxNode node in PairsAround(document, range.From).Where(node => range.To > node.Content.To && range.From < node.Content.To + 1 || range.To >= node.Range.To))
        {
            if (node.IsBlock)
                opening = range.From > node.Markup[0].To && range.From <= node.Content.To ? document.Text.GetText(node.Markup[0]) + document.LineEnding : "";
            else if (from >= node.Content.To && range.To > node.Range.To)
                from = node.Range.To;
            else if (from < node.Content.To)
                (opening, from, to) = (document.GetText(node.From, node.Content.From) + opening, Math.Max(from, node.Content.From), Math.Max(to, node.Range.To));
        }

        foreach (SyntaxNode node in PairsAround(document, range.To).Where(node => range.From < node.Content.From && to < node.Range.To))
        {
            if (node.IsBlock)
                closing = range.From <= node.From && range.To >= node.Content.From ? document.LineEnding + document.Text.GetText(node.Markup[^1]) : "";
            else if (to <= node.Content.From)
                to = Math.Max(from, node.From);
            else
                (closing, from, to) = (closing + document.GetText(node.Content.To, node.Range.To), Math.Min(from, node.From), Math.Min(to, node.Content.To));
        }

        string source = document.GetText(from, Math.Max(from, to));
        int start = opening.EndsWith(document.LineEnding, StringComparison.Ordinal) ? 0 : source.Length - source.TrimStart().Length;
        int end = Math.Max(start, source.TrimEnd().Length);
        return source[..start] + opening + source[start..end] + closing + source[end..];
    }

    /// <summary>The spans and fenced blocks that an offset is strictly inside of, innermost first.</summary>
    private static IEnumerable<SyntaxNode> PairsAround(MarkdownDocument document, int offset) => document.NodesIn(new SourceRange(offset, offset))
        .Where(node => (node.IsFenced || !node.IsBlock) && node.Markup.Count > 1 && node.From < offset && offset < node.Range.To).Reverse();

    private static DocumentEdit TypeSpace(MarkdownDocument document, TextSelection selection, string text, IReadOnlyList<WaitingMark> waiting)
    {
        int caret = selection.Head;
        var left = new List<WaitingMark>();
        foreach (SyntaxNode node in selection.IsEmpty && text.Length > 0 ? PairsAround(document, caret) : [])
        {
            if (node.Type is not MarkType { Delimiter: not null } mark || mark == Marks.Code || node.Content.To != caret)
                break;
            left.Insert(0, new WaitingMark(mark, ExtendsSpan: true));
            caret = node.Range.To;
        }

        return Replace(document, left.Count > 0 ? new SourceRange(caret, caret) : selection.Range, text) with { Waiting = [.. left, .. waiting] };
    }

    private static DocumentEdit? MarkTyped(MarkdownDocument document, int caret, int length, WaitingMark waiting)
    {
        InlineText text = InlineText.Around(document, caret);
        (int from, int to) = text.Select(new SourceRange(caret - length, caret));
        if (from >= to)
            return null;
        int previous = text.Trim(0, from).To;
        if (waiting.ExtendsSpan && text.Spans.Find(span => span.Type == waiting.Mark && span.To == previous) is { } span)
            from = span.From;
        return MarkEdits.KeepCaret(MarkEdits.Add(text, from, to, waiting.Mark, default), caret, followsAtom: true);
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
        for (int lines = LineBreak().Count(fences); lines > 0; lines--)
            caret = document.Text.LineAt(document.Text.LineAt(caret).From - 1).To;
        return caret;
    }

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineBreak();

    // A blank line, or a line that starts with a marker.
    [GeneratedRegex(@"(?>\r\n?|\n)[ \t]*[\r\n#>`*+\d-]")]
    private static partial Regex StartsBlock();
}
