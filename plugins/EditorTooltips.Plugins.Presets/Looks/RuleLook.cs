using Avalonia;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

internal static class RuleLook
{
    public static void Decorate(LineDecorations line, SyntaxNode rule)
    {
        SourceRange source = line.Range with { From = line.Indentation().From };
        line.HideAtRest(source);
        if (!line.IsRevealed(source))
            line.Draw(new Rule());
        if (line.View.Options.IsRich)
            line.SelectWhole(rule.Range);
    }

    private sealed record Rule : Ornament
    {
        protected override void Draw(DrawingContext context, OrnamentArea area) => context.FillRectangle(
            area.View.Resolve(MarkdownTheme.Hairline), new Rect(area.FirstRow.X, Math.Round(area.FirstRow.Center.Y), area.FirstRow.Width, 1));
    }
}
