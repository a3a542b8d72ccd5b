namespace EditorTooltips.Documents;

/// <summary>
/// Takes blocks out, and leaves their neighbours apart and a numbered list counting from where it did.
/// </summary>
internal static class BlockRemoval
{
    /// <summary>Null if the neighbours cannot be kept apart.</summary>
    public static ChangeSet? Of(IReadOnlyList<SyntaxNode> blocks)
    {
        (SyntaxNode first, SyntaxNode last) = (blocks[0], blocks[^1]);
        MarkdownDocument document = first.Document;
        var draft = new BlockDraft(document);
        if (BlockTree.IsItem(first))
            ListItems.RenumberAfter(draft, last, ListItems.MarkerOf(first));
        ChangeSet numbers = draft.Finish(default).Changes;

        SourceRange range = RangeToRemove(first, last);
        ChangeSet changes =
            numbers.Then(new ChangeSet(new TextEdit(range.From, numbers.Map(range.To, Bias.Before), "")));
        if (BlockTree.NextAfter(document, last.Range.To) is not { } next)
            return changes;
        int nesting = BlockTree.SelfAndAncestors(next).Count();
        return BlockSeam.Mend(document.Apply(changes), changes.Map(next.From), next.Type, nesting) is { } mended
            ? changes.Then(mended)
            : null;
    }

    private static SourceRange RangeToRemove(SyntaxNode first, SyntaxNode last)
    {
        MarkdownDocument document = first.Document;
        SourceLine top = document.LineAt(first.From);
        SourceLine bottom = document.LineAt(last.Range.To);
        SyntaxNode? next = BlockTree.Sibling(last, next: true);

        // The first line may hold the markers of the items around it too, which the next block then takes over.
        bool holdsOuterMarker = top.Prefixes.Take(BlockTree.DepthOf(first))
            .Any(prefix => !prefix.Marker.IsEmpty && !Quotes.IsQuote(prefix));
        if (holdsOuterMarker || (next is not null && BlockTree.IsItem(next)))
            return new SourceRange(BlockTree.StartOf(first), next is null ? last.Range.To : BlockTree.StartOf(next));
        if (BlockTree.IsItem(first) && BlockTree.Sibling(first, next: false) is { } previous)
            return new SourceRange(previous.Range.To, last.Range.To);

        // Of the blank lines on both sides, one goes along.
        (SourceLine? above, SourceLine? below) = (document.LineBefore(top), document.LineAfter(bottom));
        if (next is not null
            && below is { IsBlank: true }
            && (above is null || above.IsBlank || BlockTree.Sibling(first, next: false) is null))
            bottom = below;
        else if (next is null && above is { IsBlank: true } && below is null or { IsBlank: true })
            top = above;

        return bottom.Range.To < document.Length
            ? new SourceRange(top.Range.From, document.Text.SkipLineEnding(bottom.Range.To))
            : new SourceRange(document.LineBefore(top)?.Range.To ?? 0, bottom.Range.To);
    }
}
