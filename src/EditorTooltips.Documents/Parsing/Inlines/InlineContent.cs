using System.Text;
using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>The parsed inlines of one block, and the definitions that they were parsed with.</summary>
internal sealed class InlineContent
{
    private const int LongestLabel = 999;

    private readonly List<(string Key, Definition? Definition)> _references = [];

    private InlineContent()
    {
    }

    public List<Element> Elements { get; private set; } = [];

    public static InlineContent Parse(Grammar grammar, Element block, string source, Func<string, Definition?> resolve)
    {
        SourceRange[] lines = block.TextLines!;
        string text = lines.Length == 1 ? source[lines[0].From..lines[0].To] : Join(lines, source);
        var content = new InlineContent();
        var document = new Markdig.Syntax.MarkdownDocument();
        MarkdownParserContext? footnotes = content.Resolve(text, document, resolve);

        var paragraph = new ParagraphBlock { Lines = new StringLineGroup(text) };
        try
        {
            new InlineProcessor(document, grammar.InlineParsers, true, footnotes).ProcessInlineLeaf(paragraph);
            EmphasisPairs.Resolve(paragraph.Inline!, grammar.FollowsGitHub);
            content.Elements = new InlineReader(grammar, text, lines, block.Type == Nodes.TableCell).Read(paragraph.Inline!);
        }
        catch (ArgumentException)
        {
            // That is how Markdig reports its depth limit. The block keeps its text and has no inline nodes.
        }

        return content;
    }

    public bool IsCurrent(Func<string, Definition?> resolve)
    {
        foreach ((string key, Definition? definition) in _references)
        {
            if (resolve(key) != definition)
                return false;
        }

        return true;
    }

    private static string Join(SourceRange[] lines, string source)
    {
        var text = new StringBuilder();
        foreach (SourceRange line in lines)
            text.Append(source, line.From, line.Length).Append('\n');
        return text.ToString(0, Math.Max(0, text.Length - 1));
    }

    private static bool IsInlineLink(string text, int offset)
    {
        var rest = new StringSlice(text, offset, text.Length - 1);
        return rest.CurrentChar == '(' && LinkHelper.TryParseInlineLink(ref rest, out _, out _);
    }

    /// <summary>Hands Markdig the definitions of whatever could be a label, so that it needs no more of the document.</summary>
    private MarkdownParserContext? Resolve(string text, Markdig.Syntax.MarkdownDocument document, Func<string, Definition?> resolve)
    {
        MarkdownParserContext? footnotes = null;
        for (int open = text.IndexOf('[', StringComparison.Ordinal); open >= 0; open = text.IndexOf('[', open + 1))
        {
            var rest = new StringSlice(text, open, Math.Min(text.Length - 1, open + LongestLabel + 1));
            if (!LinkHelper.TryParseLabel(ref rest, out string? label))
                continue;

            if (label.StartsWith('^') && Definition.KeyOfFootnote(label[1..]) is var key && Find(key) is not null)
            {
                (footnotes ??= new MarkdownParserContext()).Properties[key] = label;
            }
            else if ((text.AsSpan(0, open).EndsWith(']') || !IsInlineLink(text, rest.Start)) && Find(Definition.KeyOfLink(label)) is { } link)
            {
                document.SetLinkReferenceDefinition(label, new LinkReferenceDefinition(label, link.Url, link.Title), false);
            }
        }

        return footnotes;

        Definition? Find(string key)
        {
            _references.Add((key, resolve(key)));
            return _references[^1].Definition;
        }
    }
}
