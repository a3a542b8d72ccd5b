using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

internal static class HeadingLook
{
    private const double RowHeight = 1.3;

    private static readonly TextStyle[] Styles = [.. MarkdownTheme.HeadingScales.Select(scale => new TextStyle { Scale = scale, FontWeight = FontWeight.SemiBold })];

    public static void Decorate(LineDecorations line, SyntaxNode heading)
    {
        (SourceRange whole, SourceRange content) = (heading.Range, heading.Content);
        if (line.Range.From > content.To)
        {
            line.Style(line.Range, TextStyle.Markup).RowHeight(1);
            return;
        }

        // More room above than below ties a heading to the text that it names.
        double size = line.View.Resolve(EditorTheme.FontSize);
        double above = line.Range.Touches(whole.From) && line.Range.From > 0 ? size * (heading.Level <= 2 ? 1 : 0.5) : 0;
        line.Style(Styles[heading.Level - 1]).RowHeight(RowHeight).Space(above, 0);

        bool isUnderlined = content.From == whole.From;
        var closing = new SourceRange(content.To, whole.To);
        if (!isUnderlined)
            line.Indent(line.Indentation() with { To = content.From }, 0).HideAtRest(closing);
        else if (!line.IsRevealed(heading))
            line.Hide(line.Indentation()).Hide(closing);
    }
}
