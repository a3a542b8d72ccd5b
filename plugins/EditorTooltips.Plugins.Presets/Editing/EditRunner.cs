using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>One of the editing functions of Documents.</summary>
internal delegate DocumentEdit? Edit(MarkdownDocument document, TextSelection selection);

/// <summary>Runs editing functions in a view.</summary>
internal static class EditRunner
{
    public static bool Run(this EditorView view, Edit make)
    {
        Transaction transaction = view.BeginEdit();
        if (make(transaction.Document, transaction.Selection) is not { } edit)
            return false;

        transaction.Apply(view.Options.SourceMode ? edit : TableEdits.KeepGrid(transaction.Document, edit));

        // After formatting everything, the page should stay where it is.
        view.Dispatch(edit.Selection.IsEmpty || edit.Changes.IsEmpty ? transaction.ScrollIntoView() : transaction);
        return true;
    }

    /// <summary>For an edit of blocks, which may leave the caret on a line that Rich mode would take for spacing.</summary>
    public static bool RunSettled(this EditorView view, Edit make) => view.Run((document, selection) =>
        make(document, selection) is not { } edit ? null : view.Options.IsRich ? RichEdits.Settle(document, edit) : edit);

    /// <summary>Where an edit would be made now. In a gap between blocks, that is a paragraph which is not there yet.</summary>
    public static (MarkdownDocument Document, TextSelection Selection) Target(this EditorView view)
    {
        (MarkdownDocument document, TextSelection selection) = (view.State.Document, view.State.Selection);
        SyntaxNode? block = document.LineAt(selection.Head).Block;
        bool mayBeInGap = selection.IsEmpty && block is not null && (block.Range.From == selection.Head || block.Range.To == selection.Head);
        if (!mayBeInGap || block!.Type == Nodes.Paragraph || block.Type == Nodes.Heading)
            return (document, selection);

        Transaction opened = view.BeginEdit();
        return (opened.Document, opened.Selection);
    }

    /// <summary>A long selection is not worth reading only to say whether a command applies.</summary>
    public static bool AppliesAtHead(this EditorView view, Edit edit)
    {
        (MarkdownDocument document, TextSelection selection) = view.Target();
        return edit(document, TextSelection.Caret(selection.From)) is not null;
    }
}
