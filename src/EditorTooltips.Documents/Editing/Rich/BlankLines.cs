namespace EditorTooltips.Documents;

/// <summary>Decides whether a blank line goes between two leaves.</summary>
internal static class BlankLines
{
    /// <summary>Whether the lines that were above a leaf still do: it and its neighbour have the shapes that they had.</summary>
    public static bool IsUnchanged(Leaf above, Leaf below) =>
        below.Origin is { IsUnsettled: false, Above: { IsUnsettled: false } oldAbove } origin
        && origin.Shape.Matches(below.Shape())
        && oldAbove.Shape.Matches(above.Shape());

    /// <param name="beforeAbove">The leaf before the two.</param>
    /// <param name="above">The first of the two.</param>
    /// <param name="below">The second.</param>
    public static bool NeedsBlankLine(Leaf? beforeAbove, Leaf above, Leaf below)
    {
        int shared = below.SharedDepth(above);
        Frame? opened = below.Frames.ElementAtOrDefault(shared);
        Frame? closed = above.Frames.ElementAtOrDefault(shared);
        Frame? around = shared > 0 ? below.Frames[shared - 1] : null;
        bool isBareMarker = above.IsEmptyParagraph && above.OpensFrame(beforeAbove) && !above.Innermost!.IsQuote;
        if (above.IsEmptyParagraph && !isBareMarker && !(above.Innermost is { IsQuote: true } && closed is not null))
            return true;

        if (opened is not null && opened.IsInSameList(closed))
            return opened.IsSpaced ?? closed!.IsSpaced ?? false;
        if (below.IsEmptyParagraph && opened is null)
            return true;

        // A blank line after a marker alone would end the item.
        if (isBareMarker && closed is null)
            return false;
        if (above.Type == Nodes.Alert && closed is null)
            return opened is not null;
        if (around is not { IsItem: true } || closed is not null)
            return true;

        // Within an item, a blank line would make the whole list loose.
        bool standsAlone = opened is null ? StartsOnItsOwn(below) || EndsOnItsOwn(above) : CanInterrupt(above, below, opened);
        return !standsAlone || (around.IsSpaced == true && below.Origin is { FollowsBlankLine: true });
    }

    private static bool StartsOnItsOwn(Leaf leaf) => leaf.Type == Nodes.CodeBlock && (leaf.Lines is not null || leaf.Node!.IsFenced);

    private static bool EndsOnItsOwn(Leaf leaf) => StartsOnItsOwn(leaf) || leaf.Type == Nodes.Heading || leaf.Type == Nodes.Rule;

    /// <summary>Right under a paragraph, an empty item would underline it, and a number other than 1 would be more of its text.</summary>
    private static bool CanInterrupt(Leaf above, Leaf below, Frame opened)
    {
        if (EndsOnItsOwn(above))
            return true;

        bool isBare = below.IsEmptyParagraph && opened == below.Innermost && opened.Box.Length == 0;
        bool startsList = opened.IsItem && !isBare && (!opened.IsOrdered || opened.Marker[..^1] == "1");
        return above.Type == Nodes.Paragraph && (startsList || (opened.IsQuote && !above.EndsInOpenRow));
    }
}
