namespace EditorTooltips.Documents;

/// <summary>
/// Joins copied text to the text at a caret. Each keeps its own formatting, and equal spans that meet become one.
/// </summary>
internal static class CopiedText
{
    /// <summary>The block is a paragraph, heading or cell, or null on an empty paragraph.</summary>
    public static DocumentEdit Insert(MarkdownDocument document, SyntaxNode? block, int caret, RichText pasted)
    {
        RichText before = block is null ? RichText.Empty(document) : RichText.Read(block, caret);
        int from = before.Inline.IndexAt(caret);
        int end = from + pasted.Count;
        RichText text = before.Splice(from, from, pasted.Atoms, IsAround);

        // A link takes in what is pasted into its text, unless that is a link too. So do the marks around it.
        bool bringsLink = pasted.Spans.Exists(span => span.Type == Nodes.Link);
        InlineSpan? link = bringsLink ? null : text.Spans.Find(span => span.Type == Nodes.Link && IsAround(span));
        List<InlineSpan> spans = [.. text.Spans.SelectMany(Parted), .. pasted.Spans.Where(IsNeeded).Select(Placed)];
        text = text with { Inline = text.Inline with { Spans = spans }, Node = block ?? pasted.Node };
        text = Mended(Mended(text, from), end) with { Original = before.Inline };
        return RichTyping.Write(document, before, text, caret, end, RichText.Grows);

        bool IsAround(InlineSpan span) => span.From < from && from < span.To;

        bool TakesIn(InlineSpan span) => link is not null && span.Type != Marks.Code && span.Contains(link);

        InlineSpan[] Parted(InlineSpan span) => !IsAround(span) || TakesIn(span)
            ? [span]
            : [span with { To = from }, span with { From = end }];

        bool IsNeeded(InlineSpan span) => !text.Spans.Exists(outer => outer.Type == span.Type && TakesIn(outer));

        InlineSpan Placed(InlineSpan span) => span with
        {
            From = span.From + from,
            To = span.To + from,
            Close = before.Inline.IsCell ? InlineInsertion.WithEscapedPipes(span.Close) : span.Close,
        };
    }

    public static RichText Join(RichText head, RichText tail) => Mended(head.Then(tail), head.Count);

    /// <summary>Makes one span of each two that were cut apart at an index, outermost first.</summary>
    private static RichText Mended(RichText text, int seam)
    {
        // An emphasis never ends in a space, so its halves may lie either side of one.
        int roomFrom = text.Inline.Trim(0, seam).To;
        int roomTo = text.Inline.Trim(seam, text.Count).From;
        List<InlineSpan> spans = [.. text.Spans];
        foreach (InlineSpan left in text.Spans.Where(EndsAtSeam).OrderBy(span => (span.Type == Marks.Code, span.Depth)))
        {
            InlineSpan? right = spans.Where(span => StartsAtSeam(span) && AreHalves(left, span))
                .MinBy(span => span.Depth);
            if (right is null || (left.Type == Marks.Code && HasDelimiterBetween(left, right)))
                continue;
            spans.Remove(left);
            spans.Remove(right);

            // A half that was written with tags only because of where it was cut leaves the spelling to the other.
            InlineSpan model = right.IsEmphasis && !left.IsEmphasis ? right : left;
            spans.Add(Shortened(model.Over(left.From, right.To), text.Inline));
        }

        return text with { Inline = text.Inline with { Spans = spans } };

        bool HasDelimiterBetween(InlineSpan left, InlineSpan right) =>
            spans.Exists(span => span != left && span != right && (span.To == seam || span.From == seam));

        bool EndsAtSeam(InlineSpan span) =>
            span.To == seam || (span.IsEmphasis && roomFrom <= span.To && span.To < seam);

        bool StartsAtSeam(InlineSpan span) =>
            span.From == seam || (span.IsEmphasis && seam < span.From && span.From <= roomTo);
    }

    private static bool AreHalves(InlineSpan left, InlineSpan right)
    {
        if (left.Type != right.Type)
            return false;
        if (left.To < right.From)
            return left.Open == right.Open && left.Depth == right.Depth;
        if (left.Type is MarkType)
            return true;

        // A formula, a tag or a link that is its own address or label means something else with more text.
        bool staysApart = left.IsVerbatim || left.Close is "]" or "][]";
        return !staysApart && left.Open == right.Open && left.Close == right.Close;
    }

    /// <summary>
    /// A cut writes out the target of <c>[label]</c> and <c>&lt;address&gt;</c>. A whole one needs none.
    /// </summary>
    private static InlineSpan Shortened(InlineSpan span, InlineText text)
    {
        if (span.Type != Nodes.Link)
            return span;
        bool hasOnlyText = text.Atoms[span.From..span.To]
            .TrueForAll(atom => atom.Kind is AtomKind.Text or AtomKind.Space);
        if (!hasOnlyText || text.Spans.Exists(inner => inner.Depth > span.Depth && span.Overlaps(inner.From, inner.To)))
            return span;

        string shown = text.TextOf(span.From, span.To);
        if (span.Close == $"][{shown}]")
            return span with { Close = "]" };
        bool isAddress = span.Close == $"]({shown})" && shown.Split("://") is ["http" or "https", _];
        return isAddress ? span with { Open = "<", Close = ">" } : span;
    }
}
