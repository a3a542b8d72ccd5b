using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Fits pasted lines to the place where they go.</summary>
internal static partial class PastedLines
{
    public static string Fit(MarkdownDocument document, SourceRange range, string text)
    {
        SourceLine line = document.LineAt(range.From);
        if (range.From < line.ContentStart)
            return text;

        bool isCode = line.Block is { } block && (block.Type == Nodes.CodeBlock || block.Type == Nodes.HtmlBlock);
        if (line.Block?.Type == Nodes.Table)
        {
            // With pipes it is rows, and else the lines of one cell.
            bool isInRow = line.ContentStart < range.From && range.To < line.Range.To;
            return isInRow && !text.Contains('|', StringComparison.Ordinal)
                ? LineBreak().Replace(text.Trim('\r', '\n'), "<br>")
                : text;
        }

        if (!isCode)
            text = WithoutOwnMarkers(document, line, range.From, text);
        if (!isCode && (line.Prefixes.Count == 0 || (line.IsBlank && !line.Prefixes.Any(Quotes.IsQuote))))
            return text;

        // A line that was copied with its ending would leave a bare line in the list.
        bool isInItem = !isCode && line.Prefixes[^1].Node.Type == Nodes.ListItem;
        if (isInItem && range.To == document.Text.LineAt(range.To).To && !text.AsSpan().IsWhiteSpace())
            text = text.TrimEnd('\r', '\n');

        bool isIndented = line.Block is { IsFenced: false } code && code.Type == Nodes.CodeBlock;
        var head = new LineHead(document, line);
        string prefix = head.Continuation() + (isIndented ? head.Indentation : "");
        return LineBreak().Replace(text, ending => ending.Value + (text.AsSpan(ending.Index + ending.Length) switch
        {
            ['>', ..] when !isCode && prefix.StartsWith('>') => "",
            ['\r' or '\n', ..] => prefix.TrimEnd(),
            _ => prefix,
        }));
    }

    /// <summary>Lines that bring their markers along, pasted right after markers, would get them twice.</summary>
    private static string WithoutOwnMarkers(MarkdownDocument document, SourceLine line, int caret, string text)
    {
        if (caret == line.Range.From || caret != line.TextStart)
            return text;

        string markers = document.GetText(line.Range.From, caret);
        return text.StartsWith(markers, StringComparison.Ordinal) ? text[markers.Length..] : text;
    }

    [GeneratedRegex(@"\r\n?|\n")]
    public static partial Regex LineBreak();
}
