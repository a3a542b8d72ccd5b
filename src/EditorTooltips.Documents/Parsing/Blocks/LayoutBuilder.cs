using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Records which blocks Markdig put each line in, and which part of the line each container took.</summary>
internal sealed class LayoutBuilder
{
    private readonly Grammar _grammar;
    private readonly BlockReader _reader;
    private readonly List<(Element Element, Block? Parsed)> _open = [];

    public LayoutBuilder(Grammar grammar, OpenBlock[] entry)
    {
        _grammar = grammar;
        _reader = new BlockReader(grammar, Layout);
        foreach (OpenBlock state in entry)
            Open(new Element(state.Type, default) { State = state, IsInherited = true, IsFenced = state.IsFence, IsOrdered = state.NextNumber >= 0 }, null);
    }

    public SegmentLayout Layout { get; } = new();

    /// <summary>The outermost block that is closed after the current line, perhaps by that line.</summary>
    public Block? Closed { get; set; }

    /// <summary>How many blocks both came from the previous segment and go on in the next.</summary>
    public int PassingThrough { get; private set; }

    public void AddFrontMatter(TextSnapshot text, SourceRange closing)
    {
        var block = new Element(Nodes.FrontMatter, new SourceRange(0, closing.To)) { Markup = [text.LineAt(0), closing], IsFenced = true };
        Layout.Blocks.Add(block);
        for (SourceRange line = text.LineAt(0); ; line = text.LineAt(text.SkipLineEnding(line.To)))
        {
            Layout.Lines.Add(new ParsedLine(line.From, line.To) { ContentStart = line.From, Leaf = block });
            if (line == closing)
                break;
        }
    }

    /// <summary>Ends the segment before a line if parsing can resume there, and gives the blocks that stay open.</summary>
    public OpenBlock[]? TryEnd(List<Block> chain, int from, int to)
    {
        int kept = CountKept(chain);
        if (kept >= Segment.MostDepth || ChangesLineAbove(chain) || DependsOnUnrecordedState(chain, kept, from, to))
            return null;
        bool opensItem = chain.FindLastIndex(block => block is ListItemBlock) >= kept;
        if (opensItem && IsDoubtfulItem(kept, from, to))
            return null;

        var exit = new OpenBlock[kept];
        for (int i = 0; i < kept; i++)
        {
            if (!CanResume(_open[i].Element, Layout.Source.AsSpan(from, to - from)))
                return null;
            exit[i] = _open[i].Element.State!;
        }

        foreach ((Element block, _) in _open.Take(kept))
        {
            (block.Continues, block.To) = (true, from);
            PassingThrough += block.IsInherited ? 1 : 0;
        }

        return exit;
    }

    public void AddLine(List<Block> chain, int from, int to)
    {
        var line = new ParsedLine(from, to);
        var cursor = new LineCursor(Layout.Source, from, to);
        int kept = CountKept(chain);

        // How many of the open blocks the line lengthens. A blank line lengthens none but a fenced one.
        int reached = TakePrefixes(kept, line, ref cursor);
        bool isUnderline = chain is [.., HeadingBlock { IsSetext: true }] && kept == chain.Count - 1 && _open.Count > kept;
        bool isClosing = kept == chain.Count && ClosesBlockAt(kept) && !cursor.Rest.IsBlank();
        bool endsLeaf = isUnderline || isClosing;
        CloseFrom(endsLeaf ? kept + 1 : kept);
        if (OpenNewBlocks(chain, line, ref cursor))
            reached = chain.Count;

        if (_open.Count > 0 && (isClosing || TakesLine(chain[^1], _open[^1].Element)))
        {
            Element leaf = _open[^1].Element;
            _reader.AddLine(leaf, line, ref cursor, endsLeaf);
            if (!cursor.Rest.IsBlank() || leaf.IsFenced)
                reached = _open.Count;
        }

        for (int i = 0; i < reached; i++)
            _open[i].Element.To = to;
        (line.ContentStart, line.Padding) = (cursor.Offset, cursor.Padding);
        Layout.Lines.Add(line);
        if (endsLeaf)
            CloseFrom(kept);
    }

    public SegmentLayout Finish()
    {
        CloseFrom(0);
        ParagraphSplitter.Split(_grammar.Schema, Layout, Layout.Blocks);

        // Markdig keeps blocks open over blank lines, in case more of them follows.
        foreach (ParsedLine line in Layout.Lines)
        {
            while (line.Prefixes is [.., var last] && last.Container.To < line.From)
            {
                line.Prefixes.RemoveAt(line.Prefixes.Count - 1);
                line.ContentStart = last.Range.From;
            }

            if (line.Leaf?.To < line.From)
                line.Leaf = null;
        }

        return Layout;
    }

    private static Block IdentityOf(Block parsed) => parsed is TableRowBlock row ? row.DelimiterRow : parsed;

    /// <summary>An underline makes a heading of the line above, and a delimiter row a table's header.</summary>
    private static bool ChangesLineAbove(List<Block> chain) =>
        chain is [.., HeadingBlock { IsSetext: true }] || (chain is [.., TableRowBlock row] && row.DelimiterRow == row);

