using Markdig;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Markdig's parsers, set up for one schema.</summary>
internal sealed class Grammar
{
    private readonly NodeType[] _extensionNodes;
    private readonly Dictionary<string, MarkType> _marksByTag = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(char, int), MarkType> _marksByDelimiter = [];

    public Grammar(Schema schema)
    {
        Schema = schema;
        _extensionNodes = [.. schema.Nodes.Values.Where(type => type.Matches is not null)];
        foreach (MarkType mark in schema.Marks.Values)
        {
            foreach (string tag in mark.HtmlTags)
                _marksByTag.TryAdd(tag, mark);
            if (mark.Delimiter is { } delimiter && mark != Marks.Code && !_marksByDelimiter.TryAdd((delimiter[0], delimiter.Length), mark))
            {
                MarkType owner = _marksByDelimiter[(delimiter[0], delimiter.Length)];
                throw new ArgumentException($"The marks '{owner}' and '{mark}' both have the delimiter '{delimiter}'.", nameof(schema));
            }
        }

        if (FollowsGitHub)
            _marksByDelimiter.TryAdd(('~', 1), Marks.Strikethrough);

        var builder = new MarkdownPipelineBuilder();
        builder.InlineParsers.Replace<LinkInlineParser>(new LabelledLinkParser());
        builder.BlockParsers.Replace<ParagraphBlockParser>(new LazyParagraphParser());
        Extend(builder);
        foreach (IMarkdownExtension extension in builder.Extensions)
            extension.Setup(builder);
        ChooseBlockParsers(builder.BlockParsers);
        ChooseInlineParsers(builder.InlineParsers);
        BlockParsers = new BlockParserList(builder.BlockParsers);
        InlineParsers = new InlineParserList(builder.InlineParsers);
    }

    public Schema Schema { get; }

    /// <summary>Whether delimiters are read as GitHub reads them, where that differs from the newest CommonMark.</summary>
    public bool FollowsGitHub => Schema.Contains(Marks.Strikethrough);

    public BlockParserList BlockParsers { get; }

    public InlineParserList InlineParsers { get; }

    public MarkdownPipelineBuilder Extend(MarkdownPipelineBuilder builder)
    {
        foreach (SyntaxType type in Schema.Types)
            type.Extension?.Invoke(builder);
        return builder;
    }

    public NodeType? ExtensionTypeOf(MarkdownObject parsed)
    {
        foreach (NodeType type in _extensionNodes)
        {
            if (type.Matches!(parsed))
                return type;
        }

        return null;
    }

    public MarkType? MarkOfTag(string name) => _marksByTag.GetValueOrDefault(name);

    public MarkType? MarkOfDelimiter(char character, int count) => _marksByDelimiter.GetValueOrDefault((character == '_' ? '*' : character, count));

    public bool IsDelimiter(char character) => MarkOfDelimiter(character, 1) is not null || MarkOfDelimiter(character, 2) is not null;

    private void ChooseBlockParsers(List<BlockParser> parsers)
    {
        ParagraphBlockParser paragraphs = parsers.OfType<ParagraphBlockParser>().First();
        paragraphs.ParseSetextHeadings = Schema.Contains(Nodes.Heading);
        parsers.Insert(parsers.FindIndex(parser => parser is QuoteBlockParser), new SourceLineParser());
        parsers.Insert(parsers.FindIndex(parser => parser is ListBlockParser), new EmptyItemParser());
        if (Schema.Contains(Nodes.Task))
            parsers.Insert(0, new EmptyTaskParser());
        if (Schema.Contains(Nodes.FootnoteDefinition))
            parsers.Add(new FootnoteDefinitionParser());
        if (Schema.Contains(Nodes.Table) && Schema.Contains(Nodes.TableRow) && Schema.Contains(Nodes.TableCell))
            parsers.Insert(parsers.IndexOf(paragraphs), new TableRowParser());
        parsers.Add(new DefinitionRunParser(paragraphs));
        parsers.RemoveAll(parser => parser switch
        {
            ThematicBreakParser => !Schema.Contains(Nodes.Rule),
            HeadingBlockParser => !Schema.Contains(Nodes.Heading),
            QuoteBlockParser => !Schema.Contains(Nodes.Quote),
            ListBlockParser => !Schema.Contains(Nodes.List) || !Schema.Contains(Nodes.ListItem),
            HtmlBlockParser => !Schema.Contains(Nodes.HtmlBlock),
            FencedCodeBlockParser or IndentedCodeBlockParser => !Schema.Contains(Nodes.CodeBlock),
            DefinitionRunParser => !Schema.Contains(Nodes.LinkDefinition),
            _ => false,
        });
    }

    private void ChooseInlineParsers(List<InlineParser> parsers)
    {
        EmphasisInlineParser emphasis = parsers.OfType<EmphasisInlineParser>().First();
        foreach (var counts in _marksByDelimiter.Keys.GroupBy(key => key.Item1, key => key.Item2))
        {
            if (!emphasis.HasEmphasisChar(counts.Key))
                emphasis.EmphasisDescriptors.Add(new EmphasisDescriptor(counts.Key, counts.Min(), counts.Max(), true));
        }

        // Last, so that the ! of an image or a character that an extension reads is no delimiter.
        parsers.Remove(emphasis);
        parsers.Add(new DelimiterRunParser(emphasis.EmphasisDescriptors, FollowsGitHub));
        if (Schema.Contains(Nodes.FootnoteReference))
            parsers.Insert(0, new FootnoteReferenceParser());
        if (Schema.Contains(Nodes.BareLink) && Schema.Contains(Nodes.Link))
            parsers.Add(new BareLinkParser());
        parsers.RemoveAll(parser => parser is CodeInlineParser);
        if (Schema.Contains(Marks.Code))
            parsers.Add(new CodeSpanParser());
    }
}
