namespace EditorTooltips.Documents;

/// <summary>The source of blocks, for writing them somewhere else.</summary>
internal static class BlockSource
{
    /// <summary>
    /// A block's lines without the prefixes of the containers around it. An item gets a marker, and the indent that it
    /// takes.
    /// </summary>
    public static IEnumerable<string> Lines(SyntaxNode block, string? marker = null)
    {
        MarkdownDocument document = block.Document;
        int depth = BlockTree.DepthOf(block);
        foreach (SourceLine line in document.LinesIn(block.Range))
        {
            if (depth == 0
                && (marker is null || (marker == ListItems.MarkerOf(block) && BlockTree.LeadOf(block).Length == 0)))
            {
                yield return document.Text.GetText(line.Range);
                continue;
            }

            var head = new LineHead(document, line);
            Array.Fill(head.Parts, "", 0, Math.Min(depth, head.Parts.Length));
            if (marker is not null && depth < head.Parts.Length)
                head.Parts[depth] = line.Range.Touches(block.From)
                    ? $"{marker} {head.Parts[depth][block.Indent..]}"
                    : new string(' ', marker.Length + 1);
            string text = head + document.GetText(head.End, line.Range.To);
            yield return line.IsBlank ? text.TrimEnd() : text;
        }
    }

    /// <summary>
    /// A fence that was left open at the end of the document would swallow whatever comes to follow it.
    /// </summary>
    public static string MissingFence(SyntaxNode block, string prefix)
    {
        if (!block.IsFenced || block.Markup.Count > 1)
            return "";
        bool endsInEmptyLine = block.Document.Text.LineAt(block.Range.To).IsEmpty;
        return (endsInEmptyLine ? "" : block.Document.LineEnding) + prefix + Fences.FenceOf(block);
    }
}
