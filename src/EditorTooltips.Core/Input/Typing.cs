using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>The edit for text that a person types, pastes or deletes.</summary>
internal static class Typing
{
    /// <summary>Delimiters are kept in pairs, except in source mode, where what is on the screen is what is edited.</summary>
    public static Transaction Over(EditorView view, SourceRange range, string text)
    {
        Transaction transaction = view.State.CreateTransaction().ScrollIntoView();
        return view.Options.SourceMode && view.State.WaitingMarks.Count == 0
            ? transaction.Replace(range.From, range.To, text).Select(range.From + text.Length)
            : transaction.Apply(TextEdits.Type(view.State.Document, range, text, view.State.WaitingMarks));
    }

    public static Transaction OverSelection(EditorView view, string text) => Over(view, view.State.Selection.Range, text);
}
