namespace EditorTooltips.Documents;

/// <summary>What an editing function would do to a document. Where a function does not apply, it returns null instead.</summary>
/// <param name="Changes">In the offsets of the document that was given. Empty if only the selection or the waiting marks change.</param>
/// <param name="Selection">In the offsets after the changes.</param>
public sealed record DocumentEdit(ChangeSet Changes, TextSelection Selection)
{
    /// <summary>The marks that wait for the next typed character. Hand them to the next edit, and forget them when the caret moves.</summary>
    public IReadOnlyList<WaitingMark> Waiting { get; init; } = [];

    internal static DocumentEdit Replace(SourceRange range, string text) =>
        new(new ChangeSet(TextEdit.Replace(range, text)), TextSelection.Caret(range.From + text.Length));

    internal static DocumentEdit Select(TextSelection selection) => new(ChangeSet.Empty, selection);

    /// <summary>This edit and then another, which is made for the document that this one leaves.</summary>
    internal DocumentEdit Then(MarkdownDocument document, Func<MarkdownDocument, TextSelection, DocumentEdit?> next) =>
        next(document.Apply(Changes), Selection) is { } second ? second with { Changes = Changes.Then(second.Changes) } : this;
}
