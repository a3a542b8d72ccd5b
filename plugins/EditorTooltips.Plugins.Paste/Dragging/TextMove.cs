using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Moves or copies one editor's selection to an offset in it or in another, where it ends up selected.
/// </summary>
internal static class TextMove
{
    public static void Run(EditorView source, EditorView target, int offset, bool copies)
    {
        SourceRange range = source.State.Selection.Range;
        bool moves = !copies && source.IsEditable;
        if (range.IsEmpty || (source == target && moves && range.Touches(offset)))
            return;

        MarkdownDocument document = source.State.Document;
        bool isSource = source.Options.SourceMode || target.Options.SourceMode;
        bool isCode = !isSource && (IsInCode(document, range) || PasteEdits.IsVerbatim(target.State.Document, offset));
        string text = isCode ? document.GetVisibleText(range) : source.GetSelectedMarkdown();
        target.InOneUndoStep(() =>
        {
            if (moves)
            {
                Transaction removal = source.Type("");
                offset = source == target ? removal.Map(offset) : offset;
                source.Dispatch(removal);
            }

            target.Dispatch(target.State.CreateTransaction().Select(offset));
            Transaction insertion = isSource || isCode
                ? target.Type(text.ReplaceLineEndings(target.State.Document.LineEnding))
                : Insertion.Copy(target, text);
            target.Dispatch(insertion.Select(Math.Min(offset, insertion.Selection.Head), insertion.Selection.Head));
        });
        target.Focus();
    }

    private static bool IsInCode(MarkdownDocument document, SourceRange range) =>
        document.LineAt(range.From).Block is { } block
            && block.Type == Nodes.CodeBlock
            && block.Content.Contains(range);
}
