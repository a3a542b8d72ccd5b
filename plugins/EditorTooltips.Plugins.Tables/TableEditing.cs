using EditorTooltips.Documents;
using static EditorTooltips.Plugins.Tables.TableCommands;

namespace EditorTooltips.Plugins.Tables;

/// <summary>Binds <see cref="TableEdits"/> to the commands.</summary>
internal static class TableEditing
{
    public delegate DocumentEdit? Edit(MarkdownDocument document, TextSelection selection);

    public static EditorCommand[] Commands { get; } =
    [
        Define(InsertRowAbove, (document, cells) => TableEdits.InsertRow(document, cells, above: true)),
        Define(InsertRowBelow, (document, cells) => TableEdits.InsertRow(document, cells, above: false)),
        Define(InsertColumnLeft, (document, cells) => TableEdits.InsertColumn(document, cells, left: true)),
        Define(InsertColumnRight, (document, cells) => TableEdits.InsertColumn(document, cells, left: false)),
        DefineAlignment(AlignLeft, ColumnAlignment.Left),
        DefineAlignment(AlignCenter, ColumnAlignment.Center),
        DefineAlignment(AlignRight, ColumnAlignment.Right),
        Define(DeleteRow, TableEdits.DeleteRows),
        Define(DeleteColumn, TableEdits.DeleteColumns),
        Define(DeleteTable, TableEdits.DeleteTable),
        Define(MoveRowUp, (document, cells) => TableEdits.MoveRows(document, cells, -1), HasRowAbove),
        Define(MoveRowDown, (document, cells) => TableEdits.MoveRows(document, cells, +1), HasRowBelow),
        Define(MoveColumnLeft, (document, cells) => TableEdits.MoveColumns(document, cells, -1), area => area.FirstColumn > 0),
        Define(MoveColumnRight, (document, cells) => TableEdits.MoveColumns(document, cells, +1), HasColumnAfter),
    ];

    /// <summary>Null in source mode, and in the gap above or below a table.</summary>
    public static TableArea? SelectedCells(this EditorView view)
    {
        if (view.Options.SourceMode || TableArea.Of(view.State.Document, view.State.Selection) is not { } area)
            return null;

        // A gap, and a cell that its row leaves out, share their offset with the edge of a row.
        int caret = view.State.Selection.Head;
        bool isAtEdge = view.State.Selection.IsEmpty && (caret == area.Table.Range.From || caret == area.Rows.To);
        return isAtEdge && view.BeginEdit() is var begun ? TableArea.Of(begun.Document, begun.Selection) : area;
    }

    /// <summary>Edits the selected cells, or others.</summary>
    public static bool Run(this EditorView view, Edit make, TextSelection? cells = null)
    {
        Transaction transaction = cells is null ? view.BeginEdit() : view.State.CreateTransaction();
        if (make(transaction.Document, cells ?? transaction.Selection) is not { } edit)
            return false;

        view.Dispatch(transaction.Apply(edit).ScrollIntoView());
        return true;
    }

    private static EditorCommand Define(CommandKey key, Edit edit, Func<TableArea, bool>? applies = null) =>
        key.Define(view => view.Run(edit), view => view.SelectedCells() is { } area && applies?.Invoke(area) != false);

    private static EditorCommand DefineAlignment(CommandKey key, ColumnAlignment alignment)
    {
        return key.Define(Toggle, view => view.SelectedCells() is not null, ActivityOf);

        bool Toggle(EditorView view)
        {
            ColumnAlignment wanted = ActivityOf(view) == CommandActivity.On ? ColumnAlignment.None : alignment;
            return view.Run((document, cells) => TableEdits.Align(document, cells, wanted));
        }

        CommandActivity ActivityOf(EditorView view)
        {
            if (view.SelectedCells() is not { } area)
                return CommandActivity.Off;

            ColumnAlignment[] columns = [.. area.Table.Alignments.Take(area.FirstColumn..(area.LastColumn + 1))];
            return columns.All(column => column == alignment) ? CommandActivity.On
                : columns.Contains(alignment) ? CommandActivity.Mixed
                : CommandActivity.Off;
        }
    }

    private static bool HasRowAbove(TableArea area) => area.Rows.From > area.Table.Range.From;

    private static bool HasRowBelow(TableArea area) => Math.Max(area.Rows.To, area.Table.Markup[0].To) < area.Table.Range.To;

    private static bool HasColumnAfter(TableArea area) => area.LastColumn + 1 < area.Table.Alignments.Count;
}
