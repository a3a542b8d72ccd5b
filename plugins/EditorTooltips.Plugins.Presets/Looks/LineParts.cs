using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>The stretches of a line that several looks ask for.</summary>
internal static class LineParts
{
    public static LinePrefix? PrefixOf(this LineDecorations line, SyntaxNode container)
    {
        foreach (LinePrefix prefix in line.Line.Prefixes)
        {
            if (prefix.Node == container)
                return prefix;
        }

        return null;
    }

    /// <summary>The white space between the prefixes and the content, which Markdown ignores.</summary>
    public static SourceRange Indentation(this LineDecorations line) =>
        new(line.Line.Prefixes is [.., var last] ? last.Range.To : line.Range.From, line.Line.ContentStart);

    /// <summary>The line that follows the one that ends at an offset.</summary>
    public static SourceLine? LineAfter(this LineDecorations line, int lineEnd)
    {
        TextSnapshot text = line.Document.Text;
        if (lineEnd >= text.Length)
            return null;

        bool endsInPair = text[lineEnd] == '\r' && lineEnd + 1 < text.Length && text[lineEnd + 1] == '\n';
        return line.Document.LineAt(lineEnd + (endsInPair ? 2 : 1));
    }

    /// <summary>Hides a range, or dims it while the caret touches it.</summary>
    public static LineDecorations HideAtRest(this LineDecorations line, SourceRange range) =>
        line.IsRevealed(range) ? line.Style(range, TextStyle.Markup) : line.Hide(range);
}
