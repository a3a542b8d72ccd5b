namespace EditorTooltips.Documents;

/// <summary>
/// Puts a paragraph's text into a sentence. Both keep their formatting, in whatever spelling that takes.
/// </summary>
internal static class InlineInsertion
{
    /// <summary>For a fragment that is one paragraph, with the spaces around it.</summary>
    public static DocumentEdit Of(MarkdownDocument document, int caret, Fragment fragment) =>
        fragment.Blocks is [{ HasInlines: true } paragraph]
            ? Of(document, caret, paragraph, fragment.StartsWithSpace, fragment.EndsWithSpace)
            : DocumentEdit.Replace(new SourceRange(caret, caret), string.Join(' ', fragment.AllLines()));

    public static DocumentEdit Of(
        MarkdownDocument document, int caret, SyntaxNode paragraph, bool spaceBefore = false, bool spaceAfter = false)
    {
        InlineText text = InlineText.Around(document, caret);
        InlineText pasted = InlineText.Of(paragraph);
        string newLine = document.LineEnding + new LineHead(document, document.LineAt(caret)).Continuation();
        List<Atom> atoms =
        [
            .. Atom.Inserted(spaceBefore ? " " : "", caret),
            .. pasted.Atoms.Select(atom => Moved(atom, pasted, text, caret, newLine)),
            .. Atom.Inserted(spaceAfter ? " " : "", caret),
        ];

        int from = text.IndexAt(caret);
        int end = from + atoms.Count;
        text.Spans.RemoveAll(span => span.IsBareLink && span.From <= from && from <= span.To);
        text = ShortReferences.Name(text, new SourceRange(caret, caret));
        text = text.Splice(
            from, from, atoms, span => !span.IsVerbatim && span.From < from && span.Node!.Content.Touches(caret));
        foreach (InlineSpan span in pasted.Spans.OrderBy(span => span.Depth))
            text = Add(text, span, from + (spaceBefore ? 1 : 0));
        text = text with
        {
            Spans = text.Spans.ConvertAll(
                span => span.IsEmphasis && span.To == end ? text.Tightened(span, false, atEnd: true) : span),
        };

        WrittenText written = Spelling.Find(text) ?? Spelling.Plain(text);
        int closings = written.Spans.Where(span => span.To == end && span.From >= from).Sum(span => span.Close.Length);
        return new DocumentEdit(written.Changes, TextSelection.Caret(written.After(end) + closings));
    }

    private static Atom Moved(Atom atom, InlineText pasted, InlineText target, int caret, string newLine)
    {
        bool hasOneLine = target.BlockType is not null && target.BlockType != Nodes.Paragraph;
        string source = pasted.Document.Text.GetText(atom.Source);
        string written = atom switch
        {
            { Kind: AtomKind.HardBreak } when hasOneLine => "<br>",
            { Kind: AtomKind.Space, Visible: "\n" } when !hasOneLine => newLine,
            { Kind: AtomKind.Space, Visible: "\n" } =>
                TextBlocks.HardBreakEnding(pasted.Document, atom.Source.From) is null ? " " : "",
            { Kind: not AtomKind.Encoded } when target.IsCell => WithEscapedPipes(source),
            _ => source,
        };
        return atom with { Source = new SourceRange(caret, caret), Written = written };
    }

    private static InlineText Add(InlineText text, InlineSpan span, int shift)
    {
        span = span.Over(span.From + shift, span.To + shift) with
        {
            Depth = span.Depth + ParserLimits.InlineNesting,
            Close = text.IsCell ? WithEscapedPipes(span.Close) : span.Close,
        };
        if (span.Type is MarkType && span.Type != Marks.Code)
            return text.Merge(span);

        // Links never nest, so one that is pasted into another parts it.
        text = span.Type == Nodes.Link ? text.Cut(span.From, span.To, other => other.Type == Nodes.Link) : text;
        return text with { Spans = [.. text.Spans, span] };
    }

    public static string WithEscapedPipes(string source) =>
        source.Replace("\\|", "|", StringComparison.Ordinal).Replace("|", "\\|", StringComparison.Ordinal);
}
