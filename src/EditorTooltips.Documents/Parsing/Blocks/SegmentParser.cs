using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Feeds Markdig one line after another from a segment's start, until a line where a later parse could resume.</summary>
internal sealed class SegmentParser
{
    /// <summary>Small enough that a key reparses little, large enough that segments cost little memory.</summary>
    public const int TargetLength = 512;

    private readonly TextSnapshot _text;
    private readonly int _start;
    private readonly OpenBlock[] _entry;
    private readonly BlockProcessor _processor;
    private readonly LayoutBuilder _builder;
    private readonly List<Block> _chain = [];
    private readonly Grammar _grammar;
    private string _source = "";

    private SegmentParser(Grammar grammar, TextSnapshot text, int start, OpenBlock[] entry)
    {
        (_grammar, _text, _start, _entry) = (grammar, text, start, entry);
        var document = new Markdig.Syntax.MarkdownDocument();
        _processor = new BlockProcessor(document, grammar.BlockParsers, null);
        _builder = new LayoutBuilder(grammar, entry);
        OpenBlock.Reopen(entry, _processor);
    }

    /// <summary>Parses one segment, which ends after <paramref name="preferredLength"/> if it can, and else at about <paramref name="targetLength"/>.</summary>
    public static (Segment Segment, SegmentLayout Layout, OpenBlock[] Exit) Parse(
        Grammar grammar, TextSnapshot text, int start, OpenBlock[] entry, int preferredLength, int targetLength) =>
        new SegmentParser(grammar, text, start, entry).Run(preferredLength, targetLength);

    private (Segment, SegmentLayout, OpenBlock[]) Run(int preferredLength, int targetLength)
    {
        int available = _text.Length - _start, from = 0;
        Read(Math.Min(preferredLength, targetLength) + TargetLength);
        if (_start == 0 && _grammar.Schema.Contains(Nodes.FrontMatter) && FrontMatter.ClosingLine(_text) is { } closing)
        {
            Read(closing.To + TargetLength);
            _builder.AddFrontMatter(_text, closing);
            from = closing.To == available ? available + 1 : _text.SkipLineEnding(closing.To);
        }

        while (from <= available)
        {
            int to = EndOfLine(from);
            _processor.ProcessLine(new StringSlice(_source, from, to - 1, NewLine.LineFeed));
            ReadChain();
            bool mayEnd = from > 0 && from < available && (from == preferredLength || from >= targetLength);
            if (mayEnd && _builder.TryEnd(_chain, from, to) is { } exit)
                return Finish(from, exit);

            _builder.AddLine(_chain, from, to);
            from = to + (_source.AsSpan(to).StartsWith("\r\n") ? 2 : 1);
        }

        return Finish(available, []);
    }

    private (Segment, SegmentLayout, OpenBlock[]) Finish(int length, OpenBlock[] exit)
    {
        SegmentLayout layout = _builder.Finish();
        Dictionary<string, Definition>? definitions = null;
        ulong flags = Segment.BreaksFrom(_builder.PassingThrough);
        Collect(layout.Blocks);
        return (new Segment(length, _entry, flags) { Definitions = definitions }, layout, exit);

        void Collect(List<Element> blocks)
        {
            foreach (Element block in blocks)
            {
                if (block.Type == Nodes.Heading)
                    flags |= Segment.HasHeadings;
                else if (block.Type == Nodes.HtmlBlock)
                    flags |= Segment.HasHtml;
                else if (block.Type == Nodes.LinkDefinition)
                    Define(Definition.KeyOfLink(block.Info!), new Definition(block.Url, block.Title));
                else if (block.Type == Nodes.FootnoteDefinition && !block.IsInherited)
                    Define(Definition.KeyOfFootnote(block.Info!), Definition.Footnote);
                if (block.Children is { } children)
                    Collect(children);
            }
        }

        void Define(string key, Definition definition)
        {
            flags |= Segment.HasDefinitions;
            (definitions ??= []).TryAdd(key, definition);
        }
    }

    /// <summary>Lists the last block at each depth, which is where the line just parsed went.</summary>
    private void ReadChain()
    {
        _chain.Clear();
        for (ContainerBlock? container = _processor.Document; container is not null;)
        {
            int last = container.Count - 1;
            while (last >= 0 && container[last] is LinkReferenceDefinitionGroup or BlankLineBlock)
                last--;
            if (last < 0)
                break;
            _chain.Add(container[last]);
            container = container[last] as ContainerBlock;
        }

        // Blocks that an earlier line closed are still the last of their container.
        int line = _processor.LineIndex - 1, current = _chain.Count;
        while (current > 0 && !_processor.IsOpen(_chain[current - 1]) && _chain[current - 1].Line != line)
            current--;
        _builder.Closed = current < _chain.Count ? _chain[current] : null;
        _chain.RemoveRange(current, _chain.Count - current);
    }

    private int EndOfLine(int from)
    {
        while (true)
        {
            int found = _source.AsSpan(from).IndexOfAny('\n', '\r');
            if (_start + _source.Length == _text.Length)
                return found < 0 ? _source.Length : from + found;
            if (found >= 0 && from + found + 1 < _source.Length)
                return from + found;
            Read(Math.Max(_source.Length * 3 / 2, _text.LineAt(_start + from).To - _start + (TargetLength / 2)));
        }
    }

    private void Read(int length) =>
        _builder.Layout.Source = _source = _text.GetText(_start, _start + Math.Min(length, _text.Length - _start)).Replace('\0', '\uFFFD');
}
