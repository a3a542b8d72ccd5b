using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

internal static class QuoteLook
{
    private static readonly TextStyle Quoted = new() { Foreground = MarkdownTheme.QuoteForeground };

    public static void Decorate(LineDecorations line, SyntaxNode quote)
    {
        if (line.PrefixOf(quote) is not { } prefix)
            return;

        ThemeResource<IBrush>? alert = AlertLook.ColourOf(quote.Info);
        line.Indent(prefix.Range, line.View.Resolve(MarkdownTheme.QuoteIndent), new Bar(alert ?? MarkdownTheme.QuoteBar));
        if (alert is null)
            line.Style(Quoted);
    }

    private sealed record Bar(ThemeResource<IBrush> Brush) : Ornament
    {
        private const double Width = 3;

        protected override void Draw(DrawingContext context, OrnamentArea area)
        {
            double x = area.IsRightToLeft ? area.Bounds.Right - Width : area.Bounds.Left;
            context.FillRectangle(area.View.Resolve(Brush), area.Bounds.WithX(x).WithWidth(Width));
        }
    }
}
