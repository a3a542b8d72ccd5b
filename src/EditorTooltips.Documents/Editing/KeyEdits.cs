namespace EditorTooltips.Documents;

/// <summary>What the keys that shape blocks do: Enter, Tab, and Backspace and Delete at a line's edge.</summary>
public static class KeyEdits
{
    /// <summary>Adds one line ending in place of the selection. It continues a list or quote and renumbers what follows, or leaves it on an empty line.</summary>
    public static DocumentEdit Enter(MarkdownDocument document, TextSelection selection) => InPlaceOf(document, selection, LineBreaks.Enter);

    /// <summary>Breaks the line within its block.</summary>
    public static DocumentEdit HardBreak(MarkdownDocument document, TextSelection selection) => InPlaceOf(document, selection, LineBreaks.Hard);

    /// <summary>Nests the selected list items, moves to a table's next cell, or indents code. Null elsewhere.</summary>
    public static DocumentEdit? Indent(MarkdownDocument document, TextSelection selection) => Tab(document, selection, forward: true);

    /// <summary>Lifts the selected list items, out of the list if they are not nested, moves to a table's previous cell, or outdents code. Null elsewhere.</summary>
    public static DocumentEdit? Outdent(MarkdownDocument document, TextSelection selection) => Tab(document, selection, forward: false);

    /// <summary>At the start of a line's text, takes off the marker before the caret, or else joins the line to the one above. Null elsewhere.</summary>
    public static DocumentEdit? Backspace(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (!selection.IsEmpty)
            return null;

        int caret = selection.Head;
        SourceLine line = document.LineAt(caret);
        if (LineJoins.CloseGapInList(document, line) is { } closed)
            return closed;
        if (line.Block is { Level: > 0 } heading && caret == heading.Content.From && caret > heading.From)
            return BlockEdits.Toggle(document, selection, BlockKind.Paragraph);

        // The indentation that a list left on an empty line cannot be seen, so it is not worth a press of its own.
        bool isBare = line.IsBlank && caret == line.Range.To && line.Prefixes.All(prefix => prefix.Marker.IsEmpty) && document.LineBefore(line) is { IsBlank: true };
        if (!isBare && (caret != line.ContentStart || (line.Prefixes.Count == 0 && caret > line.Range.From)))
            return null;
        if (line.Block is { IsFenced: true, Markup: [var opening, _] } code && code.Type == Nodes.CodeBlock && document.LineBefore(line)?.Range.Contains(opening) == true)
            return BlockEdits.Toggle(document, selection, BlockKind.CodeBlock);

        bool isInsideCode = line.Block is { HasInlines: false } block && block.From < line.Range.From;
        if (isInsideCode || line.Prefixes is not [.., { Marker.IsEmpty: false, Node: var container }])
            return document.LineBefore(line) is { } above ? LineJoins.Join(document, above, line, forward: false) : null;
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
        return selection.IsEmpty && selection.Head == line.Range.To && document.LineAfter(line) is { } below
            ? LineJoins.CloseGapInList(document, line) ?? LineJoins.Join(document, line, below, forward: true)
            : null;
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
            return TableKeys.Tab(TableArea.Of(document, TextSelection.Caret(selection.From))!, selection, forward);
        if (line.Block?.Type == Nodes.CodeBlock && document.LineAt(selection.To).Block == line.Block)
            return CodeLines.Shift(document, selection, forward);
        if (Lists.ItemsAround(SelectedBlock.In(document, selection.Range)) is not [_, ..] items)
            return null;

        var draft = new BlockDraft(document);
        if (forward)
            Lists.Nest(draft, items);
        else
            Lists.Lift(draft, items);
        return draft.Finish(selection);
    }
}
