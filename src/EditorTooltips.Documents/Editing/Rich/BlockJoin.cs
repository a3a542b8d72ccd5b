namespace EditorTooltips.Documents;

/// <summary>
/// Deletes from one block into another, and joins what is left of the last to the first. Code and tables that are only
/// partly selected stay as they are here.
/// </summary>
internal sealed class BlockJoin
{
    private readonly BlockList _list;
    private readonly SourceRange _range;
    private readonly List<Leaf> _touched;
    private readonly Leaf? _after;

    /// <summary>The text before and after the range. Null at an end that is in code, a table or the like.</summary>
    private readonly RichText? _head;
    private readonly RichText? _tail;

    private BlockJoin(MarkdownDocument document, SourceRange range)
    {
        _list = new BlockList(document, range);
        _range = range;
        _after = _list.Below(Last);
        _touched = _list.Leaves[_list.Leaves.IndexOf(First)..(_list.Leaves.IndexOf(Last) + 1)];
        _head = First.IsText ? Before(_list.TextOf(First, range.From), range.From) : null;
        _tail = Last.IsText ? After(_list.TextOf(Last, range.To), range.To) : null;
    }

    private Leaf First => _list.First;

    private Leaf Last => _list.Last;

    /// <param name="document">What is edited.</param>
    /// <param name="range">What goes.</param>
    /// <param name="keepsFirst">Whether the first block stays even if nothing is left of its text.</param>
    public static DocumentEdit Of(MarkdownDocument document, SourceRange range, bool keepsFirst = false) =>
        new BlockJoin(document, range).Write(keepsFirst);

    private static RichText Before(RichText text, int offset) => text.Slice(0, text.Inline.IndexAt(offset));

    private static RichText After(RichText text, int offset) =>
        text.Slice(text.Atoms.FindLastIndex(atom => atom.Source.From < offset) + 1, text.Count);

    private static RichText WithoutLeadingRoom(RichText text) =>
        text.Slice(Math.Max(0, text.Atoms.FindIndex(atom => !TextLayout.IsEmptyRoom(atom))), text.Count);

    private DocumentEdit Write(bool keepsFirst)
    {
        HashSet<Leaf> gone = [.. _touched.Where(GoesWhole)];
        bool dropsFirst = !keepsFirst && GivesWayToLast(isLastGone: gone.Contains(Last));
        bool keepsHead = _head is not null && !dropsFirst;
        bool joins = keepsHead && _tail is not null && First != Last;

        if (dropsFirst)
            gone.Add(First);
        if (joins)
            gone.Add(Last);
        if (keepsHead)
            SetText(First, joins ? _head!.Then(_tail!) : _head!);
        if (_tail is not null && First != Last && !joins)
            SetText(Last, WithoutLeadingRoom(_tail));

        Leaf? next = _touched.Skip(1).Append(_after).FirstOrDefault(leaf => leaf is not null && !gone.Contains(leaf));
        _list.Leaves.RemoveAll(gone.Contains);
        Levels.MendOrphans(_list, next, joins);
        _list.Caret = keepsHead ? (First, _head!.Count) : gone.Contains(First) ? CaretBeside(next) : (First, 0);
        return _list.Write();
    }

    private bool GoesWhole(Leaf leaf)
    {
        if (leaf.IsText && (leaf == First || leaf == Last))
            return false;

        return leaf.Node is not { } node || (_range.Contains(node.Range) && !RichHtml.SplitsElement(node, _range));
    }

    /// <summary>With nothing left of the first block's text, the last keeps its own type and tick.</summary>
    private bool GivesWayToLast(bool isLastGone)
    {
        if (First == Last || _head?.Atoms.TrueForAll(TextLayout.IsSpace) != true)
            return false;

        return _tail is null ? !isLastGone : !IsPlaceToFill(First);
    }

    /// <summary>An item or heading that was empty all along takes the next block's text, as one with text would.</summary>
    private bool IsPlaceToFill(Leaf leaf)
    {
        bool startsItem = leaf.Innermost is { IsItem: true } && leaf.OpensFrame(_list.Above(leaf));
        return leaf.HasNoText && (leaf.Type == Nodes.Heading || startsItem);
    }

    private void SetText(Leaf leaf, RichText text) => leaf.Text = text with { Original = _list.TextOf(leaf).Inline };

    /// <summary>Text takes the caret before any other block does. Null if no block is left.</summary>
    private (Leaf, int)? CaretBeside(Leaf? next)
    {
        if (next is { IsText: true })
            return (next, 0);

        Leaf? previous = next is null ? _list.Leaves.LastOrDefault() : _list.Above(next);
        if (previous is { IsText: true })
            return (previous, (previous.Text ??= _list.TextOf(previous)).Count);
        if (next is not null)
            return (next, 0);

        return previous is null ? null : (_list.InsertBelow(previous, Leaf.EmptyParagraph(previous.Frames)), 0);
    }
}
