namespace EditorTooltips.Documents;

/// <summary>
/// The text of one block as a row of atoms, with its formatting as spans over them. An inline edit changes this model, and
/// <see cref="Spelling"/> finds the Markdown for it.
/// </summary>
/// <param name="Document">What it was read from.</param>
/// <param name="Bounds">The source that it stands for. Whatever no atom has of that is delimiters, or deleted.</param>
/// <param name="BlockType">What the block has to stay, if anything.</param>
/// <param name="Atoms">In source order.</param>
/// <param name="Spans">In any order.</param>
internal sealed record InlineText(MarkdownDocument Document, SourceRange Bounds, SyntaxType? BlockType, List<Atom> Atoms, List<InlineSpan> Spans)
{
    /// <summary>Whether tags such as <c>a</c> are the delimiters of a span, as in Rich mode, and not text.</summary>
    public bool PairsTags { get; init; }

    public bool IsCell => BlockType == Nodes.TableCell;

    public static InlineText Empty(MarkdownDocument document, int offset) => new(document, new SourceRange(offset, offset), null, [], []);

    public static InlineText Of(SyntaxNode block, bool pairsTags = false)
    {
        var text = new InlineText(block.Document, block.Content, block.Type, new List<Atom>(block.Content.Length), []) { PairsTags = pairsTags };
        text.Read(block, [.. block.TextLines.Select(line => line.From)], 0);
        return text;
    }

    /// <summary>The block at an offset, with the spaces between its text and the offset. Empty where there is no such block.</summary>
    public static InlineText Around(MarkdownDocument document, int offset)
    {
        if (TextBlocks.At(document, offset) is not { } block)
            return Empty(document, offset);
        var bounds = new SourceRange(Math.Min(offset, block.Content.From), Math.Max(offset, block.Content.To));
        string before = document.GetText(bounds.From, block.Content.From), after = document.GetText(block.Content.To, bounds.To);
        if (!(before + after).AsSpan().IsBlank())
            return Empty(document, offset);

        InlineText text = Of(block);
        text.Atoms.InsertRange(0, before.Select((space, i) => Atom.Read([space], bounds.From + i)));
        text.Atoms.AddRange(after.Select((space, i) => Atom.Read([space], block.Content.To + i)));
        return text with { Bounds = bounds, Spans = text.Spans.ConvertAll(span => span with { From = span.From + before.Length, To = span.To + before.Length }) };
    }

    /// <summary>How many atoms end at or before an offset.</summary>
    public int IndexAt(int offset) => Atoms.FindIndex(atom => atom.Source.To > offset) is >= 0 and int index ? index : Atoms.Count;

    /// <summary>The atoms that a range has a part of, without the whitespace at its edges.</summary>
    public (int From, int To) Select(SourceRange range) => Trim(IndexAt(range.From), Atoms.FindLastIndex(atom => atom.Source.From < range.To) + 1);

    public (int From, int To) Trim(int from, int to)
    {
        while (from < to && Atoms[from].IsBlank)
            from++;
        while (from < to && Atoms[to - 1].IsBlank)
            to--;
        return (from, to);
    }

    /// <summary>Widens a stretch so that neither edge is inside a verbatim span, other than one of a type.</summary>
    public (int From, int To) Widen(int from, int to, SyntaxType? except = null)
    {
        foreach (InlineSpan span in Spans.Where(span => span.IsVerbatim && span.Type != except && span.Overlaps(from, to)))
            (from, to) = (Math.Min(from, span.From), Math.Max(to, span.To));
        return (from, to);
    }

    /// <summary>Whether all atoms of a stretch, whitespace aside, are in spans of a type.</summary>
    public bool Has(SyntaxType type, int from, int to)
    {
        List<InlineSpan> spans = Spans.FindAll(span => span.Type == type);
        return Enumerable.Range(from, to - from).All(i => Atoms[i].IsBlank || spans.Exists(span => span.Covers(i)));
    }

    public string TextOf(int from, int to) => string.Concat(Atoms[from..to].Select(atom => atom.Visible));

    /// <summary>Puts atoms in place of a stretch. The spans that are picked hold the new atoms; others shrink, or go if nothing is left.</summary>
    public InlineText Splice(int from, int to, IReadOnlyList<Atom> atoms, Func<InlineSpan, bool> holds)
    {
        int end = from + atoms.Count;
        InlineSpan Move(InlineSpan span) => span with
        {
            From = span.From < from ? span.From : holds(span) ? from : Math.Max(span.From, to) - to + end,
            To = span.To > to ? span.To - to + end : holds(span) ? end : Math.Min(span.To, from),
        };

        return this with { Atoms = [.. Atoms[..from], .. atoms, .. Atoms[to..]], Spans = [.. Spans.Select(Move).Where(span => span.From < span.To)] };
    }

    private void Read(SyntaxNode parent, int[] lineStarts, int depth)
    {
        TagSpans? tags = PairsTags ? TagSpans.Of(parent, this) : null;
        foreach ((SyntaxNode? child, SourceRange range) in VisibleText.Parts(parent, parent.Range))
        {
            if (tags?.TryRead(range, ref depth) == true)
                continue;

            if (child is null)
            {
                ReadPlain(range, lineStarts);
            }
            else if (child.Type == Nodes.Escape || child.Type == Nodes.Entity)
            {
                Atoms.Add(new Atom(range, child.Text!, AtomKind.Encoded));
            }
            else if (child.Type == Nodes.HardBreak)
            {
                Atoms.Add(new Atom(range, "", AtomKind.HardBreak));
            }
            else if ((child.Type is MarkType or NodeType { IsDelimited: true } || child.Type == Nodes.Link || child.Type == Nodes.HtmlInline) && !child.Content.IsEmpty)
            {
                int from = Atoms.Count;
                Read(child, lineStarts, depth + 1);
                string open = Document.GetText(range.From, child.Content.From), close = Document.GetText(child.Content.To, range.To);
                Spans.Add(new InlineSpan(child.Type, from, Atoms.Count, open, close) { Depth = depth, Node = child, Url = child.Url, Title = child.Title });
            }
            else
            {
                Atoms.Add(new Atom(range, Document.Text.GetText(range), AtomKind.Object));
            }
        }
    }

    private void ReadPlain(SourceRange range, int[] lineStarts)
    {
        string source = Document.Text.GetText(range);
        for (int offset = range.From; offset < range.To; offset = Atoms[^1].Source.To)
        {
            Atom atom = Atom.Read(source.AsSpan(offset - range.From), offset);
            if (atom.Visible is "\r" or "\n")
            {
                int next = Array.BinarySearch(lineStarts, offset + 1);
                atom = atom with { Source = new SourceRange(offset, lineStarts[next < 0 ? ~next : next]), Visible = "\n" };
            }

            Atoms.Add(atom);
        }
    }
}
