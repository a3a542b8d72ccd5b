namespace EditorTooltips.Documents;

/// <summary>Fences blocks in as code, and turns code back into paragraphs.</summary>
internal static class CodeBlocks
{
    private const int ShortestFence = 3;

    /// <summary>The source becomes the code as it stands: what looked like markup in pasted code was most likely never meant as such.</summary>
    public static void Make(BlockDraft draft, List<SelectedBlock> blocks)
    {
        MarkdownDocument document = draft.Document;
        int depth = SelectedBlock.SharedDepth(blocks);
        List<SourceLine> lines = SelectedBlock.Lines(blocks[0], blocks[^1], depth);
        string fence = new('`', Math.Max(ShortestFence, CodeSpans.LongestBacktickRun(document.GetText(lines[0].Range.From, lines[^1].Range.To)) + 1));
        LineHead first = draft.HeadOf(lines[0]);
        string newLine = document.LineEnding + first.Continuation(depth);
        if (lines[0].Prefixes.Count == depth)
            ListItems.DropBox(draft, lines[0]);
        if (blocks is [{ Node: { Level: > 0 } heading }] && heading.From < heading.Content.From)
            draft.Add(TextEdit.Delete(heading.Markup[0]));

        // Code cannot be continued lazily.
        foreach (SourceLine line in lines.Skip(1).Where(line => !line.IsBlank && line.Prefixes.Take(depth).Any(prefix => prefix.Range.IsEmpty)))
            draft.Add(new TextEdit(line.Range.From, line.ContentStart, first.Continuation(depth)));
        first.Inserted[depth] = fence + newLine;
        draft.Closing = TextEdit.Insert(lines[^1].Range.To, newLine + fence);
    }

    /// <summary>Writes indented code anew, between fences.</summary>
    public static void Fence(BlockDraft draft, SyntaxNode code)
    {
        string prefix = RichLines.ContinuationOf(code);
        IEnumerable<string> lines = RichCode.Fenced(VisibleText.VerbatimLines(code, code.Range), language: null)
            .Select(line => line.Length == 0 ? prefix.TrimEnd() : prefix + line);
        draft.Add(new TextEdit(draft.Document.LineAt(code.From).Range.From, code.Range.To, string.Join(draft.Document.LineEnding, lines)));
    }

    public static void Unmake(BlockDraft draft, SelectedBlock block)
    {
        MarkdownDocument document = draft.Document;
        SyntaxNode code = block.Node!;
        List<SourceLine> lines = [.. VisibleText.ContentLines(code, code.Range)];
        int start = code.From;
        bool startsParagraph = true;
        foreach ((int index, SourceLine line) in lines.Index())
        {
            string text = document.Text.GetText(line.Content).TrimStart(' ', '\t');
            int from = line.Range.To - text.Length;
            if (!code.IsFenced || index > 0)
            {
                draft.HeadOf(line).Indentation = "";
                start = line.ContentStart;
            }

            draft.Add(new TextEdit(start, from, ""));
            foreach (int markup in LiteralText.MarkupIn(document.Schema, text, startsParagraph))
                draft.Add(TextEdit.Insert(from + markup, "\\"));
            startsParagraph = text.Length == 0;
        }

        draft.Add(new TextEdit(lines.Count == 0 ? code.From : code.Content.To, code.Range.To, ""));
        draft.Isolate(block.First, block.Last);
    }
}
