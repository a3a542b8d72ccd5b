namespace EditorTooltips.Documents;

/// <summary>Adds spans to a text and takes them off, so that they still nest.</summary>
internal static class SpanAlgebra
{
    /// <summary>Adds a span, merged with those of its type that it touches. One of them that gives it an edge gives it its spelling too.</summary>
    public static InlineText Merge(this InlineText text, InlineSpan added)
    {
        List<InlineSpan> spans = [.. text.Spans];
        while (spans.FindLastIndex(span => span.Type == added.Type && span.From <= added.To && added.From <= span.To) is >= 0 and int index)
        {
            InlineSpan old = spans[index];
            spans.RemoveAt(index);
            bool givesEdge = old.From <= added.From || old.To >= added.To;
            added = (givesEdge && added.Node is null ? old : added).Over(Math.Min(old.From, added.From), Math.Max(old.To, added.To));
        }

        return text with { Spans = [.. spans, added] };
    }

    /// <summary>Takes a stretch out of the spans that are picked. What is left of them leaves the whitespace at the cut outside.</summary>
    public static InlineText Cut(this InlineText text, int from, int to, Func<InlineSpan, bool> picked)
    {
        var spans = new List<InlineSpan>();
        var remains = new List<InlineSpan>();
        foreach (InlineSpan span in text.Spans)
        {
            if (span.Overlaps(from, to) && picked(span))
                remains.AddRange(Remains(text, span, from, to));
            else
                spans.Add(span);
        }

        // A mark inside itself can be left over the same atoms twice, and two italics would then read as bold.
        return text with { Spans = [.. spans, .. remains.DistinctBy(span => (span.Type, span.From, span.To))] };
    }

    /// <summary>Splits the changed spans where they cross others. A link splits the marks that it crosses instead.</summary>
    public static InlineText Nest(this InlineText text)
    {
        List<InlineSpan> placed = text.Spans.FindAll(span => !span.IsChanged);
        var waiting = new Queue<InlineSpan>(text.Spans.Where(span => span.IsChanged));
        while (waiting.TryDequeue(out InlineSpan? span))
        {
            if (placed.FindIndex(span.Crosses) is not (>= 0 and int index))
            {
                placed.Add(span);
                continue;
            }

            InlineSpan other = placed[index];
            if (IsRigid(span) && !IsRigid(other))
            {
                placed.RemoveAt(index);
                waiting.Enqueue(span);
                (span, other) = (other, span);
            }

            int edge = other.From > span.From ? other.From : other.To;
            foreach (InlineSpan half in Remains(text, span, edge, edge))
                waiting.Enqueue(half);
        }

        return text with { Spans = placed };

        static bool IsRigid(InlineSpan span) => span.IsVerbatim || span.Type == Nodes.Link;
    }

    /// <summary>A span less the whitespace at its edges, but for that of the code or link that it wraps. It may be left empty.</summary>
    public static InlineSpan Tightened(this InlineText text, InlineSpan span, bool atStart, bool atEnd)
    {
        (int from, int to) = (span.From, span.To);
        while (atStart && from < to && IsLoose(from))
            from++;
        while (atEnd && from < to && IsLoose(to - 1))
            to--;
        return span.Over(from, to);

        bool IsLoose(int atom) => text.Atoms[atom].IsBlank && !text.Spans.Exists(inner =>
            inner.Covers(atom) && !inner.IsEmphasis && inner.Type != span.Type && span.Contains(inner) && (inner.IsVerbatim || !inner.Contains(span) || inner.Depth > span.Depth));
    }

    private static IEnumerable<InlineSpan> Remains(InlineText text, InlineSpan span, int from, int to)
    {
        InlineSpan[] sides = [text.Tightened(span.Over(span.From, from), atStart: false, atEnd: true), text.Tightened(span.Over(to, span.To), atStart: true, atEnd: false)];
        return sides.Where(side => side.From < side.To);
    }
}
