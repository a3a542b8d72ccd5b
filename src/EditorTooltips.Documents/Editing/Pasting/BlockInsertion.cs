namespace EditorTooltips.Documents;

/// <summary>
/// Puts blocks at a caret, inside its quotes and items. A paragraph at either end joins the text on that side.
/// </summary>
internal static class BlockInsertion
{
    public static DocumentEdit Of(MarkdownDocument document, int caret, Fragment fragment)
    {
        SourceLine line = document.LineAt(caret);
        if (line.Block is not { } target)
            return FillLine(document, line, fragment.AllLines(), fragment.IsOneParagraph);
        if (!target.HasInlines)
            return Beside(document, target, fragment.AllLines(), before: caret <= target.From);

        SyntaxNode[] blocks = fragment.Blocks;
        if (blocks is [var single] && (IsParagraph(single) || IsOneLineOfCode(single)))
            return InlineInsertion.Of(document, caret, fragment.OnOneLine());
        if (blocks.Length == 0)
            return DocumentEdit.Select(TextSelection.Caret(caret));

        bool joinsFirst =
            IsParagraph(blocks[0]) && (target.Type == Nodes.Heading || TextBlocks.HasTextBefore(document, caret));
        DocumentEdit edit = joinsFirst
            ? InlineInsertion.Of(document, caret, blocks[0])
            : DocumentEdit.Select(TextSelection.Caret(caret));
        return edit.Then(document, (joined, after) => InsertRest(joined, after.Head, fragment, joinsFirst ? 1 : 0));
    }

    private static bool IsParagraph(SyntaxNode block) => block.Type == Nodes.Paragraph;

    /// <summary>A name that was copied from a code editor belongs in the sentence.</summary>
    private static bool IsOneLineOfCode(SyntaxNode block) =>
        block.Type == Nodes.CodeBlock
            && block.Info is null
            && VisibleText.ContentLines(block, block.Range).Take(2).Count() == 1;

    private static DocumentEdit InsertRest(MarkdownDocument document, int caret, Fragment fragment, int first)
    {
        SyntaxNode target = document.LineAt(caret).Block!;
        int count = fragment.Blocks.Length;
        if (!TextBlocks.HasTextAfter(document, caret))
            return Beside(document, target, fragment.Lines(first, count), before: false);

        DocumentEdit parted = TextBlocks.HasTextBefore(document, caret)
            ? Part(document, caret)
            : DocumentEdit.Select(TextSelection.Caret(caret));
        return parted.Then(document, (changed, start) =>
        {
            SyntaxNode rest = changed.LineAt(start.Head).Block!;
            if (!IsParagraph(fragment.Blocks[^1]) || !IsParagraph(rest))
                return Beside(changed, rest, fragment.Lines(first, count), before: true);

            // The last paragraph goes in first, so that the caret can stay after it while the others go in above.
            return InlineInsertion.Of(changed, rest.Content.From, fragment.Blocks[^1]).Then(changed, (joined, end) =>
            {
                string[] lines = fragment.Lines(first, count - 1);
                ChangeSet above = lines.Length == 0
                    ? ChangeSet.Empty
                    : Beside(joined, joined.LineAt(rest.From).Block!, lines, before: true).Changes;
                return new DocumentEdit(above, end.Map(above));
            });
        });
    }

    /// <summary>Makes two blocks of one, and puts the caret at the start of the second.</summary>
    private static DocumentEdit Part(MarkdownDocument document, int caret)
    {
        SourceRange spaces = TextBlocks.WhitespaceAround(document, caret);
        return RichEdits.Type(document, new TextSelection(spaces.From, spaces.To), "\n\n", []);
    }

    private static DocumentEdit Beside(MarkdownDocument document, SyntaxNode block, string[] lines, bool before)
    {
        SourceLine line = document.LineAt(before ? block.From : block.Range.To);
        string source = Join(document, line, lines);
        if (!before)
            return Insert(
                new SourceRange(line.Range.To, line.Range.To), Gap(document, line) + source, GapBelow(document, line));

        // A tick stays with its text, so there the blocks follow it.
        return line.Prefixes is [.., { TaskBox: not null }] && !IsText(document, lines)
            ? Beside(document, block, lines, before: false)
            : Insert(new SourceRange(block.From, block.From), source, Gap(document, line));
    }

    private static DocumentEdit FillLine(
        MarkdownDocument document, SourceLine line, string[] lines, bool isOneParagraph)
    {
        var head = new LineHead(document, line);
        string start = string.Concat(head.Parts);
        string source = Join(document, line, lines);
        if (isOneParagraph)
            return Seams.Keep(document, Insert(line.Range, start + head.Indentation + source, ""));

        if (line.IsBlank && document.LineBefore(line) is { IsBlank: false })
            start = Gap(document, line, startsLine: true);
        else if (line.Prefixes is [.., { TaskBox: not null, Node: var item }] && !IsText(document, lines))
            start = string.Concat(head.Parts[..^1]) + head.Parts[^1][..item.Indent];
        return Insert(line.Range, start + source, GapBelow(document, line));
    }

    private static bool IsText(MarkdownDocument document, string[] lines) =>
        lines is [var first, ..]
            && LiteralText.BlockMarkerIn(document.Schema, first, isFirstLine: true) is null
            && !first.StartsWith('|');

    private static string Join(MarkdownDocument document, SourceLine line, string[] lines)
    {
        string prefix = new LineHead(document, line).Continuation();
        string blank = prefix.TrimEnd();
        return string.Join(
            document.LineEnding,
            lines.Select((text, index) => index == 0 ? text : text.Length == 0 ? blank : prefix + text));
    }

    /// <summary>A blank line and the start of the next, inside a line's containers.</summary>
    private static string Gap(MarkdownDocument document, SourceLine line, bool startsLine = false)
    {
        string prefix = new LineHead(document, line).Continuation();
        return (startsLine ? "" : document.LineEnding) + prefix.TrimEnd() + document.LineEnding + prefix;
    }

    /// <summary>A blank line before the line below, unless that is blank already or the next item of a list.</summary>
    private static string GapBelow(MarkdownDocument document, SourceLine line)
    {
        if (document.LineAfter(line) is not { IsBlank: false } below)
            return "";
        bool isNextItem = below.Prefixes.Zip(line.Prefixes).Any(pair =>
            pair.First.Node.Type == Nodes.ListItem
                && !pair.First.Marker.IsEmpty
                && pair.First.Node.Parent == pair.Second.Node.Parent);
        return isNextItem ? "" : document.LineEnding + new LineHead(document, line).Continuation().TrimEnd();
    }

    private static DocumentEdit Insert(SourceRange range, string beforeCaret, string afterCaret) =>
        new(
            new ChangeSet(TextEdit.Replace(range, beforeCaret + afterCaret)),
            TextSelection.Caret(range.From + beforeCaret.Length));
}
