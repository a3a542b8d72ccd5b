namespace EditorTooltips.Documents;

/// <summary>What the keys that shape blocks do: Enter, Tab, and Backspace and Delete at a line's edge.</summary>
public static class KeyEdits
{
    /// <summary>Adds one line ending in place of the selection. It continues a list or quote and renumbers what follows, or leaves it on an empty line.</summary>
    public static DocumentEdit Enter(MarkdownDocument document, TextSelection selection) => InPlaceOf(document, selection, LineBreaks.Enter);

    /// <summary>Breaks the line within its block.</summary>
    public static DocumentEdit HardBreak(MarkdownDocument document, TextSelection selection) => InPlaceOf(document, selection, LineBreaks.Hard);

    /// <summary>Nests the selected list items, moves to a table's next cell, or types a tab in code. Null elsewhere.</summary>
    public static DocumentEdit? Indent(MarkdownDocument document, TextSelection selection) => Tab(document, selection, forward: true);

    /// <summary>Lifts the selected list items, out of the list if they are not nested, or moves to a table's previous cell. Null elsewhere.</summary>
    public static DocumentEdit? Outdent(MarkdownDocument document, TextSelection selection) => Tab(document, selection, forward: false);

    /// <summary>At the start of a line's text, takes off the marker before the caret, or else joins the line to the one above. Null elsewhere.</summary>
    public static DocumentEdit? Backspace(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (!selection.IsEmpty)
            return null;

        int caret = selection.Head;
        SourceLine line = document.LineAt(caret);
        if (line.Block is { Level: > 0 } heading && caret == heading.Content.From && caret > heading.From)
            return BlockEdits.Toggle(document, selection, BlockKind.Paragraph);
        if (caret != line.ContentStart || (line.Prefixes.Count == 0 && caret > line.Range.From))
            return null;

        bool isInsideCode = line.Block is { HasInlines: false } block && block.From < line.Range.From;
        if (isInsideCode || line.Prefixes is not [.., { Marker.IsEmpty: false, Node: var container }])
            return document.LineBefore(line) is { } above ? Join(document, above, line) : null;
        if (container.Type == Nodes.FootnoteDefinition)
            return null;

        var draft = new BlockDraft(document);
        if (container.Type == Nodes.ListItem)
            ListItems.Unwrap(draft, container);
        else
            Quotes.Lift(draft, [.. document.LinesIn(new SourceRange(caret, line.Block?.Range.To ?? caret))], line.Prefixes.Count - 1);
        return draft.Finish(selection);
    }

    /// <summary>At the end of a line, joins the next line's text to it, without that line's markers. Null elsewhere.</summary>
    public static DocumentEdit? Delete(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        SourceLine line = document.LineAt(selection.Head);
        return selection.IsEmpty && selection.Head == line.Range.To && document.LineAfter(line) is { } below ? Join(document, line, below) : null;
    }

    private static DocumentEdit InPlaceOf(MarkdownDocument document, TextSelection selection, Func<MarkdownDocument, int, DocumentEdit> edit)
    {
        ArgumentNullException.ThrowIfNull(document);
        return selection.IsEmpty ? edit(document, selection.Head) : TextEdits.Replace(document, selection.Range, "").Then(document, (emptied, caret) => edit(emptied, caret.Head));
    }

    private static DocumentEdit? Tab(MarkdownDocument document, TextSelection selection, bool forward)
    {
        ArgumentNullException.ThrowIfNull(document);
        SourceLine line = document.LineAt(selection.From);
        if (line.Block?.Type == Nodes.Table)
            return TableCells.Move(document, line.Block, selection, forward);
        if (line.Block?.Type == Nodes.CodeBlock && line.Range.Contains(selection.Range))
            return forward && !IsFence(line) ? DocumentEdit.Replace(selection.Range, "\t") : null;
        if (Lists.ItemsAround(SelectedBlock.In(document, selection.Range)) is not [_, ..] items)
            return null;

        var draft = new BlockDraft(document);
        if (forward)
            Lists.Nest(draft, items);
        else
            Lists.Lift(draft, items);
        return draft.Finish(selection);
    }

    private static DocumentEdit Join(MarkdownDocument document, SourceLine above, SourceLine below)
    {
        // An empty line has no text to join, so it goes, and the next one keeps its markers.
        if (above.IsBlank)
            return new DocumentEdit(new ChangeSet(new TextEdit(above.Range.From, below.Range.From, "")), TextSelection.Caret(above.Range.From + below.ContentStart - below.Range.From));

        // Text on a fence's line would undo the fence.
        if (!above.Content.IsEmpty && !below.Content.IsEmpty && (IsFence(above) || IsFence(below)))
            return DocumentEdit.Select(TextSelection.Caret(above.Range.To));

        int start = below.Block?.Type == Nodes.Heading ? Math.Max(below.ContentStart, below.Block.Content.From) : below.ContentStart;
        return InlineSplice.Replace(document, new SourceRange(TextBlocks.HardBreakEnding(document, above.Range.To)?.From ?? above.Range.To, start), "", endsBlock: false);
    }

    private static bool IsFence(SourceLine line) => line.Block is { IsFenced: true } block && block.Markup.Any(line.Range.Contains);
}
