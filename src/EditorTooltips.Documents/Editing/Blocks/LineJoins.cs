namespace EditorTooltips.Documents;

/// <summary>What Backspace and Delete do to the line ending between two lines.</summary>
internal static class LineJoins
{
    public static DocumentEdit Join(MarkdownDocument document, SourceLine above, SourceLine below, bool forward)
    {
        // An empty line has no text to join, so it goes, and the next one keeps its markers.
        if (above.IsBlank)
            return RemoveBlankLine(document, above, below, forward);

        // A rule has no text either. The empty line that it leaves keeps its neighbours apart.
        if (!below.Content.IsEmpty && (forward ? below : above).Block is { } rule && rule.Type == Nodes.Rule)
            return new DocumentEdit(new ChangeSet(TextEdit.Delete(rule.Range)), TextSelection.Caret(forward ? above.Range.To : below.ContentStart - rule.Range.Length));

        // Joining would undo a fence, a row or an underline, so the caret only crosses over.
        if (!above.Content.IsEmpty && !below.Content.IsEmpty && below.Block is not null && (IsRigid(above) || IsRigid(below)))
            return DocumentEdit.Select(TextSelection.Caret(forward ? StartOfText(document, below) : EndOfText(above)));

        int start = below.Block is null ? below.Range.To : below.TextStart;
        DocumentEdit edit = InlineSplice.Replace(document, new SourceRange(TextBlocks.HardBreakEnding(document, above.Range.To)?.From ?? above.Range.To, start), "", endsBlock: false);
        if (!forward && CodeLines.IsFence(above))
            return edit with { Selection = TextSelection.Caret(EndOfText(above)) };
        return below.IsBlank ? OrCrossOver(document, edit, forward ? below.Range.To : above.Range.To) : Seams.Keep(document, edit);
    }

    /// <summary>Takes away the empty line that an item left in the middle of its list, with the blank lines that kept it apart.</summary>
    public static DocumentEdit? CloseGapInList(MarkdownDocument document, SourceLine line)
    {
        if (!line.IsBlank || document.LineBefore(line) is not { IsBlank: true } before || document.LineAfter(line) is not { IsBlank: true } after
            || document.LineBefore(before) is not { IsBlank: false } last || document.LineAfter(after)?.Prefixes.FirstOrDefault(IsOpening)?.Node is not { } next
            || ListItems.Sibling(next, next: false) is not { } previous)
        {
            return null;
        }

        var draft = new BlockDraft(document);
        bool isLoose = FollowsBlankLine(ListItems.Sibling(previous, next: false) is null ? null : previous) || FollowsBlankLine(ListItems.Sibling(next, next: true));
        draft.Add(new TextEdit(last.Range.To, isLoose ? line.Range.To : after.Range.To, ""));
        ListItems.RenumberAfter(draft, previous, ListItems.Following(ListItems.MarkerOf(previous)));
        return draft.Finish(TextSelection.Caret(last.Range.To));

        static bool IsOpening(LinePrefix prefix) => prefix.Node.Type == Nodes.ListItem && !prefix.Marker.IsEmpty;

        bool FollowsBlankLine(SyntaxNode? item) => item is not null && document.LineBefore(document.LineAt(item.From)) is { IsBlank: true };
    }

    private static DocumentEdit RemoveBlankLine(MarkdownDocument document, SourceLine blank, SourceLine below, bool forward)
    {
        var removal = new TextEdit(blank.Range.From, below.Range.From, "");
        var edit = new DocumentEdit(new ChangeSet(removal), TextSelection.Caret(below.ContentStart + removal.Growth));
        return OrCrossOver(document, edit, forward ? below.TextStart : blank.Range.To);
    }

    /// <summary>A blank line that keeps a rule from underlining the text above it has to stay, so the caret only moves.</summary>
    private static DocumentEdit OrCrossOver(MarkdownDocument document, DocumentEdit removal, int caret) =>
        ReferenceEquals(Seams.Keep(document, removal), removal) ? removal : DocumentEdit.Select(TextSelection.Caret(caret));

    private static bool IsRigid(SourceLine line) => line.Block is { } block
        && (block.Type == Nodes.Table || block.Type == Nodes.Rule || CodeLines.IsFence(line) || (block.Type == Nodes.Heading && block.Content.To < line.Range.From));

    /// <summary>Before a closing fence or an underline, which the next Backspace would otherwise eat into.</summary>
    private static int EndOfText(SourceLine line) =>
        line.Block is { Content: var content } && IsRigid(line) && content.To < line.Range.From ? content.To : line.Range.To;

    private static int StartOfText(MarkdownDocument document, SourceLine line) =>
        IsRigid(line) && line.Block!.Type != Nodes.Table ? document.LineAfter(line)?.ContentStart ?? line.Range.To : line.TextStart;
}