    /// <summary>A plugin's block takes its lines even if Markdig has it as a container.</summary>
    private static bool TakesLine(Block parsed, Element block) => parsed is LeafBlock || block.Type is NodeType { Matches: not null };

    /// <summary>Whether the next segment can reopen a block, if it starts with this line.</summary>
    private static bool CanResume(Element block, ReadOnlySpan<char> line)
    {
        if (block.State is not { } state)
            return false;

        // A paragraph's inlines are parsed as one, unless it is too long to have any.
        if (state == OpenBlock.Paragraph)
            return block.IsInherited || block.To - block.From > ParserLimits.ParagraphLength;

        // Whether a blank line belongs to these is decided by what follows it.
        if (state == OpenBlock.IndentedCode || state.Type == Nodes.HtmlBlock)
            return line.ContainsAnyExcept(" \t>");

        // Markdig lets an item follow another at any indentation, but on its own this one would be reopened as code.
        return state.Type != Nodes.ListItem || !state.Opening.StartsWith("    ", StringComparison.Ordinal);
    }

    private static bool LooksLikeRule(ReadOnlySpan<char> text) =>
        text is [var mark, ..] && text.Count(mark) >= 3 && !text.ContainsAnyExcept(mark, ' ', '\t');

    /// <summary>Takes a container's prefix from a line after its first, and says whether that had a marker.</summary>
    private static bool ContinuePrefix(Element container, ParsedLine line, ref LineCursor cursor, ref bool isLazy)
    {
        int from = cursor.Offset;
        LineCursor next = cursor;
        SourceRange? marker = null;
        if (!isLazy && container.Type == Nodes.Quote)
        {
            isLazy = next.SkipSpace() >= LineCursor.TabSize || !next.Rest.StartsWith('>');
            if (!isLazy)
            {
                marker = next.Take(1);
                next.SkipSpace(1);
            }
        }
        else if (!isLazy)
        {
            isLazy = next.SkipSpace(container.State!.Indent) < container.State.Indent && !next.Rest.IsEmpty;
        }

        if (!isLazy)
            cursor = next;
        (line.Prefixes ??= []).Add(new ParsedPrefix(container, new SourceRange(from, cursor.Offset), marker ?? new SourceRange(from, from)));
        return marker is not null;
    }

    /// <summary>Whether a line looks like code or a rule. If Markdig makes an item of it all the same, that is due to the item before.</summary>
    private bool IsDoubtfulItem(int kept, int from, int to)
    {
        var cursor = new LineCursor(Layout.Source, from, to);
        TakePrefixes(kept, new ParsedLine(from, to), ref cursor);
        return cursor.SkipSpace() >= LineCursor.TabSize || LooksLikeRule(cursor.Rest);
    }

    /// <summary>Where no block is on the line, it closes a fence or is blank, and what that does depends on more than is recorded.</summary>
    private bool DependsOnUnrecordedState(List<Block> chain, int kept, int from, int to)
    {
        bool hasNoBlock = kept == chain.Count && chain is not [.., LeafBlock];
        bool isBlankAtTopLevel = kept == 0 && Layout.Source.AsSpan(from, to - from).IsBlank();
        return hasNoBlock && !isBlankAtTopLevel;
    }

    /// <summary>Takes the prefixes of the containers that stay open, and says how many lie around the last quote marker.</summary>
    private int TakePrefixes(int kept, ParsedLine line, ref LineCursor cursor)
    {
        int marked = 0;
        bool isLazy = false;
        for (int i = 0; i < kept; i++)
        {
            Element block = _open[i].Element;
            if (block.State is { HasPrefix: true } && ContinuePrefix(block, line, ref cursor, ref isLazy))
                marked = i + 1;
        }

        return marked;
    }

    /// <summary>Whether Markdig closed the open block at a depth with the current line, as it does with a closing fence.</summary>
    private bool ClosesBlockAt(int depth)
    {
        if (Closed is null || depth >= _open.Count)
            return false;
        (Element block, Block? parsed) = _open[depth];
        return (parsed ?? Closed) == Closed && block.Type != Nodes.Paragraph;
    }

    private bool OpenNewBlocks(List<Block> chain, ParsedLine line, ref LineCursor cursor)
    {
        bool opensAny = _open.Count < chain.Count;
        for (int i = _open.Count; i < chain.Count; i++)
        {
            Element? parent = _open.Count > 0 ? _open[^1].Element : null;
            Open(_reader.Read(chain[i], parent, line, ref cursor), IdentityOf(chain[i]));
        }

        return opensAny;
    }

    private int CountKept(List<Block> chain)
    {
        int kept = 0;
        for (; kept < chain.Count && kept < _open.Count; kept++)
        {
            // An inherited block has no Markdig object until the first line shows which it is.
            _open[kept] = (_open[kept].Element, _open[kept].Parsed ?? IdentityOf(chain[kept]));
            if (_open[kept].Parsed != IdentityOf(chain[kept]))
                break;
        }

        return kept;
    }

    private void Open(Element block, Block? parsed)
    {
        block.Parent = _open.Count > 0 ? _open[^1].Element : null;
        (block.Parent is null ? Layout.Blocks : block.Parent.Children ??= []).Add(block);
        _open.Add((block, parsed));
    }

    private void CloseFrom(int depth) => _open.RemoveRange(depth, _open.Count - depth);
}
