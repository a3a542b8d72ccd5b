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
        if (MayBecomeList(line, heading))
            return;

        if (line.Range.From > content.To)
            line.Style(line.Range, TextStyle.Markup).RowHeight(1);
        else
            StyleText(line, heading);

        var closing = new SourceRange(line.View.Options.IsRich ? line.AfterTypedSpaces(content.To, whole.To) : content.To, whole.To);
        if (content.From > whole.From)
            HideHashes(line, content, closing);
        else if (!line.IsRevealed(heading))
            HideUnderline(line, heading, closing);
    }

    public static TextStyle StyleOf(int level) => Styles[level - 1];

    public static LineDecorations StyleLine(LineDecorations line, int level) => line.Style(StyleOf(level)).RowHeight(RowHeight);

    /// <summary>A lone dash under a line underlines it, but the next key is most likely the space of a list's first item.</summary>
    private static bool MayBecomeList(LineDecorations line, SyntaxNode heading) =>
        !line.View.Options.SourceMode && heading.Markup is [{ Length: 1 } mark] && line.Document.Text[mark.From] == '-' && line.IsRevealed(mark);

    private static void StyleText(LineDecorations line, SyntaxNode heading)
    {
        // More room above than below ties a heading to the text that it names.
        double size = line.View.Resolve(EditorTheme.FontSize);
        bool isAtTop = line.Range.From == 0 || !line.Range.Touches(heading.Range.From);
        double above = isAtTop ? 0 : size * (heading.Level <= 2 ? 1 : 0.5);

        // In Rich mode no one can see whether a blank line follows, so the room below is the same without one.
        bool lacksSpacing = line.View.Options.IsRich && line.LineAfter(line.Document.Text.LineAt(heading.Range.To).To) is { Block: not null };
        StyleLine(line, heading.Level).Space(above, lacksSpacing ? size : 0);
    }

    private static void HideHashes(LineDecorations line, SourceRange content, SourceRange closing)
    {
        line.Indent(line.Indentation() with { To = content.From }, 0);
        bool isOnlySpaces = line.View.Options.IsRich && string.IsNullOrWhiteSpace(line.Document.Text.GetText(closing));
        if (!isOnlySpaces)
            line.HideAtRest(closing);
    }

    private static void HideUnderline(LineDecorations line, SyntaxNode heading, SourceRange closing)
    {
        if (line.View.Options.IsRich && line.Range.From <= heading.Content.To)
            FlowingText.Decorate(line, heading);
        line.Hide(line.Indentation()).Hide(closing);
    }
}
