namespace EditorTooltips.Documents;

/// <summary>Types and deletes within the text of one paragraph, heading or cell.</summary>
internal static class RichTyping
{
    /// <param name="document">What is edited.</param>
    /// <param name="block">Null on an empty paragraph.</param>
    /// <param name="range">What goes.</param>
    /// <param name="typed">What comes, as it is to be seen.</param>
    /// <param name="caret">Where the caret was.</param>
    /// <param name="waiting">The marks that wait for the next character.</param>
    public static DocumentEdit Replace(
        MarkdownDocument document, SyntaxNode? block, SourceRange range, string typed, int caret, IReadOnlyList<WaitingMark> waiting)
    {
        if (block is not null && (IsInTag(document, range, typed) || (waiting.Count == 0 && IsPlainLetter(block, range, typed))))
            return DocumentEdit.Replace(range, typed);

        RichText before = block is null ? RichText.Empty(document) : RichText.Read(block, caret, caret == range.From ? range.To : range.From);
        (int from, int to) = before.IndicesOf(range);
        Atom[] atoms = [.. RichText.Literal(typed).SkipWhile(atom => TextLayout.IsSpace(atom) && StartsRow(before, from, range))];
        int end = from + atoms.Length;
        RichText text = before.Splice(from, to, atoms, span => Holds(document, span, from, to, range)) with { Original = before.Inline };
        text = WithWaitingMarks(WithoutBreaksInCode(text, from, end), from, end, waiting);

        List<WaitingMark> stillWaiting = StillWaiting(text, end, atoms, waiting);
        Func<InlineSpan, bool> staysIn = atoms.Length > 0 ? _ => true : span => RichText.Grows(span) || span.Node?.Content.Touches(caret) == true;
        return Write(document, before, text, range.From, end, staysIn) with { Waiting = stillWaiting };
    }

    /// <summary>Writes a block's new text. Where it gains or loses its last, the blank lines around it may have to change too.</summary>
    public static DocumentEdit Write(MarkdownDocument document, RichText before, RichText text, int offset, int caretIndex, Func<InlineSpan, bool> staysIn)
    {
        bool changesShape = before.IsEmpty || text.IsEmpty || (text.EndsInBreak && !before.EndsInBreak);
        if (!changesShape || text.Inline.IsCell)
        {
            WrittenText written = text.Spell();
            return new DocumentEdit(written.Changes, TextSelection.Caret(RichText.CaretIn(written, caretIndex, staysIn)));
        }

        var list = BlockList.At(document, offset);
        list.First.Text = text;
        list.Caret = (list.First, caretIndex);
        list.StaysIn = staysIn;
        return list.Write();
    }

    /// <summary>A tag that Rich mode does not know is shown as source, and edited as that.</summary>
    private static bool IsInTag(MarkdownDocument document, SourceRange range, string typed) =>
        !typed.AsSpan().ContainsAny('\n', '\r') && TextBlocks.InlinesAt(document, range.From).Any(node =>
            node.Type == Nodes.HtmlInline && node.From < range.From && range.To < node.Range.To);

    /// <summary>Most keys add a letter or a space to a plain word, which can make no markup and needs no parser to say so.</summary>
    private static bool IsPlainLetter(SyntaxNode block, SourceRange range, string typed)
    {
        SourceRange content = block.Content;
        if (!range.IsEmpty || typed is not [var key] || !(char.IsLetter(key) || key == ' ') || range.From <= content.From || range.From > content.To)
            return false;

        MarkdownDocument document = block.Document;
        ReadOnlySpan<char> before = document.GetText(Math.Max(content.From, range.From - PlainWords.LookBehind), range.From);
        ReadOnlySpan<char> after = document.GetText(range.From, Math.Min(content.To, range.From + PlainWords.LookBehind));
        ReadOnlySpan<char> wordBefore = before.TrimEnd(' ');
        wordBefore = wordBefore[(wordBefore.LastIndexOf(' ') + 1)..];
        ReadOnlySpan<char> wordAfter = after.IndexOf(' ') is >= 0 and int space ? after[..space] : after;

        bool mayBreakLine = key == ' ' && after.TrimStart(' ') is ['\n' or '\r', ..];
        return !PlainWords.MayBeInBrackets(before) && !mayBreakLine && !wordBefore.IsEmpty && IsProse(wordBefore) && IsProse(wordAfter) && char.IsLetter(wordBefore[0]);
    }

