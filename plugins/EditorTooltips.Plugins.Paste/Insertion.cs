using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Writes into an editor by the rules of its mode.</summary>
internal static class Insertion
{
    /// <summary>Puts Markdown in place of the selection, fitted to where it lands.</summary>
    public static Transaction Markdown(EditorView view, string markdown)
    {
        Transaction transaction = MakeRoom(view);
        return transaction.Apply(PasteEdits.Insert(transaction.Document, transaction.Selection.Head, markdown));
    }

    /// <summary>Puts what an editor like this one copied in place of the selection.</summary>
    public static Transaction Copy(EditorView view, string markdown)
    {
        if (!view.Options.IsRich)
            return Markdown(view, markdown);
        Transaction transaction = MakeRoom(view);
        return transaction.Apply(PasteEdits.InsertCopy(transaction.Document, transaction.Selection.Head, markdown));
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

    /// <summary>Whether the selection starts in code or the like, and leaves some of that to paste into.</summary>
    public static bool IsVerbatim(EditorState state) =>
        PasteEdits.IsVerbatim(state.Document, state.Selection.From) && !StartsWithWholeBlock(state);

    private static bool StartsWithWholeBlock(EditorState state) =>
        state.Document.LineAt(state.Selection.From).Block is { } block
        && block.Type != Nodes.Paragraph
        && block.Type != Nodes.Heading
        && state.Selection.Range.Contains(block.Range);

    private static Transaction MakeRoom(EditorView view)
    {
        if (view.State.Selection.IsEmpty)
            return view.BeginEdit();
        if (!view.Options.IsRich || !StartsWithWholeBlock(view.State))
            return view.Type("");

        // A deleted block takes its line along, but one that is typed over leaves a paragraph.
        Transaction typed = view.Type("x");
        int caret = typed.Selection.Head;
        return typed.Apply(RichEdits.Type(typed.Document, new TextSelection(caret - 1, caret), "", []));
    }
}
