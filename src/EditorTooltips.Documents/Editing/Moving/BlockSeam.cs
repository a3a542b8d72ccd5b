namespace EditorTooltips.Documents;

/// <summary>Keeps a block from running into the one that an edit has put above it.</summary>
internal static class BlockSeam
{
    /// <summary>
    /// The gentlest changes after which a block of some type and nesting starts on a line. Null if none does.
    /// </summary>
    public static ChangeSet? Mend(MarkdownDocument document, int offset, SyntaxType type, int nesting)
    {
        SourceLine line = document.LineAt(offset);
        return Remedies(document, line, type, nesting).FirstOrDefault(changes =>
            BlockTree.Starting(document.Apply(changes).LineAt(changes.Map(line.Range.To)), type, nesting) is not null);
    }

    private static IEnumerable<ChangeSet> Remedies(
        MarkdownDocument document, SourceLine line, SyntaxType type, int nesting)
    {
        yield return ChangeSet.Empty;

        string prefix = PrefixAt(document, line, nesting);
        string blankLine = prefix.TrimEnd() + document.LineEnding;
        bool followsBlankLine = document.LineBefore(line) is { IsBlank: true };
        if (!followsBlankLine)
            yield return new ChangeSet(TextEdit.Insert(line.Range.From, blankLine));

        // Lists with different markers stay apart, and look the same to a reader.
        if (type == Nodes.List
            && BlockTree.Starting(line, Nodes.ListItem, nesting + 1) is { } item
            && WithOtherMarker(item) is { } marked)
            yield return marked;

        // Nothing else ends a list before indented text, or indented code before more of it.
        string comment = prefix + "<!-- -->" + document.LineEnding;
        yield return new ChangeSet(
            TextEdit.Insert(line.Range.From, (followsBlankLine ? "" : blankLine) + comment + blankLine));
    }

    /// <summary>What keeps a line in those containers of a line that are less deeply nested than a block.</summary>
    private static string PrefixAt(MarkdownDocument document, SourceLine line, int nesting)
    {
        int depth = line.Prefixes
            .TakeWhile(
                prefix =>
                    !prefix.Range.IsEmpty
                        && prefix.Node.From < line.Range.From
                        && BlockTree.SelfAndAncestors(prefix.Node).Count() < nesting)
            .Count();
        return new LineHead(document, line).Continuation(depth);
    }

    /// <summary>
    /// Gives an item and those after it a bullet or delimiter that the list after them does not have either.
    /// </summary>
    private static ChangeSet? WithOtherMarker(SyntaxNode first)
    {
        MarkdownDocument document = first.Document;
        SyntaxNode list = first.Parent!;
        SyntaxNode? next = BlockTree.NextAfter(document, list.Range.To);
        char taken = next?.Type == Nodes.List && next.Parent == list.Parent
            ? ListItems.MarkerOf(BlockTree.ChildOn(document.LineAt(next.From), next)!)[^1]
            : ' ';
        char other = (list.IsOrdered ? ".)" : "-*+")
            .FirstOrDefault(sign => sign != taken && sign != ListItems.MarkerOf(first)[^1]);
        if (other == default)
            return null;

        IEnumerable<SyntaxNode> items = list.Children.Where(item => item.From >= first.From);
        return new ChangeSet(
            items.Select(item => new TextEdit(item.Markup[0].To - 1, item.Markup[0].To, other.ToString())));
    }
}
