namespace EditorTooltips.Documents;

/// <summary>Gathers the edits of a block command, and puts a blank line wherever a block would otherwise run into the one before.</summary>
internal sealed class BlockDraft(MarkdownDocument document)
{
    private readonly Dictionary<int, LineHead> _heads = [];
    private readonly List<TextEdit> _edits = [];
    private readonly Dictionary<int, bool> _seams = [];

    public MarkdownDocument Document => document;

    /// <summary>Text that goes after the selection even if that is right at it.</summary>
    public TextEdit? Closing { get; set; }

    public LineHead HeadOf(SourceLine line) =>
        _heads.TryGetValue(line.Range.From, out LineHead? head) ? head : _heads[line.Range.From] = new LineHead(document, line);

    public bool HasHeadAt(int offset) => _heads.Count > 0 && _heads.ContainsKey(document.Text.LineAt(offset).From);

    public void Add(TextEdit edit) => _edits.Add(edit);

    /// <summary>Says that a line has to start a block of its own, and whether it wants a blank line before it even if it does.</summary>
    public void Separate(SourceLine? line, bool always = false)
    {
        if (line is not null)
            _seams[line.Range.From] = always || _seams.GetValueOrDefault(line.Range.From);
    }

    /// <summary>Keeps some lines apart from those before and after them.</summary>
    public void Isolate(SourceLine first, SourceLine last)
    {
        Separate(first);
        if (document.LineAfter(last) is { IsBlank: false } next)
            Separate(next, always: last.IsBlank && next.Prefixes.All(prefix => prefix.Marker.IsEmpty || Quotes.IsQuote(prefix)));
    }

    public DocumentEdit Finish(TextSelection selection)
    {
        selection = selection.WithRange(ContentAt(selection.From), selection.IsEmpty ? ContentAt(selection.To) : Math.Max(selection.To, ContentAt(selection.From)));
        List<TextEdit> edits = [.. _heads.Values.Select(head => head.ToEdit(selection.IsEmpty && head.Line.Range.Touches(selection.Head))).OfType<TextEdit>(), .. _edits];
        var changes = new ChangeSet(edits);
        if (Closing is { } closing)
            selection = selection.WithRange(selection.From, Math.Max(selection.From, Math.Min(selection.To, closing.From)));
        selection = selection.Map(changes);
        changes = Closing is { } last ? new ChangeSet([.. edits, last]) : changes;
        var edit = new DocumentEdit(changes, selection);
        if (_seams.Count == 0)
            return edit;

        // A blank line takes a paragraph out of the item above, and only then does the next item run on from it.
        List<(int Offset, bool Always)> seams = [.. MapSeams(changes)];
        DocumentEdit parted = edit.Then(document, (changed, moved) => Part(changed, moved, seams));
        return parted.Then(document, (changed, moved) => Part(changed, moved, seams));
    }

    /// <summary>Puts in the blank lines that some seams need, and leaves the other seams in the list, where they then are.</summary>
    private static DocumentEdit Part(MarkdownDocument changed, TextSelection selection, List<(int Offset, bool Always)> seams)
    {
        List<(int Offset, TextEdit? BlankLine)> found = seams.ConvertAll(seam => (seam.Offset, BlankLineAt(changed, seam.Offset, seam.Always)));
        var blankLines = new ChangeSet(found.Select(seam => seam.BlankLine).OfType<TextEdit>().Distinct());
        seams.Clear();
        if (!blankLines.IsEmpty)
            seams.AddRange(found.Where(seam => seam.BlankLine is null).Select(seam => (blankLines.Map(seam.Offset), false)));
        return new DocumentEdit(blankLines, selection.Map(blankLines));
    }

    private static TextEdit? BlankLineAt(MarkdownDocument changed, int offset, bool always)
    {
        SourceLine line = changed.LineAt(offset);
        if (changed.LineBefore(line) is not { } previous || (previous.IsBlank && !always))
            return null;
        bool runsOn = line.Block is { } block ? block.From < line.Range.From : line.IsBlank && previous.Block?.Type == Nodes.Paragraph;
        if (!runsOn && !always && previous.Block?.Type != Nodes.LinkDefinition)
            return null;

        string above = new LineHead(changed, previous).Continuation();
        string shared = above[..above.AsSpan().CommonPrefixLength(changed.Text.GetText(line.Range))];
        return TextEdit.Insert(line.Range.From, shared.TrimEnd() + changed.LineEnding);
    }

    /// <summary>In one pass, because after Select All there are as many seams as edits.</summary>
    private IEnumerable<(int Offset, bool Always)> MapSeams(ChangeSet changes)
    {
        int next = 0, shift = 0;
        foreach ((int offset, bool always) in _seams.OrderBy(seam => seam.Key))
        {
            for (; next < changes.Count && changes[next].From < offset; next++)
                shift += changes[next].Growth;
            yield return (offset + shift, always);
        }
    }

    /// <summary>Moves an offset out of the markers that may be rewritten.</summary>
    private int ContentAt(int offset)
    {
        SourceLine line = document.LineAt(offset);
        return Math.Max(offset, line.Block is null ? line.Range.To : line.TextStart);
    }
}
