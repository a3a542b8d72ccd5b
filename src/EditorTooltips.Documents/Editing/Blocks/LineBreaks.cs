namespace EditorTooltips.Documents;

/// <summary>What Enter and Shift+Enter write at a caret.</summary>
internal static class LineBreaks
{
    public static DocumentEdit Enter(MarkdownDocument document, int caret)
    {
        SourceLine line = document.LineAt(caret);
        if (caret == line.Range.From && line.Prefixes.All(prefix => prefix.Range.IsEmpty || prefix.Node.Type != Nodes.Quote))
            return Split(document, new SourceRange(caret, caret), document.LineEnding, endsBlock: true);
        caret = Math.Max(caret, line.ContentStart);
        if (line.Block is { } block && (block.IsFenced || block.Type == Nodes.CodeBlock || block.Type == Nodes.HtmlBlock))
            return Fences.Close(document, line, caret) ?? NewCodeLine(document, line, caret);

        LinePrefix? container = line.Prefixes is [.., var last] ? last : null;
        if (line.Block is null && container is { Marker.IsEmpty: false } && container.Node.Type != Nodes.FootnoteDefinition)
            return Leave(document, line, container, caret);

        // Before a heading's text, the line breaks before its # and the caret stays with the text.
        int point = SplitPoint(document, line, caret);
        DocumentEdit split = SplitText(document, line, container, point);
        if (line.Block?.Type == Nodes.Heading && point < caret)
            split = split with { Selection = TextSelection.Caret(split.Selection.Head + caret - point) };
        return Seams.Keep(document, split);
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

    private static DocumentEdit NewCodeLine(MarkdownDocument document, SourceLine line, int caret)
    {
        var head = new LineHead(document, line);
        int indentEnd = Math.Min(caret, SpacesAfter(document, line.ContentStart).To);
        string indent = head.Indentation + document.GetText(line.ContentStart, indentEnd);
        return DocumentEdit.Replace(new SourceRange(caret, caret), document.LineEnding + head.Continuation() + indent);
    }

    private static DocumentEdit SplitText(MarkdownDocument document, SourceLine line, LinePrefix? container, int caret)
    {
        if (line.Block is { } table && table.Type == Nodes.Table && caret > table.From && caret < table.Range.To)
            return TableEdits.Enter(document, TextSelection.Caret(caret))!;
        if (container?.Node.Type == Nodes.ListItem && line.Block?.Type != Nodes.Table)
            return NewItem(document, container.Node, caret);

        bool isAtStart = document.GetText(Math.Min(line.ContentStart, caret), caret).AsSpan().IsBlank();
        bool isAtEnd = SpacesAfter(document, caret).To == document.Text.LineAt(caret).To;
        string newLine = document.LineEnding + new LineHead(document, line).Continuation();
        return Split(document, new SourceRange(caret, caret), newLine, endsBlock: isAtStart || isAtEnd || line.Block?.Type == Nodes.Heading);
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

    /// <summary>The caret, or the nearer edge of the inline whose markup it is in.</summary>
    public static int OutOfMarkup(MarkdownDocument document, int caret)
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

    public static DocumentEdit NewItem(MarkdownDocument document, SyntaxNode item, int caret) => NewItem(document, item, SpacesAfter(document, caret));

    /// <summary>Starts the next item in place of some whitespace.</summary>
    public static DocumentEdit NewItem(MarkdownDocument document, SyntaxNode item, SourceRange spaces)
    {
        int caret = spaces.From;

        // Copying the line's start keeps its tabs.
        SourceLine first = document.LineAt(item.From);
        string lead = string.Concat(document.GetText(first.Range.From, item.From).Select(character => character is '>' or '\t' ? character : ' '));
        SourceRange? box = first.Prefixes[ListItems.DepthOf(item)].TaskBox;
        string gap = document.GetText(item.Markup[0].To, box?.From ?? item.Content.From);
        string opening = document.LineEnding + lead + ListItems.MarkerOf(item) + (gap.Length > 0 ? gap : " ");

        // Before all of a task's text, the empty task is the one above, so that a tick stays with its text.
        DocumentEdit split = box is { } tick && IsBeforeText(document, first, caret)
            ? InsertBefore(tick.From, ListItems.EmptyBox + opening, caret)
            : Split(document, spaces, opening + (box is null ? "" : ListItems.EmptyBox), endsBlock: true);
        return !item.IsOrdered ? split : split.Then(document, (changed, selection) =>
        {
            if (changed.LineAt(selection.Head).Prefixes.ElementAtOrDefault(ListItems.DepthOf(item))?.Node is not { IsOrdered: true } added)
                return null;
            var draft = new BlockDraft(changed);
            ListItems.Renumber(draft, added, ListItems.Following(ListItems.MarkerOf(item)));
            return draft.Finish(selection);
        });
    }

    private static bool IsBeforeText(MarkdownDocument document, SourceLine line, int caret) =>
        line.Block is not null && line.Range.Touches(caret) && document.GetVisibleText(new SourceRange(line.ContentStart, caret)).Length == 0
        && !TextBlocks.InlinesAt(document, line.ContentStart).Any(node => node.Range.To <= caret);

    private static DocumentEdit InsertBefore(int offset, string text, int caret) =>
        new(new ChangeSet(TextEdit.Insert(offset, text)), TextSelection.Caret(caret + text.Length));
}
