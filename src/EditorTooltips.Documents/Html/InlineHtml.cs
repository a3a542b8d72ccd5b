using System.Globalization;
using System.Text;
using Markdig;
using Markdig.Renderers;

namespace EditorTooltips.Documents;

/// <summary>Writes the inlines of blocks, as far as they lie in a range.</summary>
internal sealed class InlineHtml(StringBuilder html)
{
    private readonly Dictionary<string, int> _numbers = [];
    private MarkdownPipeline? _extensions;

    /// <summary>The labels of the footnotes referred to so far, in the order of their numbers.</summary>
    public List<string> Footnotes { get; } = [];

    public void Write(SyntaxNode parent, SourceRange range)
    {
        foreach ((SyntaxNode? child, SourceRange part) in VisibleText.Parts(parent, range))
        {
            if (child is null)
                html.AppendEscaped(VisibleText.Plain(parent, part));
            else
                WriteNode(child, range);
        }
    }

    /// <summary>What a plugin's Markdig extension makes of its node's source, under the same rules for raw HTML and addresses.</summary>
    public string Render(SyntaxNode node, string source)
    {
        _extensions ??= node.Document.Schema.Grammar.Extend(new MarkdownPipelineBuilder()).DisableHtml().Build();
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var renderer = new HtmlRenderer(text) { ImplicitParagraph = !node.IsBlock, LinkRewriter = url => HtmlText.SafeAddress(url, isImage: false) ?? "" };
        _extensions.Setup(renderer);
        renderer.Render(Markdown.Parse(source, _extensions));
        return text.ToString();
    }

    private void WriteNode(SyntaxNode node, SourceRange range)
    {
        if (node.Type is MarkType mark)
        {
            string tag = TagOf(node, mark);
            html.Append('<').Append(tag).AppendAttribute("class", tag == "span" ? mark.Name : null).Append('>');
            Write(node, range);
            html.Append("</").Append(tag).Append('>');
        }
        else if (node.Type == Nodes.Link)
        {
            html.Append("<a").AppendAttribute("href", HtmlText.SafeAddress(node.Url!, isImage: false)).AppendAttribute("title", node.Title).Append('>');
            Write(node, range);
            html.Append("</a>");
        }
        else if (node.Type == Nodes.Image)
        {
            html.Append("<img").AppendAttribute("src", HtmlText.SafeAddress(node.Url!, isImage: true))
                .AppendAttribute("alt", node.Text).AppendAttribute("title", node.Title).Append(" />");
        }
        else if (node.Type == Nodes.FootnoteReference)
        {
            WriteFootnoteReference(node.Info!);
        }
        else if (node.Type == Nodes.HardBreak)
        {
            html.Append("<br />");
        }
        else if (node.Type is NodeType { Matches: not null })
        {
            html.Append(Render(node, VisibleText.Plain(node, node.Range)));
        }
        else
        {
            html.AppendEscaped(node.Text ?? VisibleText.Of(node, range));
        }
    }

    private static string TagOf(SyntaxNode node, MarkType mark)
    {
        if (mark == Marks.Code)
            return "code";
        string written = node.Document.Text.GetText(node.Markup[0]).Trim('<', '>', ' ', '\t');
        return mark.HtmlTags.FirstOrDefault(tag => tag.Equals(written, StringComparison.OrdinalIgnoreCase)) ?? (mark.HtmlTags is [var first, ..] ? first : "span");
    }

    private void WriteFootnoteReference(string label)
    {
        string key = Definition.KeyOfFootnote(label);
        bool isFirst = _numbers.TryAdd(key, Footnotes.Count + 1);
        if (isFirst)
            Footnotes.Add(label);
        string number = _numbers[key].ToString(CultureInfo.InvariantCulture);
        html.Append("<sup class=\"footnote-ref\"><a").AppendAttribute("href", "#fn-" + number).AppendAttribute("id", isFirst ? "fnref-" + number : null)
            .Append('>').Append(number).Append("</a></sup>");
    }
}
