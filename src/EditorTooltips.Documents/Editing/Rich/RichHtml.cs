namespace EditorTooltips.Documents;

/// <summary>Types and deletes in the text of an HTML block that is drawn. Its tags stay, but for those of a span that loses all its text.</summary>
internal static class RichHtml
{
    public static DocumentEdit Replace(SyntaxNode block, IReadOnlyList<HtmlPart> parts, SourceRange range, string text)
    {
        MarkdownDocument document = block.Document;
        SourceRange shown = ReadmeHtml.TextOf(block) ?? block.Range;
        range = range.Clip(shown with { To = RichCaret.PastClosingTags(document, shown.To, block.Range.To) });
        List<SourceRange> gone = [.. parts.Where(part => Goes(document, part, range)).Select(part => PartOf(part, range))];
        if (text.Length == 0)
            gone.AddRange(EmptiedSpans(document, parts, range, gone));

        int at = OutOfTags(document, parts, range.From);
        string source = Encode(text);
        var changes = new ChangeSet([.. Merged(gone).Select(part => TextEdit.Replace(part, "")), .. Insertion(at, source, gone)]);
        var edit = new DocumentEdit(changes, TextSelection.Caret(changes.Map(at, Bias.Before) + source.Length));
        return edit.Then(document, (changed, caret) => KeepBlock(changed, caret, changes.Map(block.Range.From, Bias.Before), changes.Map(block.Range.To)));
    }

    /// <summary>In a summary or a heading too, the text goes on in a new row.</summary>
    public static DocumentEdit Enter(SyntaxNode block, IReadOnlyList<HtmlPart> parts, int caret) =>
        caret >= ReadmeHtml.TextOf(block)?.To
            ? RichEnter.OpenBeside(block.Document, caret, above: false)
            : Replace(block, parts, new SourceRange(caret, caret), "\n");

    /// <summary>What is seen, and the tags of its pictures. Half of an element would be of no use.</summary>
    public static string Copy(SyntaxNode block, IReadOnlyList<HtmlPart> parts, SourceRange range)
    {
        if (range.Contains(block.Range))
            return block.Document.Text.GetText(range);

        var text = new System.Text.StringBuilder();
        int reached = range.From;
        foreach (HtmlPart part in parts.Where(part => part.Range.Overlaps(range)))
        {
            text.Append(part.Range.From > reached ? block.Document.LineEnding : "");
            text.Append(part.Kind is HtmlPartKind.Replaced or HtmlPartKind.Hidden ? part.Shown : block.Document.Text.GetText(PartOf(part, range)));
            reached = part.Range.To;
        }

        return text.ToString();
    }

    /// <summary>Where a range leaves or enters a drawn block that it holds only a part of.</summary>
    public static int? EdgeWithin(MarkdownDocument document, SourceRange range) =>
        CutBlock(document.LineAt(range.From).Block, range) is { } first ? first.Range.To
        : CutBlock(document.LineAt(range.To).Block, range) is { } last ? last.Range.From
        : null;

    /// <summary>Whether deleting some blocks would leave an element's other tag behind.</summary>
    public static bool SplitsElement(SyntaxNode block, SourceRange deleted) =>
        block.Type == Nodes.HtmlBlock && ReadmeHtml.ElementsIn(block.Document, block.Range).Any(element =>
            element.Close is { } close
            && (block.Range.Contains(element.Open.Range) || block.Range.Contains(close.Range))
            && !deleted.Contains(element.Range));

    /// <summary>A caret that code has put among tags types before them, but stays after a link or code that it has left.</summary>
    private static int OutOfTags(MarkdownDocument document, IReadOnlyList<HtmlPart> parts, int caret)
    {
        foreach (HtmlPart part in parts.Where(part => part.Kind != HtmlPartKind.Text))
        {
            if (part.Range.From < caret && caret < part.Range.To)
                return RichCaret.PastClosingTags(document, part.Range.From, caret);
        }

        return caret;
    }

    private static SyntaxNode? CutBlock(SyntaxNode? block, SourceRange range) =>
        block is not null && block.Range.Overlaps(range) && !range.Contains(block.Range) && ReadmeHtml.PartsOf(block) is not null ? block : null;

    private static bool Goes(MarkdownDocument document, HtmlPart part, SourceRange range)
    {
        bool endsParagraph = part.Shown == "\n" && !document.Text.GetText(part.Range).StartsWith("<br", StringComparison.OrdinalIgnoreCase);
        return part.Kind != HtmlPartKind.Hidden && !endsParagraph && part.Range.Overlaps(range) && !range.IsEmpty;
    }

    private static SourceRange PartOf(HtmlPart part, SourceRange range) => part.Kind == HtmlPartKind.Text ? part.Range.Clip(range) : part.Range;

    private static List<SourceRange> EmptiedSpans(MarkdownDocument document, IReadOnlyList<HtmlPart> parts, SourceRange range, List<SourceRange> gone)
    {
        return [.. ReadmeHtml.ElementsIn(document, range).Where(element => !element.Open.IsBlock && element.Close is not null && IsEmptied(element)).Select(element => element.Range)];

        bool IsEmptied(HtmlElement element) =>
            gone.Exists(element.Content.Contains)
            && parts.Where(part => part.Kind != HtmlPartKind.Hidden && element.Content.Contains(part.Range)).All(part => part.Shown == " " || gone.Contains(part.Range));
    }

    private static IEnumerable<SourceRange> Merged(List<SourceRange> ranges) =>
        ranges.Distinct().Where(range => !ranges.Exists(other => other != range && other.Contains(range)));

    private static IEnumerable<TextEdit> Insertion(int at, string source, List<SourceRange> gone) =>
        source.Length == 0 ? [] : [TextEdit.Insert(gone.Where(range => range.Contains(at)).Select(range => range.From).DefaultIfEmpty(at).Min(), source)];

    private static string Encode(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .ReplaceLineEndings("<br>");

    /// <summary>A line that is left blank would end the block, and the rest of it would be read as Markdown.</summary>
    private static DocumentEdit? KeepBlock(MarkdownDocument document, TextSelection caret, int from, int to)
    {
        SourceLine[] blank = [.. document.LinesIn(new SourceRange(from, to)).Where(line => line.IsBlank && line.Range.To < to)];
        if (blank.Length == 0)
            return null;

        var changes = new ChangeSet(blank.Select(line => new TextEdit(line.Range.From, document.Text.SkipLineEnding(line.Range.To), "")));
        return new DocumentEdit(changes, caret.Map(changes));
    }
}
