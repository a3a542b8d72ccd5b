using Markdig;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>A kind of block, or of inline that is not formatting. The built-in ones are in <see cref="Nodes"/>.</summary>
public sealed class NodeType : SyntaxType
{
    /// <summary>Declares a node that a Markdig extension parses, and renders to HTML.</summary>
    /// <param name="name">Unique within a schema.</param>
    /// <param name="extension">Adds the parser, as in <c>builder => builder.UseMathematics()</c>. Only parsers run, not passes over the whole document.</param>
    /// <param name="matches">Recognises the block or inline that it makes, as in <c>parsed => parsed is MathInline</c>.</param>
    public NodeType(string name, Action<MarkdownPipelineBuilder>? extension = null, Func<MarkdownObject, bool>? matches = null)
        : base(name, extension) => Matches = matches;

    internal Func<MarkdownObject, bool>? Matches { get; }
}
