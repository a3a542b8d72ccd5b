using EditorTooltips.Documents;

namespace Notes;

internal static class FirstCaret
{
    private const int Reach = 1000;

    /// <summary>The first start of a line's text where a caret reveals no markup, so that a note opens as a clean page.</summary>
    public static int In(MarkdownDocument document)
    {
        for (int at = 0; at <= Math.Min(Reach, document.Length); at++)
        {
            SourceLine line = document.LineAt(at);
            int start = line.Block is { Level: > 0 } heading ? heading.Content.From : line.ContentStart;
            if (line.Range.From == at && document.NodesAt(start).All(node => node.IsBlock && (node.Type == Nodes.Heading || node.Type == Nodes.ListItem || node.Markup.Count == 0)))
                return start;
            at = Math.Max(at, line.Range.To);
        }

        return 0;
    }
}
