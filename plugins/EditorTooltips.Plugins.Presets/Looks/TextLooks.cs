using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>The looks that need no more than a line or two.</summary>
internal static class TextLooks
{
    public static void Paragraph(LineDecorations line, SyntaxNode paragraph) => line.HideAtRest(line.Indentation());

    public static void DimmedSource(LineDecorations line, SyntaxNode node) => line.Style(node.IsBlock ? line.Range with { From = line.Indentation().From } : node.Range, SpanStyles.DimmedSource);

    public static void Entity(LineDecorations line, SyntaxNode entity)
    {
        if (line.IsRevealed(entity))
            line.Style(entity.Range, TextStyle.Markup);
        else
            line.Replace(entity.Range, entity.Text!.ReplaceLineEndings(" "));
    }

    public static void HardBreak(LineDecorations line, SyntaxNode hardBreak)
    {
        bool breaksRow = hardBreak.Range.To < line.Range.To;
        if (breaksRow && !line.IsRevealed(hardBreak))
            line.Replace(hardBreak.Range, "\n");
        else
            line.HideAtRest(hardBreak.Range);
    }
}
