using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Writes into an editor by the rules of its mode.</summary>
internal static class Insertion
{
    /// <summary>Puts Markdown in place of the selection, fitted to where it lands.</summary>
    public static Transaction Markdown(EditorView view, string markdown)
    {
        Transaction transaction = view.State.Selection.IsEmpty ? view.BeginEdit() : view.Type("");
        return transaction.Apply(PasteEdits.Insert(transaction.Document, transaction.Selection.Head, markdown));
    }

    /// <summary>
    /// Writes what arrives late over the range that waited for it. If the user has moved on meanwhile, their selection
    /// stays.
    /// </summary>
    public static void WriteLate(EditorView view, SourceRange range, Func<Transaction> write)
    {
        TextSelection selection = view.State.Selection;
        if (selection.Range == range)
        {
            view.Dispatch(write().ScrollIntoView());
            return;
        }

        view.Dispatch(view.State.CreateTransaction().Select(range.From, range.To));
        Transaction transaction = write();
        view.Dispatch(transaction.Select(transaction.Map(selection.Anchor), transaction.Map(selection.Head)));
    }
}
