namespace EditorTooltips.Documents;

/// <summary>Replaces a range so that the spans at its edges keep both their delimiters, or lose both.</summary>
internal static class InlineSplice
{
    /// <param name="document">What is edited.</param>
    /// <param name="range">What goes.</param>
    /// <param name="source">What comes, as Markdown.</param>
    /// <param name="endsBlock">Whether it starts another block, so that spans have to close before it and open again after it.</param>
    /// <param name="guardsNeighbours">Whether a span beside a caret must survive too. Usually not: whoever types <c>_a_b</c> or <c>*.*x</c> means that.</param>
    public static DocumentEdit Replace(MarkdownDocument document, SourceRange range, string source, bool endsBlock, bool guardsNeighbours = false)
    {
        List<SyntaxNode> nodes = [.. TextBlocks.InlinesAt(document, range.From)];
        if (!range.IsEmpty)
            nodes.AddRange(TextBlocks.InlinesAt(document, range.To));
        if (nodes.Count == 0 || nodes.Exists(node => IsSourceEditing(node, range)))
            return DocumentEdit.Replace(range, source);

        bool isMarkup = source.Any(character => "*_`[]<>\\&|\r\n".Contains(character, StringComparison.Ordinal) || document.Schema.Grammar.IsDelimiter(character));
        bool isTypedMarkup = isMarkup && range.IsEmpty && !source.AsSpan().ContainsAny('\r', '\n');
        if (isTypedMarkup || !(guardsNeighbours || nodes.Exists(node => IsAtRisk(node, range, endsBlock))))
            return DocumentEdit.Replace(range, source);

        InlineText text = Join(InlineText.Around(document, range.From), InlineText.Around(document, range.To));
        text.Spans.RemoveAll(span => span.Open.Length == 0 || (!range.IsEmpty && span.Node!.Markup.Any(delimiter => delimiter.Contains(range))));
        (int from, int to) = (text.IndexAt(range.From), text.Atoms.FindLastIndex(atom => atom.Source.From < range.To) + 1);
        to = Math.Max(from, to);
        bool followsAtom = from > 0 ? range.From <= text.Atoms[from - 1].Source.To : range.From == text.Bounds.From;

        // Of a line ending with its prefixes, what is not selected stays.
        List<Atom> before = from < to ? Residue(text.Atoms[from], text.Atoms[from].Source with { To = range.From }) : [];
        List<Atom> after = from < to ? Residue(text.Atoms[to - 1], text.Atoms[to - 1].Source with { From = range.To }) : [];
        List<Atom> inserted = [.. before, .. AtomsOf(source, range.From, isMarkup)];
        int end = from + inserted.Count;
        text = text.Splice(from, to, [.. inserted, .. after], span => span.Node!.Content.Touches(range.From));
        text = endsBlock ? text.Cut(from, end, _ => true) : MendEdges(text, from, end + after.Count);

        WrittenText written = isMarkup ? Spelling.Plain(text) : Spelling.FindOrPlain(text);
        bool opensLine = endsBlock && end < text.Atoms.Count && !text.Atoms[end].IsBlank;
        return new DocumentEdit(written.Changes, TextSelection.Caret((inserted.Count > 0 || followsAtom) && !opensLine ? written.After(end) : written.Before(end)));
    }

    /// <summary>Whether the range is inside markup that shows because it holds the caret, and that is there to be edited.</summary>
    private static bool IsSourceEditing(SyntaxNode node, SourceRange range)
    {
        if (node.Type == Nodes.Escape)
            return range == node.Markup[0];
        if (range.From <= node.From || range.To >= node.Range.To)
            return false;
        if (node.Type is MarkType)
            return range.IsEmpty && !node.Content.Touches(range.From);
        return node.Type == Nodes.Link
            ? range.From > node.Content.To + (range.IsEmpty ? 0 : 1)
            : node.Type != Nodes.Image || node.Content.Contains(range) || range.From > node.Content.To;
    }

    private static bool IsAtRisk(SyntaxNode node, SourceRange range, bool endsBlock)
    {
        if (node.Markup.Count == 0 || node.Type == Nodes.HardBreak)
            return false;
        if (endsBlock && node.Content.Touches(range))
            return true;
        return range.IsEmpty
            ? node.Type is MarkType && node.Type != Marks.Code && (range.From == node.Content.From || range.From == node.Content.To)
            : node.Markup.Any(range.Touches);
    }

    private static InlineText Join(InlineText head, InlineText tail)
    {
        if (head.Bounds.Contains(tail.Bounds) || tail.Bounds.Contains(head.Bounds))
            return (head.Bounds.Contains(tail.Bounds) ? head : tail) with { BlockType = null };

        int count = head.Atoms.Count;
        IEnumerable<InlineSpan> moved = tail.Spans.Select(span => span with { From = span.From + count, To = span.To + count });
        return new InlineText(head.Document, new SourceRange(head.Bounds.From, tail.Bounds.To), null, [.. head.Atoms, .. tail.Atoms], [.. head.Spans, .. moved]);
    }

    private static List<Atom> Residue(Atom atom, SourceRange rest) => atom.IsBlank && !rest.IsEmpty ? [new Atom(rest, " ", AtomKind.Space)] : [];

    /// <summary>Markup is not parsed here: between the whitespace at its edges it is one piece.</summary>
    private static IEnumerable<Atom> AtomsOf(string source, int offset, bool isMarkup)
    {
        if (!isMarkup)
            return Atom.Inserted(source, offset);
        int start = source.Length - source.AsSpan().TrimStart().Length, end = Math.Max(start, source.AsSpan().TrimEnd().Length);
        (string Text, AtomKind Kind)[] pieces = [(source[..start], AtomKind.Space), (source[start..end], AtomKind.Object), (source[end..], AtomKind.Space)];
        return pieces.Where(piece => piece.Text.Length > 0).Select(piece => new Atom(new SourceRange(offset, offset), piece.Text, piece.Kind, piece.Text));
    }

    /// <summary>Moves whitespace out of the emphasis whose edge was edited, and joins spans that now touch.</summary>
    private static InlineText MendEdges(InlineText text, int from, int to)
    {
        bool IsAtEdit(InlineSpan span) => (span.From >= from && span.From <= to) || (span.To >= from && span.To <= to);
        List<InlineSpan> spans = text.Spans.ConvertAll(span => span.IsEmphasis && IsAtEdit(span) ? text.Tightened(span, atStart: true, atEnd: true) : span);
        text = text with { Spans = spans.FindAll(span => span.From < span.To) };
        foreach (InlineSpan left in text.Spans.Where(span => span.Type is MarkType && span.Type != Marks.Code && span.To == to).ToList())
        {
            if (text.Spans.Exists(right => right.Type == left.Type && right.From == to))
                text = text.Merge(left);
        }

        return text;
    }
}
