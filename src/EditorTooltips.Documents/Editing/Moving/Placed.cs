namespace EditorTooltips.Documents;

/// <summary>Changes that have put some blocks somewhere.</summary>
/// <param name="Changes">For the document that the blocks came from.</param>
/// <param name="Start">An offset on the blocks' first line afterwards.</param>
internal sealed record Placed(ChangeSet Changes, int Start)
{
    public Placed Then(ChangeSet next) => new(Changes.Then(next), next.Map(Start));

    /// <summary>The edit, with a selection that was in the blocks at the same text of their new place.</summary>
    public DocumentEdit Carrying(IReadOnlyList<SyntaxNode> blocks, TextSelection selection)
    {
        TextSnapshot before = blocks[0].Document.Text;
        TextSnapshot after = before.Apply(Changes);
        var lines = new SourceRange(before.LineAt(blocks[0].From).From, blocks[^1].Range.To);
        return new DocumentEdit(
            Changes,
            lines.Touches(selection.Range)
                ? new TextSelection(Carry(selection.Anchor), Carry(selection.Head))
                : selection.Map(Changes));

        // Only the start of a line changes, so an offset keeps its distance from the end of its line.
        int Carry(int offset)
        {
            offset = Math.Clamp(offset, lines.From, lines.To);
            (SourceRange old, SourceRange now) = (before.LineAt(lines.From), after.LineAt(Start));
            while (old.To < offset)
                (old, now) = (before.LineAt(before.SkipLineEnding(old.To)), after.LineAt(after.SkipLineEnding(now.To)));
            return Math.Max(now.From, now.To - (old.To - offset));
        }
    }
}
