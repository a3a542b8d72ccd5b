using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Plugins.Latex;

/// <summary>
/// Parses and exports maths between dollars, by the rules that keep <c>$30 to $45</c> text on GitHub.
/// </summary>
internal sealed class DollarSyntax : IMarkdownExtension
{
    /// <summary>Keeps a paragraph full of openings that nothing closes from costing the square of its length.</summary>
    private const int LongestSource = 16 * 1024;

    public void Setup(MarkdownPipelineBuilder pipeline) => pipeline.InlineParsers.AddIfNotAlready<Parser>();

    public void Setup(MarkdownPipeline pipeline, IMarkdownRenderer renderer) =>
        renderer.ObjectRenderers.AddIfNotAlready<Renderer>();

    /// <summary>The length of the formula that a text starts with, or 0.</summary>
    public static int LengthAt(ReadOnlySpan<char> text, char before)
    {
        text = text[..Math.Min(text.Length, LongestSource)];
        if (text.StartsWith("$`"))
            return LengthUntil(text, "`$");
        if (text.StartsWith("$$"))
            return LengthUntil(text, "$$");

        int closing = NextDollar(text);
        if (closing < 0 || char.IsAsciiLetterOrDigit(before))
            return 0;

        ReadOnlySpan<char> content = text[1..closing];
        bool hugsContent = content.Trim().Length == content.Length;
        bool runsIntoWord = closing + 1 < text.Length && char.IsAsciiLetterOrDigit(text[closing + 1]);
        return hugsContent && !runsIntoWord && !content.ContainsAny('\n', '`') ? closing + 1 : 0;
    }

    private static int LengthUntil(ReadOnlySpan<char> text, string closing)
    {
        ReadOnlySpan<char> rest = text[closing.Length..];
        ReadOnlySpan<char> content = rest[..Math.Max(0, rest.IndexOf(closing))];

        // A backtick starts code, in which the closing would only be text.
        bool isFormula = !content.IsWhiteSpace() && content[0] != '$' && !content.Contains('`');
        return isFormula ? content.Length + (2 * closing.Length) : 0;
    }

    private static int NextDollar(ReadOnlySpan<char> text)
    {
        for (int index = 1; index < text.Length; index += text[index] == '\\' ? 2 : 1)
        {
            if (text[index] == '$')
                return index;
        }

        return -1;
    }

    private sealed class Parser : InlineParser
    {
        public Parser() => OpeningCharacters = ['$'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            char before = slice.PeekCharExtra(-1);
            int length = before == '$' && processor.Inline is not DollarInline ? 0 : LengthAt(slice.AsSpan(), before);
            if (length == 0)
                return false;

            string source = slice.AsSpan()[..length].ToString();
            processor.Inline =
                new DollarInline(source) { Span = new SourceSpan(slice.Start, slice.Start + length - 1) };
            slice.Start += length;
            return true;
        }
    }

    /// <summary>With its dollars, it reads as maths on any page, and a script such as MathJax finds it.</summary>
    private sealed class Renderer : HtmlObjectRenderer<DollarInline>
    {
        protected override void Write(HtmlRenderer renderer, DollarInline obj) => renderer
            .Write("<span class=\"math\">")
            .WriteEscape(obj.Source.Replace("`", "", StringComparison.Ordinal))
            .Write("</span>");
    }
}

internal sealed class DollarInline(string source) : LeafInline
{
    public string Source => source;
}
