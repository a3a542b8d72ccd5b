namespace EditorTooltips.Documents;

/// <summary>Finds the plainest Markdown for an edited text: what needs a backslash or a tag gets one, and loses it with the need.</summary>
internal static class RichSpelling
{
    /// <summary>How many escapes and tags are asked whether they are still needed. Each costs a parse.</summary>
    private const int MostQuestioned = 8;

    public static WrittenText Find(RichText rich)
    {
        InlineText text = TextLayout.Apply(rich.Inline, rich.Node);
        text = CodeSpans.Fenced(WithPipesEscaped(WithCleanEdges(text)));
        WrittenText kept = Spell(text);
        if (rich.Original is not { } original || WithoutRemedies(text, original) is not { } bare)
            return kept;

        WrittenText respelled = Spell(bare);
        return respelled.Bounds.Length < kept.Bounds.Length && Appearance.IsKept(bare, respelled, withBareLinks: false) ? respelled : kept;
    }

    /// <summary>For a text that is about to move to another place, where whatever it needs there is found anew.</summary>
    public static RichText WithoutStaleRemedies(RichText text) =>
        text.Original is { } original && WithoutRemedies(text.Inline, original) is { } bare ? text with { Inline = bare } : text;

    /// <summary>Moves whitespace out of emphasis, and joins the spans that have come to touch.</summary>
    public static InlineText WithCleanEdges(InlineText text)
    {
        text = text with { Spans = text.Spans.ConvertAll(span => span.IsEmphasis ? Tighten(text, span) : span).FindAll(span => span.From < span.To) };
        while (text.Spans.Find(span => text.Spans.Exists(next => Continues(span, next))) is { } left)
        {
            InlineSpan right = text.Spans.Find(next => Continues(left, next))!;
            text = text with { Spans = [.. text.Spans.Where(span => !ReferenceEquals(span, left) && !ReferenceEquals(span, right)), left.Over(left.From, right.To)] };
        }

        // An emphasis that is no longer marked as changed is never made shorter to suit the flanking rule.
        text = text.Nest();
        return text with { Spans = text.Spans.ConvertAll(span => span.Type == Marks.Code ? span : span with { IsChanged = false }) };
    }

    private static InlineSpan Tighten(InlineText text, InlineSpan span) =>
        text.Atoms[span.From].IsBlank || text.Atoms[span.To - 1].IsBlank ? text.Tightened(span, atStart: true, atEnd: true) : span;

    /// <summary>Spans that touched before the edit were written that way, and stay two.</summary>
    private static bool Continues(InlineSpan left, InlineSpan right)
    {
        if (left.To != right.From || left.Type != right.Type || (left.Node is { } node && node.Range.To == right.Node?.From && node.Document == right.Node.Document))
            return false;

        return RichText.Grows(left) || (left.Type == Nodes.Link && left.Open == "[" && left.Close == right.Close && left.Close is not ("]" or "][]"));
    }

    /// <summary>GitHub takes the backslash off a cell's pipes before it reads anything else, even in code.</summary>
    private static InlineText WithPipesEscaped(InlineText text)
    {
        if (!text.IsCell)
            return text;

        List<Atom> atoms = [.. text.Atoms];
        for (int index = 0; index < atoms.Count; index++)
        {
            bool isBeforePipe = atoms.ElementAtOrDefault(index + 1).Visible == "|" && !text.Spans.Exists(span => span.IsVerbatim && span.Covers(index));
            if (atoms[index] is { Kind: AtomKind.Text } atom && (atom.Visible == "|" || (atom.Visible == "\\" && isBeforePipe)))
                atoms[index] = atom with { Kind = AtomKind.Encoded, Written = "\\" + atom.Visible };
        }

        return text with { Atoms = atoms };
    }

    private static WrittenText Spell(InlineText text) => Spelling.FindExactly(text) ?? Spelling.Plain(text);

    /// <summary>Takes off the escapes and tags that the text needed before the edit. Those that it never needed are someone's own.</summary>
    private static InlineText? WithoutRemedies(InlineText text, InlineText original)
    {
        int edited = Math.Max(0, text.Atoms.Zip(original.Atoms).TakeWhile(pair => pair.First == pair.Second).Count() - 1);
        InlineText bare = text;
        foreach (int index in Enumerable.Range(0, text.Atoms.Count).Where(IsEscape).OrderBy(index => Math.Abs(index - edited)).Take(MostQuestioned))
        {
            int old = original.Atoms.IndexOf(text.Atoms[index]);
            if (old >= 0 && !Works(Unescaped(original, old)))
                bare = Unescaped(bare, index);
        }

        foreach (InlineSpan span in text.Spans.Where(IsStandIn).OrderBy(span => Math.Abs(span.To - edited)).Take(MostQuestioned))
        {
            if (!Works(Untagged(original, span.Node!)))
                bare = Untagged(bare, span.Node!);
        }

        return ReferenceEquals(bare, text) ? null : bare;

        bool IsEscape(int index) =>
            text.Atoms[index] is { Kind: AtomKind.Encoded, Written: null } atom && text.Document.Text[atom.Source.From] == '\\' && !(text.IsCell && atom.Visible is "|" or "\\");
    }

    private static bool IsStandIn(InlineSpan span) =>
        span is { Node: not null, Type: MarkType { Delimiter: not null, HtmlTags: [var tag, ..] } } && span.Open == $"<{tag}>";

    private static bool Works(InlineText text) => Appearance.IsKept(text, Spelling.Plain(text), withBareLinks: false);

    private static InlineText Unescaped(InlineText text, int index)
    {
        List<Atom> atoms = [.. text.Atoms];
        atoms[index] = atoms[index] with { Kind = AtomKind.Text, Written = atoms[index].Visible };
        return text with { Atoms = atoms };
    }

    private static InlineText Untagged(InlineText text, SyntaxNode node)
    {
        string delimiter = ((MarkType)node.Type).Delimiter!;
        return text with { Spans = text.Spans.ConvertAll(span => span.Node == node ? span with { Open = delimiter, Close = delimiter } : span) };
    }
}
