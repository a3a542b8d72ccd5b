namespace EditorTooltips.Documents;

/// <summary>Numbers the items of a rearranged <see cref="BlockList"/> on from those before them.</summary>
internal static class Numbering
{
    /// <returns>The item that the list ends with, if that needs another number too: all after it then do.</returns>
    public static (Leaf Leaf, int Depth, string Marker)? Apply(BlockList list)
    {
        for (int index = list.Leaves[0].Origin is { Above: null } && list.Leaves[0] != list.First ? 1 : 0; index < list.Leaves.Count; index++)
        {
            Leaf leaf = list.Leaves[index];
            Leaf? above = list.Leaves.ElementAtOrDefault(index - 1);
            int depth = leaf.SharedDepth(above);
            if (leaf.Frames.ElementAtOrDefault(depth) is not { IsOrdered: true } item)
                continue;

            string marker = MarkerFor(list, item, above?.Frames.ElementAtOrDefault(depth), depth);
            if (marker == item.Marker)
                continue;
            if (index == list.Leaves.Count - 1 && leaf.Origin is not null && leaf != list.Last && IsAfterSibling(item, above, depth))
                return (leaf, depth, marker);

            list.RestOf(item, leaf);
            item.SetMarker(marker);
        }

        return null;
    }

    private static bool IsAfterSibling(Frame item, Leaf? above, int depth) => item.IsInSameList(above?.Frames.ElementAtOrDefault(depth));

    private static string MarkerFor(BlockList list, Frame item, Frame? before, int depth)
    {
        if (item.IsInSameList(before))
            return KeepsNumber(item, before!) ? item.Marker : before!.RepeatsNumber ? before.Marker : ListItems.Following(before.Marker);
        if (item.IsNew || item.Node is not { } node || ListItems.Sibling(node, next: false) is null)
            return item.Marker;

        // It has become the first of a list. A sublist starts afresh; any other goes on where the items above left off.
        if (depth > 0 && node.Parent!.Parent?.Type == Nodes.ListItem)
            return ListItems.Starting(item.Marker);

        Frame? firstGone = list.ReadFrames.FirstOrDefault(other => other.Node!.Parent == node.Parent && !list.Leaves.Exists(leaf => leaf.Frames.Contains(other)));
        return firstGone is not null && firstGone.Node!.From < node.From ? firstGone.Marker : item.Marker;
    }

    /// <summary>An item that still follows the same one keeps its number, even if that was out of step.</summary>
    private static bool KeepsNumber(Frame item, Frame before) =>
        !item.IsNew && !before.IsNew && ListItems.Sibling(item.Node!, next: false) == before.Node && before.Marker == ListItems.MarkerOf(before.Node!);
}
