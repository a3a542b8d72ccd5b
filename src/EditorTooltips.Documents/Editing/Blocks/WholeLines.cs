namespace EditorTooltips.Documents;

/// <summary>
/// A selection that starts at a block's text and runs on into another block holds the first one whole. So the first one's marker,
/// tick or <c>#</c> goes with it, and the last keeps its own.
/// </summary>
internal static class WholeLines
{
    /// <summary>Takes out the lines before the range's last, and selects what is left of the range. Null if it holds no block whole.</summary>
    public static DocumentEdit? Remove(MarkdownDocument document, SourceRange range)
    {
        if (document.Text.LineAt(range.From).To >= range.To)
            return null;
        SourceLine first = document.LineAt(range.From);
        SourceLine last = document.LineAt(range.To);
        if (!IsHeldWhole(first, range) || !Survives(last, range))
            return null;

        // The further paragraphs of an item have no marker of their own, and do inherit the item's.
        var removed = new SourceRange(first.Range.From, last.Range.From);
        SyntaxNode[] beheaded = [.. last.Prefixes.Select(prefix => prefix.Node).Where(node => IsItem(node) && removed.Contains(node.From))];
        bool isPlainDeletion = range == removed && beheaded.Length == 0 && !OpensItem(first);
        if (isPlainDeletion || (beheaded.Length > 0 && !OpensItem(last)))
            return null;

        var draft = new BlockDraft(document);
        draft.Add(TextEdit.Delete(removed));
        foreach (SyntaxNode item in beheaded)
            LiftChildren(draft, item, last);
        Renumber(draft, first, last);
        if (!last.IsBlank)
            draft.Separate(last);
        return draft.Finish(new TextSelection(Math.Min(range.To, last.TextStart), range.To));
    }

    private static bool IsItem(SyntaxNode container) => container.Type == Nodes.ListItem;

    private static bool OpensItem(SourceLine line) => line.Prefixes.Any(prefix => IsItem(prefix.Node) && !prefix.Marker.IsEmpty);

    private static bool StartsBlock(SourceLine line) => line.Block is null || line.Block.From >= line.Range.From;

    private static bool IsHeldWhole(SourceLine first, SourceRange range) =>
        range.From <= first.TextStart && StartsBlock(first) && (first.Block?.HasInlines ?? !first.IsBlank);

    /// <summary>Where the last line's text is all selected too, what is typed takes the first one's place.</summary>
    private static bool Survives(SourceLine last, SourceRange range) =>
        StartsBlock(last) && (range.To <= last.TextStart || (last.Block is { HasInlines: true } block && range.To < block.Content.To));

    private static void LiftChildren(BlockDraft draft, SyntaxNode item, SourceLine first)
    {
        int depth = ListItems.DepthOf(item);
        foreach (SourceLine line in draft.Document.LinesIn(new SourceRange(first.Range.From, item.Range.To)))
            draft.HeadOf(line).Parts[depth] = "";
    }

    private static void Renumber(BlockDraft draft, SourceLine first, SourceLine last)
    {
        foreach ((LinePrefix gone, LinePrefix next) in first.Prefixes.Zip(last.Prefixes))
        {
            bool takesItsPlace = !gone.Marker.IsEmpty && !next.Marker.IsEmpty && gone.Node.Parent == next.Node.Parent;
            if (takesItsPlace && gone.Node.IsOrdered && ListItems.MarkerOf(gone.Node) != ListItems.MarkerOf(next.Node))
                ListItems.Renumber(draft, next.Node, ListItems.MarkerOf(gone.Node));
        }
    }
}