    private static bool IsProse(ReadOnlySpan<char> word)
    {
        foreach (char character in word)
        {
            if (!char.IsLetterOrDigit(character) && character is not ('.' or ',' or '\''))
                return false;
        }

        return true;
    }

    /// <summary>No reader sees spaces there, and four of them would make code.</summary>
    private static bool StartsRow(RichText text, int index, SourceRange range)
    {
        bool isInCode = text.Spans.Exists(span => span.Type == Marks.Code && span.Node!.Content.Touches(range.From));
        int previous = index == 0 ? -1 : text.Atoms.FindLastIndex(index - 1, atom => !TextLayout.IsSpace(atom));
        return !isInCode && (previous < 0 || TextLayout.IsEmptyRoom(text.Atoms[previous]));
    }

    /// <summary>Text typed over a selection looks like its first character. A link or code takes it only if it held all the selection.</summary>
    private static bool Holds(MarkdownDocument document, InlineSpan span, int from, int to, SourceRange range)
    {
        if (span.Type == Nodes.HtmlInline)
            return false;
        if (span.Type == TagSpans.Element && from == to)
            return span.From < from && (from < span.To || (from == span.To && document.GetText(range.From, Math.Min(document.Length, range.From + span.Close.Length)) == span.Close));

        return from == to ? span.Node!.Content.Touches(range.From) : span.Covers(from) && (RichText.Grows(span) || to <= span.To);
    }

    private static RichText WithoutBreaksInCode(RichText text, int from, int to)
    {
        foreach (int index in Enumerable.Range(from, to - from).Where(index => text.Atoms[index].Kind == AtomKind.HardBreak))
            text = text with { Inline = text.Inline.Cut(index, index + 1, span => span.IsVerbatim) };
        return text;
    }

    private static RichText WithWaitingMarks(RichText rich, int from, int to, IReadOnlyList<WaitingMark> waiting)
    {
        InlineText text = rich.Inline;
        (from, to) = text.Trim(from, to);

        // Code is marked as a whole or not at all, and the rest of it was not asked for.
        if (text.Widen(from, to) != (from, to))
            return rich;

        foreach (WaitingMark mark in waiting.Where(mark => from < to && mark.Intent != MarkIntent.End).OrderBy(mark => mark.Mark == Marks.Code))
        {
            int previous = text.Trim(0, from).To;
            InlineSpan? extended = mark.Intent == MarkIntent.Extend ? text.Spans.Find(span => span.Type == mark.Mark && span.To == previous) : null;
            text = MarkEdits.Add(text, extended?.From ?? from, to, mark.Mark, default);
        }

        return rich with { Inline = text };
    }

    /// <summary>An emphasis cannot end in a space, so it ends before one, and its mark waits for the next letter.</summary>
    private static List<WaitingMark> StillWaiting(RichText text, int caret, Atom[] typed, IReadOnlyList<WaitingMark> waiting)
    {
        if (caret == 0 || !text.Atoms[caret - 1].IsBlank)
            return typed.Length == 0 ? [.. waiting.Where(mark => mark.Intent == MarkIntent.Start)] : [];

        IEnumerable<InlineSpan> ending = text.Spans.Where(span => span.IsEmphasis && span.Covers(caret - 1) && text.Inline.Trim(span.From, span.To).To < caret);
        bool hasUsedThem = Array.Exists(typed, atom => !atom.IsBlank);
        return
        [
            .. ending.Select(span => new WaitingMark((MarkType)span.Type, MarkIntent.Extend))
                .Concat(waiting.Where(mark => mark.Intent != MarkIntent.End).Select(mark => hasUsedThem ? mark with { Intent = MarkIntent.Extend } : mark))
                .DistinctBy(mark => mark.Mark),
        ];
    }
}
