namespace EditorTooltips.Documents;

/// <summary>Replaces a range so that the spans at its edges keep both their delimiters, or lose both.</summary>
internal static class InlineSplice
{
    /// <param name="document">What is edited.</param>
    /// <param name="range">What goes.</param>
    /// <param name="source">What comes, as Markdown.</param>
    /// <param name="endsBlock">Whether it starts another block, so that spans have to close before it and open again after it.</param>
    /// <param name="guardsNeighbours">Whether a span beside a caret must survive too. Usually not: whoever types <c>_a_b</c> means that.</param>
    public static DocumentEdit Replace(MarkdownDocument document, SourceRange range, string source, bool endsBlock, bool guardsNeighbours = false)
    {
        List<SyntaxNode> nodes = InlinesAtEdges(document, range);
        bool isMarkup = source.Any(character => IsMarkup(document.Schema, character));
        bool isTypedMarkup = isMarkup && range.IsEmpty && !source.AsSpan().ContainsAny('\r', '\n');
        bool needsCare = guardsNeighbours || nodes.Exists(node => IsAtRisk(node, range, endsBlock));
        if (nodes.Count == 0 || !needsCare || isTypedMarkup || nodes.Exists(node => IsSourceEditing(node, range)))
            return ReplaceAsItStands(nodes, range, source);

        InlineText text = TextAround(document, range);
        (int from, int to) = AtomsIn(text, range);
        bool followsAtom = from > 0 ? range.From <= text.Atoms[from - 1].Source.To : range.From == text.Bounds.From;

        // Of a line ending with its prefixes, what is not selected stays.
        List<Atom> before = from < to ? Residue(text.Atoms[from], text.Atoms[from].Source with { To = range.From }) : [];
        List<Atom> after = from < to ? Residue(text.Atoms[to - 1], text.Atoms[to - 1].Source with { From = range.To }) : [];
        List<Atom> inserted = [.. before, .. AtomsOf(source, range.From, isMarkup)];
        int end = from + inserted.Count;
        text = text.Splice(from, to, [.. inserted, .. after], span => span.Type != Nodes.HtmlInline && span.Node!.Content.Touches(range.From));
        text = MendAutolinks(text, range);
        text = endsBlock ? text.Cut(from, end, _ => true) : MendEdges(text, from, end + after.Count);

        WrittenText written = isMarkup ? Spelling.Plain(text) : Spelling.FindOrPlain(text);
        bool opensLine = endsBlock && end < text.Atoms.Count && !text.Atoms[end].IsBlank;
        bool staysWithTextBefore = (inserted.Count > 0 || followsAtom) && !opensLine;
        return new DocumentEdit(written.Changes, TextSelection.Caret(staysWithTextBefore ? written.After(end) : written.Before(end)));
    }

    private static List<SyntaxNode> InlinesAtEdges(MarkdownDocument document, SourceRange range) => range.IsEmpty
        ? [.. TextBlocks.InlinesAt(document, range.From)]
        : [.. TextBlocks.InlinesAt(document, range.From), .. TextBlocks.InlinesAt(document, range.To)];

    private static bool IsMarkup(Schema schema, char character) =>
        "*_`[]<>\\&|\r\n".Contains(character, StringComparison.Ordinal) || schema.Grammar.IsDelimiter(character);

    /// <summary>The plain replacement. Only a short reference around it needs more, to go on resolving.</summary>
    private static DocumentEdit ReplaceAsItStands(List<SyntaxNode> nodes, SourceRange range, string source)
    {
        DocumentEdit edit = DocumentEdit.Replace(range, source);
        if (nodes.Find(node => ShortReferences.IsShort(node) && node.Content.Contains(range)) is not { } reference)
            return edit;
        var closing = new TextEdit(reference.Content.To, reference.Range.To, ShortReferences.Closing(reference));
        return edit with { Changes = new ChangeSet([.. edit.Changes, closing]) };
    }

    /// <summary>Whether the range is inside markup that shows because it holds the caret, and that is there to be edited.</summary>
    private static bool IsSourceEditing(SyntaxNode node, SourceRange range)
    {
        if (node.Type == Nodes.Escape)
            return range == node.Markup[0];
        if (range.From <= node.From || range.To >= node.Range.To)
            return false;
        if (node.Type is MarkType or NodeType { IsDelimited: true })
            return range.IsEmpty && !node.Content.Touches(range.From);
        if (node.Type == Nodes.Link)
            return range.From > node.Content.To + (range.IsEmpty ? 0 : 1);
        return node.Type != Nodes.Image || node.Content.Contains(range) || range.From > node.Content.To;
    }

