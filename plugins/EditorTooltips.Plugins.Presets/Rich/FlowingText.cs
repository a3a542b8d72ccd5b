using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>In Rich mode the lines of a paragraph or heading flow: a soft break is a space, and only a hard one ends the row.</summary>
internal static class FlowingText
{
    public static void Decorate(LineDecorations line, SyntaxNode block)
    {
        MarkdownDocument document = line.Document;
        line.Indent(line.Indentation(), 0);
        if (line.Range.From > block.Content.From && document.Text.LineAt(line.Range.From - 1).To is var above && !EndsRow(document, above))
            line.Join(new SourceRange(above, line.Range.From));

        if (line.Range.To >= block.Content.To)
            HideOpenBreak(line);
        else if (!EndsRow(document, line.Range.To))
            JoinNext(line);
    }

    /// <summary>
    /// Where hidden spaces start. Those before the caret show, since they have just been typed and the next letter
    /// will make them part of the text.
    /// </summary>
    public static int AfterTypedSpaces(this LineDecorations line, int from, int limit)
    {
        int caret = line.View.State.Selection.Head;
        bool isInSpaces = caret > from && caret <= limit && string.IsNullOrWhiteSpace(line.Document.GetText(from, caret));
        return isInSpaces ? caret : from;
    }

    private static SyntaxNode? BreakBefore(MarkdownDocument document, int lineEnd) => lineEnd > 0 && document.Text[lineEnd - 1] is ' ' or '\\' or '>'
        ? document.NodesIn(new SourceRange(lineEnd, lineEnd)).LastOrDefault(node => node.Type == Nodes.HardBreak && node.Range.To == lineEnd)
        : null;

    /// <summary>A tag ends its row by itself, wherever it stands, so the lines around it are still one passage.</summary>
    private static bool EndsRow(MarkdownDocument document, int lineEnd) => BreakBefore(document, lineEnd) is not null && document.Text[lineEnd - 1] != '>';

    private static void JoinNext(LineDecorations line)
    {
        int textEnd = line.Range.To;
        while (textEnd > line.Line.ContentStart && line.Document.Text[textEnd - 1] is ' ' or '\t')
            textEnd--;

        var ending = new SourceRange(line.AfterTypedSpaces(textEnd, line.Range.To), line.LineAfter(line.Range.To)!.Range.From);
        line.Join(ending, BreakBefore(line.Document, textEnd) is null ? " " : "");
    }

    /// <summary>The two spaces of a last hard break, which has only an empty row after it so far.</summary>
    private static void HideOpenBreak(LineDecorations line)
    {
        bool endsInSpace = !line.Range.IsEmpty && line.Document.Text[line.Range.To - 1] == ' ';
        if (endsInSpace && line.LineAfter(line.Range.To) is { } below && RichLines.IsOpenRow(line.Document, below))
            line.Hide(line.Range with { From = line.Range.To - 2 });
    }
}
