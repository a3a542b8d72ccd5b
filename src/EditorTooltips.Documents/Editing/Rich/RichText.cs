namespace EditorTooltips.Documents;

/// <summary>
/// A block's text as Rich mode edits it: each atom is one thing that a reader sees, a hard break with its line ending
/// too, and the spaces at the end are there, since someone may be about to go on from them.
/// </summary>
/// <param name="Inline">The atoms and spans.</param>
/// <param name="Node">The block that all of it comes from, if there is one.</param>
internal sealed record RichText(InlineText Inline, SyntaxNode? Node)
{
    public List<Atom> Atoms => Inline.Atoms;

    public List<InlineSpan> Spans => Inline.Spans;

    public int Count => Atoms.Count;

    public bool IsEmpty => Atoms.TrueForAll(TextLayout.IsEmptyRoom);

    public bool EndsInBreak => !IsEmpty && TextLayout.TrailingBreaks(Inline).Any();

    public static RichText Empty(MarkdownDocument document) => new(InlineText.Empty(document, 0), null);

    /// <param name="block">A paragraph, heading or cell.</param>
    /// <param name="caret">Spaces that no reader sees are text as far as they lie between this and the block's own.</param>
    /// <param name="otherEnd">A selection's other end, which may be before such a space too.</param>
    public static RichText Read(SyntaxNode block, int? caret, int? otherEnd = null)
    {
        InlineText text = InlineText.Of(block, pairsTags: true);
        text.Spans.RemoveAll(span => span.IsBareLink);
        text = WithWholeBreaks(text, caret);
        text = WithTrailingRoom(text, block, caret);
        text = WithLeadingRoom(WithLeadingRoom(text, caret), otherEnd);
        if (caret is { } from && from < block.Content.From && text.Document.GetText(from, block.Content.From) == " ")
            text = text.Splice(0, 0, [Atom.Read(" ", from)], _ => false) with { Bounds = text.Bounds with { From = from } };
        return new RichText(text, block);
    }

    /// <summary>Where the caret goes after so many atoms: inside the marks that end there, and outside links and code.</summary>
    public static int CaretIn(WrittenText written, int index, Func<InlineSpan, bool>? staysIn = null)
    {
        staysIn ??= Grows;
        if (index == 0)
            return written.After(0) + written.Spans.TakeWhile(span => span.From == 0 && Grows(span)).Sum(span => span.Open.Length);

        IEnumerable<InlineSpan> left = written.Spans.Where(span => span.To == index).SkipWhile(staysIn);
        return written.After(index) + left.Sum(span => span.Close.Length);
    }

    /// <summary>The space or soft break that a caret in a block stands before or in, if any.</summary>
    public static SourceRange? SpaceAt(SyntaxNode block, int caret)
    {
        RichText text = Read(block, caret);
        Atom next = text.Atoms.ElementAtOrDefault(text.Inline.IndexAt(caret));
        return next.Kind == AtomKind.Space ? next.Source : null;
    }

    public static bool Grows(InlineSpan span) => span.Type is MarkType && span.Type != Marks.Code;

    /// <summary>The atoms that a range has a part of; for a caret, the place between two.</summary>
    public (int From, int To) IndicesOf(SourceRange range)
    {
        int from = Inline.IndexAt(range.From);
        return (from, range.IsEmpty ? from : Math.Max(from, Atoms.FindLastIndex(atom => atom.Source.From < range.To) + 1));
    }

    /// <summary>Puts atoms in place of a stretch. The spans that are picked hold the new ones.</summary>
    public RichText Splice(int from, int to, IEnumerable<Atom> atoms, Func<InlineSpan, bool> holds)
    {
        int offset = from < Count ? Atoms[from].Source.From : Inline.Bounds.To;
        offset = from > 0 && from == to ? Math.Min(offset, Atoms[from - 1].Source.To) : offset;
        List<Atom> added = [.. atoms.Select(atom => atom with { Source = new SourceRange(offset, offset) })];
        InlineText text = Inline with { Spans = Spans.ConvertAll(span => IsEdited(span) ? AsEdited(span) : span) };
        return this with { Inline = text.Splice(from, to, added, holds) };

        bool IsEdited(InlineSpan span) => span.Overlaps(from, to) || (added.Count > 0 && holds(span));
    }

    public RichText Slice(int from, int to) => Splice(to, Count, [], _ => false).Splice(0, from, [], _ => false);

    /// <summary>This text and another after it. The result has no place in the source until it is moved to one.</summary>
    public RichText Then(RichText next)
    {
        IEnumerable<InlineSpan> moved = next.Spans.Select(span => span with { From = span.From + Count, To = span.To + Count });
        return new RichText(Inline with { Atoms = [.. Atoms, .. next.Atoms], Spans = [.. Spans, .. moved] }, Count == 0 ? next.Node : next.Count == 0 ? Node : null);
    }

