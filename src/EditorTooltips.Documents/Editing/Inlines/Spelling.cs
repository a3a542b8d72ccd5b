namespace EditorTooltips.Documents;

/// <summary>
/// Finds Markdown that a parser reads as a given text. It tries plain delimiters, then ever stronger remedies, and parses each attempt.
/// Of the first set of remedies that works, it keeps only those that are needed.
/// </summary>
internal sealed class Spelling
{
    private readonly InlineText _text;
    private readonly bool _withBareLinks;

    private Spelling(InlineText text, bool withBareLinks) => (_text, _withBareLinks) = (CodeSpans.Joined(text.Nest()), withBareLinks);

    private enum Remedy
    {
        Escape,
        NameReference,
        UseAsterisks,
        LeaveStartOutside,
        LeaveEndOutside,
        UseTags,
    }

    /// <summary>Null if no spelling works.</summary>
    public static WrittenText? Find(InlineText text)
    {
        // Whether an address counts as a link depends on its neighbours, which is not worth refusing an edit for.
        return new Spelling(text, withBareLinks: true).Search(mayEscape: true) ?? new Spelling(text, withBareLinks: false).Search(mayEscape: true);
    }

    /// <summary>For typing and deleting, which add no backslash to what a person wrote and are never refused.</summary>
    public static WrittenText FindOrPlain(InlineText text) => new Spelling(text, withBareLinks: false).Search(mayEscape: false) ?? Plain(text);

    /// <summary>For Rich mode, where what is typed stays text, and an address that it makes may become a link. Null if no spelling works.</summary>
    public static WrittenText? FindExactly(InlineText text) => new Spelling(text, withBareLinks: false).Search(mayEscape: true);

    public static WrittenText Plain(InlineText text) => new Spelling(text, withBareLinks: false).Write([]);

    private WrittenText? Search(bool mayEscape)
    {
        if (Try([]) is { } plain)
            return plain;

        List<(Remedy, int)> escapes = mayEscape ? [.. Escapes(), .. References()] : [];
        List<(Remedy, int)> asterisks = ForSpans(Remedy.UseAsterisks, span => span.Open[0] == '_' && (IsWord(span.From - 1) || IsWord(span.To)));
        List<(Remedy, int)> edges =
        [
            .. ForSpans(Remedy.LeaveStartOutside, span => span.IsChanged && IsWord(span.From - 1) && _text.Atoms[span.From].IsPunctuation),
            .. ForSpans(Remedy.LeaveEndOutside, span => span.IsChanged && IsWord(span.To) && _text.Atoms[span.To - 1].IsPunctuation),
        ];
        List<(Remedy, int)> tags = [.. asterisks, .. ForSpans(Remedy.UseTags, span => span.IsChanged)];
        List<(Remedy, int)>[] stages = [[], asterisks, [.. asterisks, .. edges], tags, [.. tags, .. ForSpans(Remedy.UseTags, span => !span.IsChanged)]];
        foreach (List<(Remedy, int)> stage in stages)
        {
            List<(Remedy, int)> remedies = [.. escapes, .. stage];
            if (Try(remedies) is not null)
            {
                DropNeedless(remedies, 0, remedies.Count);
                return Write(remedies);
            }
        }

        return null;
    }

    /// <summary>Halving makes a long paragraph's many candidates cost few parses. Later remedies are the less welcome, and go first.</summary>
    private void DropNeedless(List<(Remedy, int)> remedies, int from, int to)
    {
        if (Try([.. remedies[..from], .. remedies[to..]]) is not null)
        {
            remedies.RemoveRange(from, to - from);
        }
        else if (to - from > 1)
        {
            DropNeedless(remedies, (from + to) / 2, to);
            DropNeedless(remedies, from, (from + to) / 2);
        }
    }

    private IEnumerable<(Remedy, int)> Escapes() =>
        Enumerable.Range(0, _text.Atoms.Count).Where(i => _text.Atoms[i].IsEscapable && !IsVerbatim(i)).Select(i => (Remedy.Escape, i));

    /// <summary>The references whose text is their label, so that they stop resolving when it gets a delimiter.</summary>
    private IEnumerable<(Remedy, int)> References() => _text.Spans.Index()
        .Where(span => span.Item is { Node.LinkKind: LinkKind.Reference, Close: "]" or "][]" })
        .Select(span => (Remedy.NameReference, span.Index));

    private List<(Remedy, int)> ForSpans(Remedy remedy, Func<InlineSpan, bool> wanted) =>
        [.. _text.Spans.Index().Where(span => span.Item.IsEmphasis && wanted(span.Item)).Select(span => (remedy, span.Index))];

    private bool IsWord(int atom) => atom >= 0 && atom < _text.Atoms.Count && _text.Atoms[atom] is { IsPunctuation: false, IsSymbol: false, Kind: AtomKind.Text };

    private WrittenText? Try(List<(Remedy, int)> remedies)
    {
        WrittenText written = Write(remedies);
        return !written.Spans.Any(DependsOnSymbol) && Appearance.IsKept(_text, written, _withBareLinks) ? written : null;
    }

    /// <summary>GitHub reads <c>**5€**x</c> as bold and newer parsers do not, so we write only what both read alike.</summary>
    private bool DependsOnSymbol(InlineSpan span)
    {
        bool opensOnSymbol = _text.Atoms[span.From].IsSymbol && IsWord(span.From - 1);
        bool closesOnSymbol = _text.Atoms[span.To - 1].IsSymbol && IsWord(span.To);
        return span.IsChanged && span.IsEmphasis && (opensOnSymbol || closesOnSymbol);
    }

    private bool IsVerbatim(int atom) => _text.Spans.Exists(span => span.IsVerbatim && span.Covers(atom));

    private WrittenText Write(List<(Remedy, int)> remedies)
    {
        InlineSpan[] spans = [.. _text.Spans];
        var escaped = new HashSet<int>();
        foreach ((Remedy remedy, int index) in remedies)
        {
            if (remedy == Remedy.Escape)
            {
                escaped.Add(index);
                continue;
            }

            InlineSpan span = spans[index];
            spans[index] = remedy switch
            {
                Remedy.UseAsterisks => span with { Open = span.Open.Replace('_', '*'), Close = span.Close.Replace('_', '*') },
                Remedy.NameReference => span with { Close = ShortReferences.Closing(span.Node!) },
                Remedy.UseTags => span.AsTags(),
                _ => WithoutPunctuation(span, spans, atStart: remedy == Remedy.LeaveStartOutside),
            };
        }

        return new WrittenText(_text, spans, escaped);
    }

    /// <summary>The span less the punctuation at one edge, unless that is all of it or belongs to a span inside it.</summary>
    private InlineSpan WithoutPunctuation(InlineSpan span, InlineSpan[] all, bool atStart)
    {
        int step = atStart ? 1 : -1, atom = atStart ? span.From : span.To - 1;
        while (span.Covers(atom) && (_text.Atoms[atom].IsPunctuation || _text.Atoms[atom].IsBlank) && !all.Any(HoldsInside))
            atom += step;
        return !span.Covers(atom) ? span : atStart ? span with { From = atom } : span with { To = atom + 1 };

        bool HoldsInside(InlineSpan other) =>
            other.Covers(atom) && !ReferenceEquals(other, span) && span.Contains(other) && (!other.Contains(span) || !other.IsEmphasis);
    }
}
