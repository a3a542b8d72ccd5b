namespace EditorTooltips.Documents;

/// <summary>
/// Most formatting goes on or comes off a few whole words of plain text. Delimiters there can pair only with each other,
/// so no parser has to confirm it, and the rest of the paragraph is not spelled out.
/// </summary>
internal static class PlainWords
{
    /// <summary>How far back a bracket can still be open.</summary>
    public const int LookBehind = 1000;

    /// <summary>Null unless the selection is such words, with no markup around them but that of this mark.</summary>
    public static DocumentEdit? Toggle(MarkdownDocument document, TextSelection selection, MarkType mark)
    {
        SourceLine line = document.LineAt(selection.From);
        bool isEmphasis = mark == Marks.Bold || mark == Marks.Italic || mark == Marks.Strikethrough;
        if (!isEmphasis || line.Block?.Type != Nodes.Paragraph || !line.Content.Contains(selection.Range) || !AreWords(document.Text.GetText(selection.Range)))
            return null;

        string delimiter = mark.Delimiter!;
        var marked = new SourceRange(selection.From - delimiter.Length, selection.To + delimiter.Length);
        return document.NodesIn(selection.Range).Where(node => !node.IsBlock).ToList() switch
        {
            [] when StandsApart(line, selection.Range) && HasRoomFor(line.Block, delimiter) => PutOn(selection, delimiter),
            [var span] when span.Type == mark && span.Content == selection.Range && span.Range == marked && StandsApart(line, marked) => TakeOff(selection, marked),
            _ => null,
        };
    }

    /// <summary>Whether what follows a text could be part of a link's label or address, or of a tag.</summary>
    public static bool MayBeInBrackets(ReadOnlySpan<char> before)
    {
        ReadOnlySpan<char> fromBracket = before[Math.Max(0, before.LastIndexOfAny('[', ']'))..];
        bool isEscaped = before[..^fromBracket.Length].EndsWith('\\');
        bool isInLabel = fromBracket.StartsWith('[') || isEscaped;
        bool isInAddress = fromBracket.StartsWith("](") && !fromBracket.Contains(')');
        bool isInTag = fromBracket.LastIndexOf('<') > fromBracket.LastIndexOf('>');
        return isInLabel || isInAddress || isInTag;
    }

    private static DocumentEdit PutOn(TextSelection words, string delimiter) => new(
        new ChangeSet(TextEdit.Insert(words.From, delimiter), TextEdit.Insert(words.To, delimiter)),
        words.WithRange(words.From + delimiter.Length, words.To + delimiter.Length));

    private static DocumentEdit TakeOff(TextSelection words, SourceRange marked) => new(
        new ChangeSet(new TextEdit(marked.From, words.From, ""), new TextEdit(words.To, marked.To, "")),
        words.WithRange(marked.From, marked.From + words.Length));

    /// <summary>A digit may not come first: without its delimiters, it could number a list.</summary>
    private static bool AreWords(string text) =>
        char.IsLetter(text[0]) && char.IsLetterOrDigit(text[^1]) && text.All(character => character == ' ' || char.IsLetterOrDigit(character));

    /// <summary>Whether there is a space or the line's edge on both sides. A comma or a full stop may come between.</summary>
    private static bool StandsApart(SourceLine line, SourceRange range)
    {
        SyntaxNode paragraph = line.Block!;
        string before = paragraph.Document.GetText(Math.Max(paragraph.From, range.From - LookBehind), range.From);
        string after = paragraph.Document.GetText(range.To, Math.Min(line.Range.To, range.To + 2));
        return (range.From == line.ContentStart || before.EndsWith(' '))
            && after is [] or [' ', ..] or ['.' or ','] or ['.' or ',', ' ']
            && !MayBeInBrackets(before);
    }

    /// <summary>With two more delimiters, a paragraph at the parser's limits would be shown as source.</summary>
    private static bool HasRoomFor(SyntaxNode paragraph, string delimiter) =>
        !ParserLimits.IsTooCostly($"{paragraph.Document.Text.GetText(paragraph.Range)} {delimiter} {delimiter}");
}
