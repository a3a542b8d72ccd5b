using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>One step of undo or redo.</summary>
/// <param name="Changes">What replaying it does.</param>
/// <param name="Restored">In the text after that.</param>
/// <param name="Left">The selection in the text before that, which the opposite step returns to.</param>
/// <param name="Owner">An undo group, a burst of typing or a joined run. A later edit with the same owner joins the step.</param>
internal sealed record UndoStep(ChangeSet Changes, Landmarks Restored, TextSelection Left, object? Owner)
{
    private const int BytesPerEntry = 32;

    /// <summary>Skipped edits that the step has yet to be moved over. Only the steps that are needed ever are.</summary>
    public ChangeSet Skipped { get; init; } = ChangeSet.Empty;

    /// <summary>The step that takes a transaction back.</summary>
    public static UndoStep Of(Transaction transaction, object? owner) => new(
        transaction.Changes.Invert(transaction.Before.Document.Text),
        new Landmarks(transaction.Before.Selection, transaction.DamagedRanges),
        transaction.Selection,
        owner);

    /// <summary>Gives two neighbouring steps the other order. Replaying both gives the same text as before.</summary>
    /// <param name="first">Is replayed first, on <paramref name="text"/>.</param>
    /// <param name="second">Is replayed after it.</param>
    /// <param name="text">Before either is replayed.</param>
    public static (UndoStep First, UndoStep Second) Swap(UndoStep first, UndoStep second, TextSnapshot text)
    {
        ChangeSet firstsEdit = first.Changes.Invert(text);
        (UndoStep raised, ChangeSet editBeneath) = second.Over(firstsEdit);

        TextSnapshot beneathBoth = text.Apply(first.Changes).Apply(second.Changes);
        var lowered = new UndoStep(
            editBeneath.Invert(beneathBoth),
            first.Restored.Map(second.Changes),
            Transaction.Map(first.Left, raised.Changes),
            first.Owner);
        return (raised, lowered);
    }

    public long CountBytes() =>
        Changes.Sum(edit => BytesPerEntry + ((long)edit.Text.Length * sizeof(char))) + ((long)Restored.Ranges.Length * BytesPerEntry);

    /// <summary>One step that replays this and then an earlier one.</summary>
    public UndoStep Then(UndoStep earlier) =>
        new(Changes.Then(earlier.Changes), earlier.Restored.With(Restored.Map(earlier.Changes)), Left, Owner);

    /// <summary>The step after an edit that it must leave alone, and that edit as the next older step meets it.</summary>
    public (UndoStep Step, ChangeSet Beneath) Over(ChangeSet edit)
    {
        ChangeSet beneath = edit.MapOver(Changes, Bias.After);
        var moved = new UndoStep(Changes.MapOver(edit, Bias.Before), Restored.Map(beneath), Transaction.Map(Left, edit), Owner);
        return (moved, beneath);
    }
}