    /// <summary>The same text, to be written in place of a block's text in another document.</summary>
    public RichText MoveTo(MarkdownDocument document, SourceRange bounds, bool keepsPrefixes)
    {
        SyntaxNode? block = TextBlocks.At(document, bounds.From);
        string newLine = document.LineEnding + (block is null ? "" : RichLines.ContinuationOf(block));
        var nowhere = new SourceRange(bounds.From, bounds.From);
        List<Atom> atoms = Atoms.ConvertAll(atom => atom with { Source = nowhere, Written = Reprefix(atom.Written ?? Inline.Document.Text.GetText(atom.Source)) });
        List<InlineSpan> spans = Spans.ConvertAll(span => span with { Close = Reprefix(span.Close) });
        return new RichText(new InlineText(document, bounds, block?.Type, atoms, spans) { PairsTags = true }, block);

        string Reprefix(string source) => keepsPrefixes ? source : TextLayout.LineStart().Replace(source, newLine);
    }

    /// <summary>The text as it was before the edit, to tell the escapes that the edit made needless from those that always were.</summary>
    public InlineText? Original { get; init; }

    public WrittenText Spell() => RichSpelling.Find(this);

    public static IEnumerable<Atom> Literal(string text)
    {
        foreach (Atom atom in Atom.Inserted(text.Replace("\r\n", "\n", StringComparison.Ordinal), 0))
            yield return atom.Visible is "\n" or "\r" ? TextLayout.NewBreak : atom;
    }

    private static bool IsShortReference(InlineSpan span) => span is { Node.LinkKind: LinkKind.Reference, Close: "]" or "][]" };

    /// <summary>A link whose text was its address or label has to spell that out once the text changes.</summary>
    private static InlineSpan AsEdited(InlineSpan span) => span switch
    {
        _ when IsShortReference(span) => span with { Close = ShortReferences.Closing(span.Node!) },
        { Open: "<", Url: { } url } => span with { Open = "[", Close = LinkSyntax.Closing(url, null, isCell: false) },
        _ when span.Type == Marks.Code => span with { IsChanged = true },
        _ => span,
    };

    private static InlineText WithWholeBreaks(InlineText text, int? caret)
    {
        for (int index = text.Atoms.Count - 2; index >= 0; index--)
        {
            if (text.Atoms[index] is not { Kind: AtomKind.HardBreak } marker || text.Atoms[index + 1].Visible != "\n")
                continue;

            // Spaces that were just typed before a break's own two are text.
            int start = caret is { } typed && typed > marker.Source.From && typed <= marker.Source.To - 2 && text.Document.Text[typed] == ' ' ? typed : marker.Source.From;
            Atom whole = marker with { Source = new SourceRange(start, text.Atoms[index + 1].Source.To) };
            int at = index;
            text = text.Splice(index, index + 2, [.. Spaces(text.Document, marker.Source.From, start), whole], span => span.Covers(at));
        }

        return text;
    }

    /// <summary>A break reaches to the next line's text. With the caret before that line's own spaces, it ends at the caret.</summary>
    private static InlineText WithLeadingRoom(InlineText text, int? caret)
    {
        if (caret is not { } offset || offset >= text.Bounds.To)
            return text;

        // The indent that keeps a line in its item is no text.
        SourceLine line = text.Document.LineAt(offset);
        int from = Math.Max(offset, line.Prefixes.Count == 0 ? offset : line.Prefixes[^1].Range.To);
        int index = text.IndexAt(from);
        Atom atom = text.Atoms.ElementAtOrDefault(index);
        bool isOnNextLine = atom.IsBlank && atom.Written is null && atom.Source.From < line.Range.From;
        if (!isOnNextLine || !text.Document.GetText(from, atom.Source.To).AsSpan().IsBlank())
            return text;

        Atom[] parts = [atom with { Source = atom.Source with { To = from } }, .. Spaces(text.Document, from, atom.Source.To)];
        return text.Splice(index, index + 1, parts, span => span.Covers(index));
    }

    private static InlineText WithTrailingRoom(InlineText text, SyntaxNode block, int? caret)
    {
        MarkdownDocument document = text.Document;
        int from = block.Content.To;
        SourceLine line = document.LineAt(from);
        bool runsToLineEnd = block.Type != Nodes.TableCell && block.Range.To == line.Range.To && document.GetText(from, line.Range.To).AsSpan().IsBlank();
        int to = runsToLineEnd ? line.Range.To : Math.Clamp(caret ?? from, from, Math.Min(block.Range.To, line.Range.To));
        if (!document.GetText(from, to).AsSpan().IsBlank())
            return text;

        SourceLine? row = document.LineAfter(line) is { } below && RichLines.IsOpenRow(document, below) ? below : null;
        text.Atoms.AddRange(Spaces(document, from, row is null ? to : to - 2));
        if (row is not null)
            text.Atoms.Add(TextLayout.NewBreak with { Source = new SourceRange(to - 2, row.Range.To) });
        return text with { Bounds = text.Bounds with { To = row?.Range.To ?? to } };
    }

    private static IEnumerable<Atom> Spaces(MarkdownDocument document, int from, int to) =>
        document.GetText(from, to).Select((space, index) => Atom.Read([space], from + index));
}
