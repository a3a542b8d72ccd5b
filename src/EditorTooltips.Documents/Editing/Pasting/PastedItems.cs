namespace EditorTooltips.Documents;

/// <summary>
/// Makes the items of a pasted list siblings of the item that it is pasted into, with that list's markers.
/// </summary>
internal static class PastedItems
{
    /// <summary>Null unless the text is a list and the caret is in the text of an item.</summary>
    public static DocumentEdit? Insert(MarkdownDocument document, int caret, string text)
    {
        if (ItemAt(document, caret) is not { } item || ListIn(text, document.Schema) is not { } list)
            return null;

        int depth = ListItems.DepthOf(item);
        return MakeEmptyItem(document, item, caret).Then(document, (opened, selection) =>
            opened.LineAt(selection.Head).Prefixes.ElementAtOrDefault(depth) is { } prefix
                ? Fill(opened, prefix, list)
                : null);
    }

    /// <summary>Cheap, for the typing path: whether a text starts with a marker, a space and more.</summary>
    public static bool StartsWithMarker(ReadOnlySpan<char> text)
    {
        text = text.TrimStart();
        return text is not ['>' or '[', ..]
            && ContainerMarker.LengthAt(text) is > 0 and int marker
            && text.Length > marker + 1;
    }

    /// <summary>Items that were copied from deep in a list would be code with all their indentation.</summary>
    public static string Flush(string items)
    {
        int indent = IndentOf(items);
        if (indent == 0)
            return items;
        string[] lines = PastedLines.LineBreak().Split(items);
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, IndentOf(line))..]));

        static int IndentOf(string line) => line.Length - line.AsSpan().TrimStart(" \t").Length;
    }

    private static SyntaxNode? ItemAt(MarkdownDocument document, int caret)
    {
        SourceLine line = document.LineAt(caret);
        bool isInText =
            caret >= line.ContentStart && (line.Block is null ? !line.IsBlank : line.Block.Type == Nodes.Paragraph);
        return isInText && line.Prefixes is [.., { Node: var item }] && item.Type == Nodes.ListItem ? item : null;
    }

    private static SyntaxNode? ListIn(string text, Schema schema)
    {
        if (!StartsWithMarker(text))
            return null;

        SyntaxNode[] blocks = [.. MarkdownDocument.Parse(Flush(text.Trim('\r', '\n')), schema).Blocks];
        return blocks is [var first, ..] && first.Type == Nodes.List ? first : null;
    }

    /// <summary>
    /// Splits the item at the caret as far as is needed, and puts the caret in an empty one between the parts.
    /// </summary>
    private static DocumentEdit MakeEmptyItem(MarkdownDocument document, SyntaxNode item, int caret)
    {
        SourceLine line = document.LineAt(caret);
        if (line.Block is not { } paragraph)
            return DocumentEdit.Select(TextSelection.Caret(caret));

        if (!TextBlocks.HasTextAfter(document, caret))
            return LineBreaks.NewItem(document, item, paragraph.Content.To);

        bool isAtStart = !TextBlocks.HasTextBefore(document, caret);
        SourceRange spaces = TextBlocks.WhitespaceAround(document, caret);
        DocumentEdit split = isAtStart
            ? LineBreaks.NewItem(document, item, paragraph.Content.From)
            : RichEdits.Enter(document, new TextSelection(spaces.From, spaces.To));
        if (!isAtStart || document.LineAt(item.From).Block != paragraph)
            split = split.Then(
                document, (changed, start) => LineBreaks.Enter(changed, changed.LineAt(start.Head).ContentStart));
        return split.Then(document, (changed, start) =>
            DocumentEdit.Select(TextSelection.Caret(changed.LineBefore(changed.LineAt(start.Head))!.Range.To)));
    }

    private static DocumentEdit Fill(MarkdownDocument document, LinePrefix empty, SyntaxNode list)
    {
        SourceLine line = document.LineAt(empty.Marker.From);
        int depth = ListItems.DepthOf(empty.Node);
        var head = new LineHead(document, line);
        string lead =
            head.Continuation(depth) + new string(' ', head.Parts[depth].Length - head.Parts[depth].TrimStart().Length);
        string marker = ListItems.MarkerOf(empty.Node);
        var lines = new List<string>();
        IEnumerable<SyntaxNode> items = list.Document.Blocks
            .SelectMany(block => block.Type == Nodes.List ? block.Children : [block]);
        foreach (SyntaxNode item in items)
        {
            bool isItem = item.Type == Nodes.ListItem;
            if (isItem && lines.Count > 0)
                marker = ListItems.Following(marker);
            string indent = lead + new string(' ', marker.Length + 1);
            string[] content = ContentOf(item);

            // What follows the list in the pasted text goes into its last item.
            string box = item.IsChecked is null && empty.TaskBox is not null ? ListItems.EmptyBox : "";
            lines.AddRange(isItem ? [$"{lead}{marker} {box}{content[0]}"] : [lead.TrimEnd(), indent + content[0]]);
            lines.AddRange(content.Skip(1).Select(next => next.Length == 0 ? lead.TrimEnd() : indent + next));
        }

        string source = string.Join(document.LineEnding, lines)[lead.Length..];
        DocumentEdit filled = DocumentEdit.Replace(new SourceRange(empty.Marker.From, line.Range.To), source);
        return !empty.Node.IsOrdered ? filled : filled.Then(document, (changed, selection) =>
        {
            var draft = new BlockDraft(changed);
            if (changed.LineAt(selection.Head).Prefixes.ElementAtOrDefault(depth)?.Node is { IsOrdered: true } last)
                ListItems.RenumberAfter(draft, last, ListItems.Following(marker));
            return draft.Finish(selection);
        });
    }

    /// <summary>
    /// The lines of a top-level block or item, without the item's marker and indentation but with its task box.
    /// </summary>
    private static string[] ContentOf(SyntaxNode block)
    {
        MarkdownDocument pasted = block.Document;
        return [.. pasted.LinesIn(block.Range).Select(line =>
        {
            if (block.Type != Nodes.ListItem)
                return pasted.Text.GetText(line.Range);
            var head = new LineHead(pasted, line);
            head.Parts[0] = head.Parts[0][block.Indent..];
            return line.IsBlank && line.Prefixes.Count == 1 ? "" : head + pasted.GetText(head.End, line.Range.To);
        })];
    }
}
