namespace EditorTooltips.Documents;

/// <summary>Says which quotes and items of a document the copied ones become.</summary>
/// <param name="copy">What is pasted.</param>
/// <param name="around">The document's frames that all of it goes into.</param>
internal sealed class CopiedFrames(CopiedBlocks copy, IReadOnlyList<Frame> around)
{
    /// <summary>Null for a frame that is left out.</summary>
    private readonly Dictionary<Frame, Frame?> _placed = [];

    /// <summary>For a copied list, an item of the document's list that it joins.</summary>
    private readonly Dictionary<SyntaxNode, Frame> _joinedLists = [];

    /// <summary>The copied lists of plain items that were pasted into a task.</summary>
    private readonly HashSet<SyntaxNode> _becomeTasks = [];

    private bool IsInItem => around.Any(frame => frame.IsItem);

    /// <summary>
    /// Whether a copied leaf's frames are of the same kinds as the innermost ones of a leaf of the document.
    /// </summary>
    public static bool Match(Leaf copied, Leaf target) =>
        copied.Frames.Count <= target.Frames.Count
        && Pairs(copied, target).TrueForAll(pair => pair.Own.Type == pair.Other.Type);

    /// <summary>A copied leaf's frames, each with its counterpart among the innermost ones of another leaf.</summary>
    public static List<(Frame Own, Frame Other)> Pairs(Leaf copied, Leaf target) =>
        [.. copied.Frames.Zip(target.Frames.TakeLast(copied.Frames.Count))];

    /// <summary>For a copied leaf that becomes one with a leaf that it matches.</summary>
    public static CopiedFrames Aligned(CopiedBlocks copy, Leaf copied, Leaf target)
    {
        var frames = new CopiedFrames(copy, target.Frames[..^copied.Frames.Count]);
        foreach ((Frame own, Frame other) in Pairs(copied, target))
        {
            frames._placed[own] = other;
            frames.JoinList(own, other);
            if (other.Box.Length > 0 && own.Box.Length == 0)
                frames._becomeTasks.Add(own.Node!.Parent!);
        }

        return frames;
    }

    /// <summary>Gives an item and its siblings the markers of another item's list.</summary>
    private void JoinList(Frame copied, Frame target)
    {
        if (copied.IsItem && target.IsItem)
            _joinedLists[copied.Node!.Parent!] = target;
    }

    /// <summary>
    /// Lets the copy start in the quotes of the leaf above, and in the items that its own stand in for. A stand-in that
    /// finds no item is left out.
    /// </summary>
    public void GoOnFrom(Leaf? above)
    {
        bool isJoined = above is not null && above.Frames.Take(around.Count).SequenceEqual(around);
        foreach ((int index, Frame own) in copy.First.Frames.Index())
        {
            int depth = around.Count + index;
            Frame? other = isJoined ? above!.Frames.ElementAtOrDefault(depth) : null;

            // Among sub-items, an item goes under the one above only if that has sub-items too.
            bool takesItems = other is { IsItem: true } && (!IsInItem || other != above!.Innermost);
            if (own.IsQuote ? other is { IsQuote: true } : copy.IsStandIn(own) && takesItems)
                _placed.TryAdd(own, other);
            else if (copy.IsStandIn(own))
                _placed.TryAdd(own, null);
            isJoined = other is not null && _placed.GetValueOrDefault(own) == other;
        }
    }

    /// <summary>Lets the copy end in a quote that a leaf below it opens.</summary>
    public void LeadInto(Leaf below)
    {
        foreach ((Frame own, Frame other) in copy.Last.Frames.Zip(below.Frames.Skip(around.Count)))
        {
            // Only above the first item of a list that is in no other can a list of another kind stand apart.
            bool isAmongItems = other.IsItem && (IsInItem || ListItems.Sibling(other.Node!, next: false) is not null);
            if (isAmongItems || own.IsOrdered == other.IsOrdered)
                JoinList(own, other);
            if (!own.IsQuote || !other.IsQuote)
                return;
            _placed.TryAdd(own, other);
        }
    }

    public List<Frame> Of(Leaf copied) => [.. around, .. copied.Frames.Select(Place).OfType<Frame>()];

    private Frame? Place(Frame copied)
    {
        if (_placed.TryGetValue(copied, out Frame? known))
            return known;

        // A list of one item has no spacing to go by, so there the copy's own counts.
        Frame? sibling = copied.IsItem ? _joinedLists.GetValueOrDefault(copied.Node!.Parent!) : null;
        Frame added = (sibling?.IsSpaced is null ? copied : sibling).NewSibling();
        added.SetMarker((sibling ?? copied).Marker);
        bool needsBox = copied is { IsItem: true, Box: "" } && _becomeTasks.Contains(copied.Node!.Parent!);
        added.Box = needsBox ? ListItems.EmptyBox : copied.Box;
        return _placed[copied] = added;
    }
}
