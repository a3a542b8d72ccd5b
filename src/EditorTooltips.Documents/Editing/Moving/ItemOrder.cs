namespace EditorTooltips.Documents;

/// <summary>
/// Reorders the items of one list. Each place keeps its number and the blank lines before it, so the list stays as
/// tight as it was.
/// </summary>
internal static class ItemOrder
{
    public static Placed? Change(IReadOnlyList<SyntaxNode> moved, SyntaxNode target, bool after)
    {
        MarkdownDocument document = target.Document;
        bool goesDown = target.From > moved[0].From;
        SyntaxNode farthest = goesDown == after ? target : BlockTree.Sibling(target, after)!;
        List<SyntaxNode> places = goesDown
            ? BlockTree.Between(moved[0], farthest)
            : BlockTree.Between(farthest, moved[^1]);
        List<SyntaxNode> order = goesDown
            ? [.. places[moved.Count..], .. moved]
            : [.. moved, .. places[..^moved.Count]];

        var changes =
            new ChangeSet(places.Zip(order, (place, item) => TextEdit.Replace(place.Range, SourceFor(item, place))));
        var placed = new Placed(changes, changes.Map(places[goesDown ? ^moved.Count : 0].From, Bias.Before));

        // An empty item cannot start a list right under a paragraph, and the last item may take in what follows the
        // list.
        if (BlockTree.NextAfter(document, places[^1].Range.To) is { } next)
        {
            if (
                BlockSeam.Mend(
                    document.Apply(changes),
                    changes.Map(next.From),
                    next.Type,
                    BlockTree.SelfAndAncestors(next).Count()) is not { } below)
                return null;
            placed = placed.Then(below);
        }

        int nesting = BlockTree.SelfAndAncestors(target).Count();
        return BlockSeam.Mend(document.Apply(placed.Changes), places[0].From, Nodes.ListItem, nesting) is { } above
            ? placed.Then(above)
            : null;
    }

    private static string SourceFor(SyntaxNode item, SyntaxNode place)
    {
        MarkdownDocument document = item.Document;
        string marker = ListItems.MarkerOf(place);
        string lead = BlockTree.LeadOf(place);
        if (marker.Length == item.Markup[0].Length && lead == BlockTree.LeadOf(item))
            return marker + document.GetText(item.Markup[0].To, item.Range.To);

        string prefix = BlockTree.PrefixOf(place) + lead;
        IEnumerable<string> lines = BlockSource.Lines(item, marker);
        return string.Join(
            document.LineEnding,
            lines.Select((line, index) => index == 0 ? line : (line.Length == 0 ? prefix.TrimEnd() : prefix) + line));
    }
}
