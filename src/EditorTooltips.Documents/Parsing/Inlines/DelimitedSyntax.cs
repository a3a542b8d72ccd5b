using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>Parses and exports a node that <see cref="NodeType.Between"/> declared.</summary>
internal sealed class DelimitedSyntax(string name, string opening, string closing) : IMarkdownExtension
{
    /// <summary>Keeps a line full of openings that nothing closes from costing the square of its length.</summary>
    private const int LongestContent = 1000;

    public string Name => name;

    public string Opening { get; } = Check(opening, nameof(opening));

    public string Closing { get; } = Check(closing, nameof(closing));

    /// <summary>First, so that <c>[[</c> is not taken for the start of a link.</summary>
    public void Setup(MarkdownPipelineBuilder pipeline) => pipeline.InlineParsers.Insert(0, new Parser(this));

    public void Setup(MarkdownPipeline pipeline, IMarkdownRenderer renderer) => renderer.ObjectRenderers.AddIfNotAlready<Renderer>();

    private static string Check(string delimiter, string parameter)
    {
        ArgumentException.ThrowIfNullOrEmpty(delimiter, parameter);
        if (delimiter.Any(char.IsWhiteSpace) || delimiter[0] is '\\' or '`')
            throw new ArgumentException($"The delimiter '{delimiter}' cannot work: it holds white space, or starts an escape or code.", parameter);
        return delimiter;
    }

    /// <returns>Empty if the text does not start with such a node.</returns>
    private ReadOnlySpan<char> ContentAtStartOf(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith(Opening))
            return [];

        ReadOnlySpan<char> rest = text[Opening.Length..];
        int end = rest[..Math.Min(rest.Length, LongestContent + Closing.Length)].IndexOf(Closing);
        ReadOnlySpan<char> content = rest[..Math.Max(0, end)];

        // In "[[a [[b]]" the closing belongs to the nearer opening.
        bool isReopened = text[1..(Opening.Length + content.Length)].Contains(Opening, StringComparison.Ordinal);
        return isReopened || content.Contains('\n') || content.IsWhiteSpace() ? [] : content;
    }

    private sealed class Parser : InlineParser
    {
        private readonly DelimitedSyntax _syntax;

        public Parser(DelimitedSyntax syntax) => (_syntax, OpeningCharacters) = (syntax, [syntax.Opening[0]]);

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            ReadOnlySpan<char> content = _syntax.ContentAtStartOf(slice.AsSpan());
            if (content.IsEmpty)
                return false;

            int length = _syntax.Opening.Length + content.Length + _syntax.Closing.Length;
            processor.Inline = new DelimitedInline(_syntax, content.ToString()) { Span = new SourceSpan(slice.Start, slice.Start + length - 1) };
            slice.Start += length;
            return true;
        }
    }

    private sealed class Renderer : HtmlObjectRenderer<DelimitedInline>
    {
        protected override void Write(HtmlRenderer renderer, DelimitedInline obj) =>
            renderer.Write("<span class=\"").WriteEscape(obj.Syntax.Name).Write("\">").WriteEscape(obj.Content).Write("</span>");
    }
}

internal sealed class DelimitedInline(DelimitedSyntax syntax, string content) : LeafInline
{
    public DelimitedSyntax Syntax => syntax;

    public string Content => content;
}
