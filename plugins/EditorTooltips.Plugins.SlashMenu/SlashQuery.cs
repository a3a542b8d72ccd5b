using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>A slash at the start of a block, and what has been typed after it.</summary>
/// <param name="Range">From the slash to the end of its line.</param>
/// <param name="Text">Without the slash.</param>
internal sealed record SlashQuery(SourceRange Range, string Text)
{
    private const int Longest = 48;

    /// <summary>Where a transaction typed a slash into an empty block, if it did. Any other costs a glance.</summary>
    public static int? TypedBy(Transaction transaction)
    {
        if (transaction is not { History: HistoryMode.Typing, Changes: [{ Text: ['/', ..] } edit] })
            return null;

        MarkdownDocument document = transaction.Document;
        SourceLine line = document.LineAt(edit.From);
        int? start = line.Block is not { } block ? null
            : block.Type == Nodes.Heading ? block.Content.From
            : block.Type == Nodes.Paragraph ? line.ContentStart
            : null;
        bool opens = start == edit.From
            && string.IsNullOrWhiteSpace(document.GetText(edit.From + edit.Text.Length, Math.Max(line.Range.To, edit.From + edit.Text.Length)))
            && !document.NodesAt(edit.From).Any(node => node.Type == Marks.Code || node.Type == Nodes.HtmlInline);
        return opens ? edit.From : null;
    }

    /// <summary>The query after a slash; null once the caret has left it, or it reads as prose.</summary>
    public static SlashQuery? At(EditorState state, int slash)
    {
        var range = new SourceRange(slash, state.Document.Text.LineAt(slash).To);
        if (!state.Selection.IsEmpty || state.Selection.Head <= slash || state.Selection.Head > range.To || range.Length > Longest)
            return null;

        string text = state.Document.GetText(slash + 1, range.To);
        return text.StartsWith(' ') && state.Selection.Head > slash + 1 ? null : new SlashQuery(range, text.Trim());
    }
}
