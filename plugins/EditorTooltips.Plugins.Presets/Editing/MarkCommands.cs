using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Toggles marks on the selected text, or on each cell of a table's selected rectangle.</summary>
internal static class MarkCommands
{
    /// <summary>How many cells of a rectangle answer for it, so that a button's state stays cheap in a long table.</summary>
    private const int MostSurveyed = 256;

    public static bool Toggle(EditorView view, MarkType mark) => view.Run((document, selection) =>
    {
        Coverage unwanted = CoverageOf(view, mark) == Coverage.All ? Coverage.None : Coverage.All;
        DocumentEdit? ToggleCell(TextSelection cell) => MarkEdits.GetCoverage(document, cell, mark) == unwanted ? null : MarkEdits.Toggle(document, cell, mark);
        return (view.Options.SourceMode ? null : TableEdits.EditCells(document, selection, ToggleCell)) ?? ToggleText(view, document, selection, mark);
    });

    public static bool Clear(EditorView view) => view.Run((document, selection) =>
        (view.Options.SourceMode ? null : TableEdits.EditCells(document, selection, cell => MarkEdits.Clear(document, cell)))
        ?? MarkEdits.Clear(document, selection)
        ?? new DocumentEdit(ChangeSet.Empty, selection));

    public static Coverage CoverageOf(EditorView view, MarkType mark)
    {
        if (view.State.WaitingMarks is { Count: > 0 } waiting && waiting.Any(other => other.Mark == mark && other.Intent != MarkIntent.End))
            return Coverage.All;

        (MarkdownDocument document, TextSelection selection) = view.Target();
        IEnumerable<TextSelection>? cells = selection.IsEmpty || view.Options.SourceMode ? null : TableEdits.SelectedCells(document, selection);
        return cells is null
            ? MarkEdits.GetCoverage(document, selection, mark)
            : cells.Take(MostSurveyed).Aggregate(Coverage.NotApplicable, (all, cell) => all | MarkEdits.GetCoverage(document, cell, mark));
    }

    private static DocumentEdit? ToggleText(EditorView view, MarkdownDocument document, TextSelection selection, MarkType mark)
    {
        IReadOnlyList<WaitingMark> waiting = view.State.WaitingMarks;
        DocumentEdit? edit = view.Options.IsRich ? RichEdits.ToggleMark(document, selection, mark, waiting) : MarkEdits.Toggle(document, selection, mark, waiting);
        if (edit is null || !selection.IsEmpty || document != view.State.Document)
            return edit;

        // The word at a caret may be a part of an atom's source, and an atom is marked whole or not at all.
        SourceRange? cut = edit.Changes.Select(change => view.GetAtomAt(change.From) is { } atom && atom.From < change.From ? atom : (SourceRange?)null).FirstOrDefault(atom => atom is not null);
        return cut is { } whole ? MarkEdits.Toggle(document, new TextSelection(whole.From, whole.To), mark) : edit;
    }
}
