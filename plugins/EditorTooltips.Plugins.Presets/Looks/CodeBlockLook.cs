using Avalonia;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Code and front matter, on a panel. A hidden fence is the panel's padding, so nothing moves when the caret reveals it.</summary>
internal static class CodeBlockLook
{
    private const double RowHeight = 1.55;
    private const double FenceRowHeight = 1.15;

    private static readonly TextStyle Language = new() { Foreground = EditorTheme.Muted, Scale = MarkdownTheme.ScriptScale };
    private static readonly TextStyle Muted = new() { Foreground = EditorTheme.Muted };

    public static void Decorate(LineDecorations line, SyntaxNode block)
    {
        bool isFirst = line.Range.Touches(block.Range.From);
        bool isLast = line.Range.Touches(block.Range.To);
        bool isFence = (isFirst && block.Markup.Count > 0) || (isLast && block.Markup.Count > 1);
        AddPanel(line, isFirst, isLast).Style(TextStyle.Monospace).RowHeight(isFence ? FenceRowHeight : RowHeight);
        _ = line.View.Options.IsRich ? line.Indent(line.Indentation(), 0) : line.HideAtRest(line.Indentation());
        if (!isFence)
        {
            double padding = line.View.Resolve(MarkdownTheme.PanelPadding);
            line.Space(isFirst ? padding : 0, isLast ? padding : 0);
            return;
        }

        SourceRange fence = line.Range with { From = line.Indentation().From };
        line.HideAtRest(fence).Space(isFirst ? 4 : 0, isFirst ? 0 : 4);

        // A block without any line has only its fence to hold the caret.
        bool holdsCaret = isFirst && block.Content.To == block.Markup[0].To;
        if (line.View.Options.IsRich)
            _ = holdsCaret ? line.Indent(fence, 0) : line.SkipCaret();
        if (isFirst && !line.IsRevealed(fence) && block.Info is { Length: > 0 } language)
            line.Draw(new Label(language, Language, Gap: -4));
    }

    public static void DecorateFrontMatter(LineDecorations line, SyntaxNode block) => Decorate(line.Style(Muted), block);

    public static LineDecorations AddPanel(LineDecorations line, bool isFirst, bool isLast)
    {
        double radius = line.View.Resolve(MarkdownTheme.PanelCornerRadius);
        return line.Background(new LineBackground(MarkdownTheme.Panel)
        {
            CornerRadius = new CornerRadius(isFirst ? radius : 0, isLast ? radius : 0),
            Padding = line.View.Resolve(MarkdownTheme.PanelPadding),
        });
    }
}
