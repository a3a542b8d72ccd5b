using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>The looks that need no more than a line or two.</summary>
internal static class TextLooks
{
    public static void Paragraph(LineDecorations line, SyntaxNode paragraph)
    {
        if (line.View.Options.IsRich)
            FlowingText.Decorate(line, paragraph);
        else
            line.HideAtRest(line.Indentation());
    }

    /// <summary>In Rich mode the backslash and its character are one step, so the caret is never between them.</summary>
    public static void Escape(LineDecorations line, SyntaxNode escape) =>
        _ = line.View.Options.IsRich ? line.Replace(escape.Range, escape.Text!) : line.Markup(escape);

    public static void DimmedSource(LineDecorations line, SyntaxNode node) => line.Style(node.IsBlock ? line.Range with { From = line.Indentation().From } : node.Range, SpanStyles.DimmedSource);

    /// <summary>A span with a box, which reaches into the spaces beside it. Those get the wider space of its face.</summary>
    public static Action<LineDecorations, SyntaxNode> Boxed(TextStyle style) => (line, span) =>
    {
        line.Style(span.Content, style).Markup(span);
        foreach (int beside in (ReadOnlySpan<int>)[span.Range.From - 1, span.Range.To])
        {
            if (line.Range.Contains(beside) && line.Document.Text[beside] == ' ')
                line.Style(new SourceRange(beside, beside + 1), TextStyle.Monospace);
        }
    };

    public static void Entity(LineDecorations line, SyntaxNode entity)
    {
        if (line.IsRevealed(entity))
            line.Style(entity.Range, TextStyle.Markup);
        else
            line.Replace(entity.Range, entity.Text!.ReplaceLineEndings(" "));
    }

    public static void HardBreak(LineDecorations line, SyntaxNode hardBreak)
    {
        SourceRange range = hardBreak.Range;
        bool isRich = line.View.Options.IsRich;
        bool breaksRow = isRich ? line.Document.Text[range.From] == '<' : range.To < line.Range.To;
        if (breaksRow && !line.IsRevealed(hardBreak))
            line.Replace(range, "\n");
        else
            line.HideAtRest(isRich ? range with { From = line.AfterTypedSpaces(range.From, range.To - 2) } : range);
    }
}
