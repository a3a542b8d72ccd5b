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

    /// <summary>Null unless <see cref="Between"/> made it.</summary>
    internal DelimitedSyntax? Delimiters { get; private init; }

    /// <summary>Whether it has delimiters that edits keep paired.</summary>
    internal bool IsDelimited => Delimiters is not null;

    /// <summary>
    /// Declares an inline node between two delimiters, as in <c>NodeType.Between("wiki", "[[", "]]")</c>. It lies within one line, and
    /// its content is plain text of up to 1,000 characters. It is exported as a <c>span</c> whose class is its name.
    /// </summary>
    /// <exception cref="ArgumentException">A delimiter is empty, holds white space, or starts as code or an escape does.</exception>
    public static NodeType Between(string name, string opening, string closing)
    {
        var syntax = new DelimitedSyntax(name, opening, closing);
        return new NodeType(name, builder => builder.Extensions.Add(syntax), parsed => (parsed as DelimitedInline)?.Syntax == syntax)
        {
            Delimiters = syntax,
        };
    }
}
