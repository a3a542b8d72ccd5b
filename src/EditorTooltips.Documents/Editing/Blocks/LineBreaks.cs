namespace EditorTooltips.Documents;

/// <summary>What Enter and Shift+Enter write at a caret.</summary>
internal static class LineBreaks
{
    public static DocumentEdit Enter(MarkdownDocument document, int caret)
    {
        SourceLine line = document.LineAt(caret);
        var head = new LineHead(document, line);
        string newLine = document.LineEnding + head.Continuation();
        if (caret == line.Range.From && line.Prefixes.All(prefix => prefix.Range.IsEmpty || prefix.Node.Type != Nodes.Quote))
            return Split(document, new SourceRange(caret, caret), document.LineEnding, endsBlock: true);
        caret = Math.Max(caret, line.ContentStart);
        if (line.Block is { } block && (block.IsFenced || block.Type == Nodes.CodeBlock || block.Type == Nodes.HtmlBlock))
            return DocumentEdit.Replace(new SourceRange(caret, caret), newLine + head.Indentation);

        LinePrefix? container = line.Prefixes is [.., var last] ? last : null;
        if (line.Block is null && container is { Marker.IsEmpty: false } && container.Node.Type != Nodes.FootnoteDefinition)
            return Leave(document, line, container, caret);

        caret = SplitPoint(document, line, caret);
        if (line.Block is { } table && table.Type == Nodes.Table && caret > table.From && caret < table.Range.To)
            return TableCells.AddRow(document, table, caret);
        if (container?.Node.Type == Nodes.ListItem && line.Block?.Type != Nodes.Table)
            return NewItem(document, container.Node, caret);
        bool leavesBlankLine = document.GetText(Math.Min(line.ContentStart, caret), caret).AsSpan().IsBlank() || SpacesAfter(document, caret).To == document.Text.LineAt(caret).To;
        return Split(document, new SourceRange(caret, caret), newLine, endsBlock: leavesBlankLine || line.Block?.Type == Nodes.Heading);
    }

    /// <summary>Two spaces, which unlike a backslash do not show while nothing follows them yet. A heading or cell has one line, so there it is a tag.</summary>
    public static DocumentEdit Hard(MarkdownDocument document, int caret)
    {
        SourceLine line = document.LineAt(caret);
        string newLine = document.LineEnding + new LineHead(document, line).Continuation();
        if (TextBlocks.At(document, caret) is not { } block || caret <= line.ContentStart)
            return line.Block is null ? DocumentEdit.Replace(new SourceRange(caret, caret), newLine) : Enter(document, caret);

        caret = OutOfMarkup(document, caret);
        bool isInCode = TextBlocks.InlinesAt(document, caret).Any(node => node.Type == Marks.Code);
        string source = block.Type == Nodes.Paragraph ? "  " + newLine : "<br>";
        return Split(document, SpacesAfter(document, caret), source, endsBlock: isInCode || (block.Type == Nodes.Paragraph && SpacesAfter(document, caret).To == line.Range.To));
    }

    private static DocumentEdit Split(MarkdownDocument document, SourceRange range, string source, bool endsBlock)
    {
        bool isAtEdge = TextBlocks.InlinesAt(document, range.From).Any(node => node.Content.From == range.From || node.Content.To == range.To);
        return InlineSplice.Replace(document, range, source, endsBlock || isAtEdge);
    }

    private static SourceRange SpacesAfter(MarkdownDocument document, int caret)
    {
        int end = caret;
        while (document.Text.CharAt(end) is ' ' or '\t')
            end++;
        return new SourceRange(caret, end);
    }

    /// <summary>The nearest place where a line ending breaks nothing: not in a table's row, a heading's markup or a link's address.</summary>
    private static int SplitPoint(MarkdownDocument document, SourceLine line, int caret)
    {
        if (line.Block is not { } block)
            return caret;
        if (block.Type == Nodes.Table)
            return caret == block.From ? caret : Math.Max(line.Range.To, block.Markup[0].To);
        if (block.Type == Nodes.Heading && (caret <= block.Content.From || caret >= block.Content.To))
            return caret >= block.Content.To ? block.Range.To : block.From;
        return OutOfMarkup(document, caret);
    }

    private static int OutOfMarkup(MarkdownDocument document, int caret)
    {
        SyntaxNode? whole = TextBlocks.InlinesAt(document, caret).FirstOrDefault(node => node.From < caret && caret < node.Range.To && node.Markup.Count > 0
            && !(node.Content.Touches(caret) && (node.Type is MarkType || (node.Type == Nodes.Link && node.LinkKind != LinkKind.Autolink))));
        return whole is null ? caret : caret <= whole.Content.From ? whole.From : whole.Range.To;
    }

    private static DocumentEdit Leave(MarkdownDocument document, SourceLine line, LinePrefix container, int caret)
    {
        var draft = new BlockDraft(document);
        if (Quotes.IsQuote(container))
            Quotes.Lift(draft, [line], line.Prefixes.Count - 1);
        else
            Lists.Lift(draft, [container.Node]);
        if (container.Node.Parent is { Parent: var outer, IsOrdered: true } && !Quotes.IsQuote(container) && outer?.Type != Nodes.ListItem)
            ListItems.RenumberAfter(draft, container.Node, ListItems.MarkerOf(container.Node));
        return draft.Finish(TextSelection.Caret(caret));
    }

    private static DocumentEdit NewItem(MarkdownDocument document, SyntaxNode item, int caret)
    {
        // Copying the line's start keeps its tabs.
        SourceLine first = document.LineAt(item.From);
        string lead = string.Concat(document.GetText(first.Range.From, item.From).Select(character => character is '>' or '\t' ? character : ' '));
        string gap = document.GetText(item.Markup[0].To, first.Prefixes[ListItems.DepthOf(item)] is { TaskBox: { } box } ? box.From : item.Content.From);
        string opening = lead + ListItems.MarkerOf(item) + (gap.Length > 0 ? gap : " ") + (item.IsChecked is null ? "" : ListItems.EmptyBox);
        DocumentEdit split = Split(document, SpacesAfter(document, caret), document.LineEnding + opening, endsBlock: true);
        return !item.IsOrdered ? split : split.Then(document, (changed, selection) =>
        {
            if (changed.LineAt(selection.Head).Prefixes.ElementAtOrDefault(ListItems.DepthOf(item))?.Node is not { IsOrdered: true } added)
                return null;
            var draft = new BlockDraft(changed);
            ListItems.Renumber(draft, added, ListItems.Following(ListItems.MarkerOf(item)));
            return draft.Finish(selection);
        });
    }
}
