namespace EditorTooltips.Documents;

/// <summary>Puts blocks into a quote, and takes them out.</summary>
internal static class Quotes
{
    public static void Wrap(BlockDraft draft, List<SelectedBlock> blocks)
    {
        // Only text can follow a task box, so a task goes into the quote whole.
        int depth = SelectedBlock.SharedDepth(blocks);
        if (depth > 0 && blocks[0].Containers[depth - 1].TaskBox is not null)
            depth--;

        List<SourceLine> lines = SelectedBlock.Lines(blocks[0], blocks[^1], depth);
        foreach (SourceLine line in lines.Where(line => line.Prefixes.ElementAtOrDefault(depth)?.Node.Type != Nodes.Quote))
            draft.HeadOf(line).Inserted[depth] = "> ";
        draft.Isolate(lines[0], lines[^1]);
    }

    public static void Lift(BlockDraft draft, List<SelectedBlock> blocks)
    {
        int shared = blocks[0].Containers.Take(SelectedBlock.SharedDepth(blocks)).ToList().FindLastIndex(IsQuote);
        foreach (SelectedBlock block in blocks)
        {
            int depth = shared >= 0 ? shared : block.Containers.ToList().FindIndex(IsQuote);
            if (draft.HeadOf(block.First).Parts[depth].Length > 0)
                Lift(draft, SelectedBlock.Lines(block, block, depth + 1), depth);
        }
    }

    /// <summary>Takes the marker at a depth off some lines, and off the quote's blank lines beside them.</summary>
    public static void Lift(BlockDraft draft, List<SourceLine> lines, int depth)
    {
        SyntaxNode quote = lines[0].Prefixes[depth].Node;
        bool IsBlankInQuote(SourceLine? line) => line is { IsBlank: true } && line.Prefixes.ElementAtOrDefault(depth)?.Node == quote;
        while (draft.Document.LineBefore(lines[0]) is var before && IsBlankInQuote(before))
            lines.Insert(0, before!);
        while (draft.Document.LineAfter(lines[^1]) is var after && IsBlankInQuote(after))
            lines.Add(after!);

        foreach (SourceLine line in lines)
            draft.HeadOf(line).Parts[depth] = "";
        if (!lines[0].IsBlank || lines.Count == 1)
            draft.Separate(lines[0]);
        if (draft.Document.LineAfter(lines[^1]) is { IsBlank: false } next)
            draft.Separate(next);
    }

    public static bool IsQuote(LinePrefix prefix) => prefix.Node.Type == Nodes.Quote;
}
