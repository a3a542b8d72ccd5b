namespace EditorTooltips.Documents;

/// <summary>Takes leaves out of their frames, one level at a time, and mends the frames that a deletion cut into.</summary>
internal static class Levels
{
    /// <summary>A nested item becomes one of the list around it. Any other item, or a quoted block, becomes plain.</summary>
    public static void Lift(BlockList list, Leaf leaf)
    {
        Frame frame = leaf.Innermost!;
        if (frame.IsQuote)
            leaf.Frames.Remove(frame);
        else if (frame.IsItem && leaf.Frames is [.., { IsItem: true } parent, _] && list.Above(leaf)?.Frames.Contains(parent) == true)
            LiftOutOf(list, leaf, parent);
        else
            list.Reframe(leaf, frame, null);
    }

    /// <summary>
    /// After leaves were removed, the one that follows may be in items that have lost their first line. Those become
    /// part of the item above, or else give up their blocks.
    /// </summary>
    /// <param name="list">What is edited.</param>
    /// <param name="leaf">The first leaf after those that were removed.</param>
    /// <param name="wasJoined">Whether the text before it was joined to the leaf above, which brings its quotes along.</param>
    public static void MendOrphans(BlockList list, Leaf? leaf, bool wasJoined)
    {
        if (leaf?.Origin is not { } origin)
            return;

        Leaf? above = list.Above(leaf);
        foreach (Frame frame in leaf.Frames.Skip(leaf.SharedDepth(above)).ToList())
        {
            if (frame.Node is not { } node || node.From >= origin.Start)
                return;

            int depth = leaf.Frames.IndexOf(frame);
            Frame? beside = leaf.SharedDepth(above) == depth ? above?.Frames.ElementAtOrDefault(depth) : null;
            bool keepsOwn = !frame.IsItem || (frame == leaf.Innermost && !wasJoined);
            if (beside?.Type == frame.Type && (wasJoined || !keepsOwn))
                list.Reframe(leaf, frame, beside);
            else if (!keepsOwn)
                list.Reframe(leaf, frame, null);
        }
    }

    /// <summary>What followed the item in its parent stays below it, and so becomes its own.</summary>
    private static void LiftOutOf(BlockList list, Leaf leaf, Frame parent)
    {
        Frame item = leaf.Innermost!;
        Frame lifted = parent.NewSibling();
        lifted.Box = item.Box;
        list.Reframe(leaf, item, null);
        list.Reframe(leaf, parent, lifted);
    }
}
