using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>A node or mark of the schema, and how it is drawn. Add it to <see cref="EditorSlices.Syntax"/>.</summary>
/// <param name="Type">Its name, its Markdig extension and, for a mark, its delimiters.</param>
/// <param name="Look">Decorates one line of one such node. Outer nodes come first. Default: it shows as plain source.</param>
public sealed record SyntaxSpec(SyntaxType Type, Action<LineDecorations, SyntaxNode>? Look = null)
{
    /// <summary>The usual look of a span: its content in a style, its delimiters shown only while it holds the caret.</summary>
    public static SyntaxSpec Span(SyntaxType type, TextStyle style) => new(type, (line, node) => line.Style(node.Content, style).Markup(node));
}
