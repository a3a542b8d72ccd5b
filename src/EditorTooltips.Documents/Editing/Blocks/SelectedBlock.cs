namespace EditorTooltips.Documents;

/// <summary>A leaf block or table that a selection has a part of, or an empty line where one is about to be typed.</summary>
internal sealed record SelectedBlock(MarkdownDocument Document, SourceLine First)
{
    public SyntaxNode? Node => First.Block;

    public SourceLine Last => Node is null ? First : Document.LineAt(Node.Range.To);

    public IReadOnlyList<LinePrefix> Containers => First.Prefixes;

    /// <summary>The list item that it is directly in. A blank line does not stand for the item around it.</summary>
    public SyntaxNode? Item => !First.IsBlank && Containers is [.., { Node: var parent }] && parent.Type == Nodes.ListItem ? parent : null;

    public bool IsText => Node is null || Node.Type == Nodes.Paragraph || Node.Type == Nodes.Heading;

    /// <summary>Like <see cref="In"/>, but the list must not be changed. A toolbar asks about one selection for each kind of block.</summary>
    public static List<SelectedBlock> SharedIn(MarkdownDocument document, SourceRange range)
    {
        if (document.LastSelected is not { } last || last.Item1 != range)
            document.LastSelected = last = Tuple.Create(range, In(document, range));
        return last.Item2;
    }

    public static List<SelectedBlock> In(MarkdownDocument document, SourceRange range)
    {
        var blocks = new List<SelectedBlock>();
        for (SourceLine? line = document.LineAt(range.From); line is not null && line.Range.From <= range.To;)
        {
            if (blocks.Count > 0 && range.To <= line.ContentStart && line.Block is not null)
                break;
            var block = new SelectedBlock(document, line.Block is { } node ? document.LineAt(node.From) : line);
            if (!line.IsBlank)
                blocks.Add(block);
            line = line.Range.To < range.To ? document.LineAfter(block.Last) : null;
        }

        if (blocks is [{ Node: { } first }, _, ..] && range.From >= first.Range.To)
            blocks.RemoveAt(0);
        if (blocks.Count == 0)
            blocks.Add(new SelectedBlock(document, AsIfTypedIn(document, document.LineAt(range.From))));
        blocks.RemoveAll(block => block.Node?.Type == Nodes.FrontMatter);
        return blocks;
    }

    /// <summary>How many containers some blocks are all in.</summary>
    public static int SharedDepth(List<SelectedBlock> blocks) =>
        blocks[0].Containers.Zip(blocks[^1].Containers).TakeWhile(pair => pair.First.Node == pair.Second.Node).Count();

    /// <summary>The lines from the first block to the last, widened to the whole of their containers at a depth.</summary>
    public static List<SourceLine> Lines(SelectedBlock first, SelectedBlock last, int depth) => first.First.IsBlank && depth == first.Containers.Count
        ? [first.First]
        : [.. first.Document.LinesIn(new SourceRange(
            depth < first.Containers.Count ? first.Containers[depth].Node.From : first.First.Range.From,
            depth < last.Containers.Count ? last.Containers[depth].Node.Range.To : last.Last.Range.To))];

    /// <summary>The tree ends an item at its last text, but a blank line that is indented under it joins it with its first character.</summary>
    private static SourceLine AsIfTypedIn(MarkdownDocument document, SourceLine line)
    {
        if (!line.IsBlank || line.Range.IsEmpty)
            return line;

        SourceLine? above = line;
        while (above is { IsBlank: true })
            above = document.LineBefore(above);
        SourceLine typed = document.Apply(new ChangeSet(TextEdit.Insert(line.Range.To, "x"))).LineAt(line.Range.To);
        LinePrefix[] prefixes = [.. typed.Prefixes.Zip(above?.Prefixes ?? [])
            .TakeWhile(pair => !pair.First.Range.IsEmpty && pair.First.Node.From == pair.Second.Node.From)
            .Select(pair => new LinePrefix(pair.Second.Node, pair.First.Range, pair.First.Marker, null))];
        return prefixes.Length > line.Prefixes.Count ? new SourceLine(line.Range, prefixes, line.Range.To, 0, null) : line;
    }
}