    private static bool IsAtRisk(SyntaxNode node, SourceRange range, bool endsBlock)
    {
        if (node.Markup.Count == 0 || node.Type == Nodes.HardBreak)
            return false;
        if (endsBlock && node.Content.Touches(range))
            return true;
        if (!range.IsEmpty)
            return node.Markup.Any(range.Touches) || node.LinkKind == LinkKind.Autolink;
        bool isEmphasis = node.Type is MarkType && node.Type != Marks.Code;
        return isEmphasis && (range.From == node.Content.From || range.From == node.Content.To);
    }

    /// <summary>The blocks at both ends of a range as one text, less the spans that the range takes a delimiter from.</summary>
    private static InlineText TextAround(MarkdownDocument document, SourceRange range)
    {
        InlineText text = Join(InlineText.Around(document, range.From), InlineText.Around(document, range.To));
        text.Spans.RemoveAll(span => span.IsBareLink || IsCutTag(span) || LosesDelimiter(span));
        return ShortReferences.Name(text, range);

        bool IsCutTag(InlineSpan span) => span.Type == Nodes.HtmlInline && span.Node!.Range.Overlaps(range);

        bool LosesDelimiter(InlineSpan span) => !range.IsEmpty && span.Node!.Markup.Any(delimiter => delimiter.Contains(range));
    }

    private static InlineText Join(InlineText head, InlineText tail)
    {
        if (head.Bounds.Contains(tail.Bounds))
            return head with { BlockType = null };
        if (tail.Bounds.Contains(head.Bounds))
            return tail with { BlockType = null };

        int count = head.Atoms.Count;
        IEnumerable<InlineSpan> moved = tail.Spans.Select(span => span with { From = span.From + count, To = span.To + count });
        var bounds = new SourceRange(head.Bounds.From, tail.Bounds.To);
        return new InlineText(head.Document, bounds, null, [.. head.Atoms, .. tail.Atoms], [.. head.Spans, .. moved]);
    }

    private static (int From, int To) AtomsIn(InlineText text, SourceRange range)
    {
        int from = text.IndexAt(range.From);
        int to = text.Atoms.FindLastIndex(atom => atom.Source.From < range.To) + 1;
        return (from, Math.Max(from, to));
    }

    private static List<Atom> Residue(Atom atom, SourceRange rest) =>
        atom.IsBlank && !rest.IsEmpty ? [new Atom(rest, " ", AtomKind.Space)] : [];

    /// <summary>Markup is not parsed here: between the whitespace at its edges it is one piece.</summary>
    private static IEnumerable<Atom> AtomsOf(string source, int offset, bool isMarkup)
    {
        if (!isMarkup)
            return Atom.Inserted(source, offset);

        int start = source.Length - source.AsSpan().TrimStart().Length;
        int end = Math.Max(start, source.AsSpan().TrimEnd().Length);
        Atom[] pieces = [Piece(source[..start], AtomKind.Space), Piece(source[start..end], AtomKind.Object), Piece(source[end..], AtomKind.Space)];
        return pieces.Where(piece => piece.Visible.Length > 0);

        Atom Piece(string text, AtomKind kind) => new(new SourceRange(offset, offset), text, kind, text);
    }

    /// <summary>The text of <c>&lt;address&gt;</c> is its address. Once it is none, the brackets would show, so they go.</summary>
    private static InlineText MendAutolinks(InlineText text, SourceRange range)
    {
        return text with { Spans = [.. text.Spans.Select(span => IsEdited(span) ? Mend(span) : span).OfType<InlineSpan>()] };

        bool IsEdited(InlineSpan span) => span.Node!.LinkKind == LinkKind.Autolink && span.Node.Content.Overlaps(range);

        InlineSpan? Mend(InlineSpan link)
        {
            var alone = MarkdownDocument.Parse($"<{text.TextOf(link.From, link.To)}>", Schema.CommonMark);
            return TextBlocks.InlinesAt(alone, 0).FirstOrDefault() is { LinkKind: LinkKind.Autolink } read ? link with { Url = read.Url } : null;
        }
    }

    /// <summary>Moves whitespace out of the emphasis whose edge was edited, and joins spans that now touch.</summary>
    private static InlineText MendEdges(InlineText text, int from, int to)
    {
        var edited = new SourceRange(from, to);
        List<InlineSpan> spans = text.Spans.ConvertAll(span =>
            span.IsEmphasis && (edited.Touches(span.From) || edited.Touches(span.To)) ? text.Tightened(span, atStart: true, atEnd: true) : span);
        text = text with { Spans = spans.FindAll(span => span.From < span.To) };

        foreach (InlineSpan left in text.Spans.FindAll(span => span.Type is MarkType && span.To == to))
        {
            if (left.Type != Marks.Code && text.Spans.Exists(right => right.Type == left.Type && right.From == to))
                text = text.Merge(left);
        }

        return text;
    }
}
