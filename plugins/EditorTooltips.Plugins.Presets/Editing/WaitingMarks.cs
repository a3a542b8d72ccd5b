using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>The marks that wait for the next typed character. They last until anything else moves the caret or changes the text.</summary>
internal static class WaitingMarks
{
    private static readonly MetaKey<IReadOnlyList<WaitingMark>> Meta = new("waitingMarks");

    public static PluginKey<IReadOnlyList<WaitingMark>> Key { get; } = new("editing");

    public static StateField Field { get; } = new StateField<IReadOnlyList<WaitingMark>>(_ => [], (transaction, waiting, _) =>
        transaction.TryGetMeta(Meta, out IReadOnlyList<WaitingMark>? set) ? set : transaction.ChangesText || transaction.Selection != transaction.Before.Selection ? [] : waiting);

    public static IReadOnlyList<WaitingMark> Of(EditorView view) => Key.GetState(view.State) ?? [];

    /// <summary>Dispatches an edit with the marks that it leaves waiting. False if there is none.</summary>
    public static bool Run(this EditorView view, DocumentEdit? edit, HistoryMode history = HistoryMode.Step)
    {
        if (edit is null)
            return false;

        // After formatting everything, the page should stay where it is.
        Transaction transaction = view.State.CreateTransaction().Apply(edit).SetMeta(Meta, edit.Waiting).WithHistory(history);
        view.Dispatch(edit.Selection.IsEmpty || edit.Changes.IsEmpty ? transaction.ScrollIntoView() : transaction);
        return true;
    }
}
