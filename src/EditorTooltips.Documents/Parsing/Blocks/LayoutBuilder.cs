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
            Layout.Lines.Add(new LayoutLine(line.From, line.To) { ContentStart = line.From, Leaf = block });
            if (line == closing)
                break;
        }
    }

    /// <summary>Ends the segment before a line if parsing can resume there, and gives the blocks that stay open.</summary>
    public OpenBlock[]? TryEnd(List<Block> chain, int from, int to)
    {
        int kept = CountKept(chain);
        if (kept >= Segment.MostDepth || chain is [.., HeadingBlock { IsSetext: true }] || (chain is [.., TableRowBlock row] && row.DelimiterRow == row))
            return null;

        // Where no block is on the line, it closes a fence or is blank, and what that does depends on more than is recorded.
        bool hasLeaf = chain is [.., LeafBlock];
        if (kept == chain.Count && !hasLeaf && (kept > 0 || !Layout.Source.AsSpan(from, to - from).IsBlank()))
            return null;

        if (chain.FindLastIndex(block => block is ListItemBlock) >= kept && IsDoubtfulItem(kept, from, to))
            return null;

        var exit = new OpenBlock[kept];
        for (int i = 0; i < kept; i++)
        {
            Element block = _open[i].Element;
            if (block.State is not { } state || (state == OpenBlock.Paragraph && !block.IsInherited && block.To - block.From <= ParserLimits.ParagraphLength))
                return null;
            if ((state == OpenBlock.IndentedCode || state.Type == Nodes.HtmlBlock) && !Layout.Source.AsSpan(from, to - from).ContainsAnyExcept(" \t>"))
                return null;

            // Markdig lets an item follow another at any indentation, but on its own this one would be reopened as code.
            if (state.Type == Nodes.ListItem && state.Opening.StartsWith("    ", StringComparison.Ordinal))
                return null;
            exit[i] = state;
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
        var line = new LayoutLine(from, to);
        var cursor = new LineCursor(Layout.Source, from, to);
        int kept = CountKept(chain), reached = 0;
        bool isLazy = false;
        for (int i = 0; i < kept; i++)
        {
            if (_open[i].Element.State is { HasPrefix: true } && ContinuePrefix(_open[i].Element, line, ref cursor, ref isLazy))
                reached = i + 1;
        }

        bool isUnderline = chain is [.., HeadingBlock { IsSetext: true }] && kept == chain.Count - 1 && _open.Count > kept;
        bool isClosing = kept == chain.Count && kept < _open.Count && Closed is not null && (_open[kept].Parsed ?? Closed) == Closed
            && _open[kept].Element.Type != Nodes.Paragraph && !cursor.Rest.IsBlank();
        CloseFrom(isUnderline || isClosing ? kept + 1 : kept);
        for (int i = _open.Count; i < chain.Count; i++)
        {
            Element block = _reader.Read(chain[i], _open.Count > 0 ? _open[^1].Element : null, line, ref cursor);
            Open(block, IdentityOf(chain[i]));
            reached = i + 1;
        }

        if (_open.Count > 0 && (isClosing || chain[^1] is LeafBlock || _open[^1].Element.Type is NodeType { Matches: not null }))
        {
            Element leaf = _open[^1].Element;
            _reader.AddLine(leaf, line, ref cursor, isClosing || isUnderline);
            if (!cursor.Rest.IsBlank() || leaf.IsFenced)
                reached = _open.Count;
        }

        for (int i = 0; i < reached; i++)
            _open[i].Element.To = to;
        (line.ContentStart, line.Padding) = (cursor.Offset, cursor.Padding);
        Layout.Lines.Add(line);
        if (isClosing || isUnderline)
            CloseFrom(kept);
    }

    public SegmentLayout Finish()
    {
        CloseFrom(0);
        ParagraphSplitter.Split(_grammar.Schema, Layout, Layout.Blocks);

        // Markdig keeps blocks open over blank lines, in case more of them follows.
        foreach (LayoutLine line in Layout.Lines)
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

    /// <summary>Takes a container's prefix from a line after its first, and says whether that had a marker.</summary>
    private static bool ContinuePrefix(Element container, LayoutLine line, ref LineCursor cursor, ref bool isLazy)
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
        (line.Prefixes ??= []).Add(new LayoutPrefix(container, new SourceRange(from, cursor.Offset), marker ?? new SourceRange(from, from)));
        return marker is not null;
    }

    /// <summary>Whether a line looks like code or a rule. If Markdig makes an item of it all the same, that is due to the item before.</summary>
    private bool IsDoubtfulItem(int kept, int from, int to)
    {
        var cursor = new LineCursor(Layout.Source, from, to);
        bool isLazy = false;
        foreach ((Element container, _) in _open.Take(kept).Where(open => open.Element.State is { HasPrefix: true }))
            ContinuePrefix(container, new LayoutLine(from, to), ref cursor, ref isLazy);
        return cursor.SkipSpace() >= LineCursor.TabSize || (cursor.Rest is [var mark, ..] && cursor.Rest.Count(mark) >= 3 && !cursor.Rest.ContainsAnyExcept(mark, ' ', '\t'));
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
