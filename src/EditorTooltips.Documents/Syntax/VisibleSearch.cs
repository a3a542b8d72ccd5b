using System.Text;

namespace EditorTooltips.Documents;

/// <summary>Finds text as a reader sees it: across marks and soft breaks, and never in an address or other hidden source.</summary>
public static class VisibleSearch
{
    private const int LongestUnsifted = 10_000;

    /// <summary>The source of each match in the blocks that a range touches, in order. Matches do not overlap.</summary>
    public static IEnumerable<SourceRange> Find(MarkdownDocument document, SourceRange range, string query, StringComparison comparison)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(query);
        return query.Length == 0 ? [] : BlocksToSearch(document, range, query, comparison).SelectMany(block => block.HasInlines
            ? InText(block, query, comparison)
            : InSource(block, range, query, comparison));
    }

    /// <summary>Parsing all of a long document would take a second, so its source is first searched for the query's longest word.</summary>
    private static IEnumerable<SyntaxNode> BlocksToSearch(MarkdownDocument document, SourceRange range, string query, StringComparison comparison)
    {
        string word = query.Split(' ').MaxBy(part => part.Length)!;
        if (range.Length < LongestUnsifted || word.Length == 0)
            return document.BlocksIn(range);

        string source = document.Text.GetText(range);
        return Occurrences(source, word[..1], comparison).Where(at => MayStart(source.AsSpan(at), word, comparison))
            .Concat(Occurrences(source, "&", comparison))
            .Order()
            .SelectMany(at => document.BlocksIn(new SourceRange(at, at).Shift(range.From)))
            .Distinct();
    }

    /// <summary>Whether a source starts with a word, or with a part of it that markup may interrupt.</summary>
    private static bool MayStart(ReadOnlySpan<char> source, string word, StringComparison comparison)
    {
        int length = 1;
        while (length < word.Length && source.StartsWith(word.AsSpan(0, length + 1), comparison))
            length++;
        return length == word.Length || (length < source.Length && (Atom.IsAsciiPunctuation(source[length]) || char.IsSurrogate(source[length])));
    }

    private static IEnumerable<int> Occurrences(string text, string query, StringComparison comparison)
    {
        for (int at = 0; at < text.Length && (at = text.IndexOf(query, at, comparison)) >= 0; at += query.Length)
            yield return at;
    }

    private static IEnumerable<SourceRange> InSource(SyntaxNode block, SourceRange range, string query, StringComparison comparison)
    {
        if (ReadmeHtml.PartsOf(block) is { } parts)
            return InHtml(block.Document, parts, query, comparison);

        bool isShown = block.Type == Nodes.CodeBlock || block.Type == Nodes.Source || (block.Type == Nodes.HtmlBlock && !RichLines.IsComment(block));
        return (isShown ? VisibleText.ContentLines(block, range) : []).SelectMany(line =>
            Occurrences(block.Document.Text.GetText(line.Content), query, comparison).Select(at => new SourceRange(at, at + query.Length).Shift(line.ContentStart)));
    }

    private static IEnumerable<SourceRange> InHtml(MarkdownDocument document, IReadOnlyList<HtmlPart> parts, string query, StringComparison comparison)
    {
        var seen = new StringBuilder();
        var sources = new List<SourceRange>();
        foreach (HtmlPart part in parts)
        {
            bool isText = part.Kind == HtmlPartKind.Text;
            string shown = isText ? document.Text.GetText(part.Range) : part.Kind is HtmlPartKind.Replaced or HtmlPartKind.Hidden ? part.Shown : "\uFFFC";
            seen.Append(shown);
            sources.AddRange(shown.Select((_, index) => isText ? new SourceRange(index, index + 1).Shift(part.Range.From) : part.Range));
        }

        return Occurrences(seen.ToString(), query, comparison).Select(at => new SourceRange(sources[at].From, sources[at + query.Length - 1].To));
    }

    private static IEnumerable<SourceRange> InText(SyntaxNode block, string query, StringComparison comparison)
    {
        // Atoms cost far more than a string does, and most blocks have no match.
        if (VisibleText.Of(block, block.Range) is var text && !text.Contains(query.Split(' ').MaxBy(word => word.Length)!, comparison) && !text.Contains('<', comparison))
            return [];

        var seen = new StringBuilder();
        var sources = new List<SourceRange>();
        List<Atom> atoms = InlineText.Of(block, pairsTags: true).Atoms;
        for (int index = 0; index < atoms.Count; index++)
        {
            Atom atom = atoms[index];
            bool endsLine = TextLayout.IsSpace(atom) && index + 1 < atoms.Count && TextLayout.IsSoftBreak(atoms[index + 1]);
            string shown = endsLine ? "" : atom.Kind is AtomKind.Object or AtomKind.HardBreak ? "\uFFFC" : atom.Visible.ReplaceLineEndings(" ");
            seen.Append(shown);
            sources.AddRange(Enumerable.Repeat(atom.Source, shown.Length));
        }

        return Occurrences(seen.ToString(), query, comparison).Select(at => new SourceRange(sources[at].From, sources[at + query.Length - 1].To));
    }
}
