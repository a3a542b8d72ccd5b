using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>
/// The edits of Rich mode. Each changes what a reader sees as a word processor would, and leaves valid Markdown.
/// They expect the caret at a place where the page can show it.
/// </summary>
public static partial class RichEdits
{
    /// <summary>Puts text in place of the selection, to be seen as it is given. An empty text deletes.</summary>
    /// <remarks>A line ending becomes a hard break, and a blank line starts a paragraph.</remarks>
    public static DocumentEdit Type(MarkdownDocument document, TextSelection selection, string text, IReadOnlyList<WaitingMark> waiting)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(waiting);
        return Replace(document, selection.Range, text, selection.Head, waiting);
    }

    /// <summary>Deletes a character or word beside the caret, which stays in the link or code that it was in.</summary>
    public static DocumentEdit DeleteBeside(MarkdownDocument document, SourceRange range, int caret, IReadOnlyList<WaitingMark> waiting)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(waiting);
        return Replace(document, range, "", caret, waiting);
    }

    /// <summary>What the text just typed before a caret stands for, such as a mark, a link or a heading. Null if it is only text.</summary>
    public static DocumentEdit? ApplyInputRule(MarkdownDocument document, int caret)
    {
        ArgumentNullException.ThrowIfNull(document);
        return RichRules.Apply(document, caret) is { } edit ? TableEdits.KeepGrid(document, edit) : null;
    }

    /// <summary>Turns a paragraph of three backticks, and perhaps a language, into a code block. Null for any other.</summary>
    public static DocumentEdit? OpenFence(MarkdownDocument document, int caret) =>
        RichEnter.OpenFence(document ?? throw new ArgumentNullException(nameof(document)), caret);

    /// <summary>Starts a new paragraph, item or line of code. In an empty item or quoted paragraph, leaves one level.</summary>
    public static DocumentEdit Enter(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (document.LineAt(selection.From).Block is { } whole && IsRuleOrPicture(whole) && selection.Range == whole.Range)
            return OpenGap(document, selection.To, above: false);
        if (!selection.IsEmpty && TableArea.Of(document, selection) is not null)
            return Enter(document, TextSelection.Caret(selection.To));

        return InPlaceOf(document, selection, (emptied, caret) => BlockAt(emptied, caret) switch
        {
            { } table when table.Type == Nodes.Table => TableEdits.Enter(emptied, TextSelection.Caret(caret)) ?? OpenGap(emptied, caret, above: false),
            { } code when !RichLines.IsText(code) => Settle(emptied, RichCode.Enter(code, caret)),
            _ => RichEnter.At(emptied, caret),
        });
    }

    /// <summary>Ends the row within a paragraph or cell. In a heading or code it is Enter.</summary>
    public static DocumentEdit HardBreak(MarkdownDocument document, TextSelection selection, IReadOnlyList<WaitingMark> waiting) =>
        InPlaceOf(document, selection, (emptied, caret) => BlockAt(emptied, caret)?.Type is var type && (type == Nodes.Paragraph || type == Nodes.Table)
            ? Type(emptied, TextSelection.Caret(caret), "\n", waiting)
            : Enter(emptied, TextSelection.Caret(caret)));

    /// <summary>At a block's start, takes off its heading, item or quote, and then joins it to the block before. Null elsewhere.</summary>
    public static DocumentEdit? Backspace(MarkdownDocument document, TextSelection selection) =>
        IsAtEdge(document, selection, atEnd: false) ? RichJoins.Backspace(document, selection.Head) : null;

    /// <summary>At a block's end, joins the next one's text to it. Null elsewhere.</summary>
    public static DocumentEdit? Delete(MarkdownDocument document, TextSelection selection) =>
        IsAtEdge(document, selection, atEnd: true) ? RichJoins.Delete(document, selection.Head) : null;

    /// <summary>Puts the caret in an empty paragraph right above or below the block at an offset.</summary>
    public static DocumentEdit OpenGap(MarkdownDocument document, int offset, bool above) =>
        RichEnter.OpenBeside(document ?? throw new ArgumentNullException(nameof(document)), offset, above);

    /// <summary>Like <see cref="MarkEdits.Toggle"/>, except that at a word's edge the mark waits for what is typed next.</summary>
    public static DocumentEdit? ToggleMark(MarkdownDocument document, TextSelection selection, MarkType mark, IReadOnlyList<WaitingMark> waiting)
    {
        DocumentEdit? edit = MarkEdits.Toggle(document, selection, mark, waiting);
        if (edit is null || edit.Changes.IsEmpty || !selection.IsEmpty || document.MarksAt(selection.Head).Contains(mark))
            return edit;

        InlineText text = InlineText.Around(document, selection.Head);
        int index = text.IndexAt(selection.Head);
        bool isInWord = index > 0 && index < text.Atoms.Count && text.Atoms[index - 1].IsWordCharacter && text.Atoms[index].IsWordCharacter;
        return isInWord ? edit : DocumentEdit.Select(selection) with
        {
            Waiting = [.. waiting.Where(other => other.Mark != mark), new WaitingMark(mark, MarkIntent.Start)],
        };
    }

    /// <summary>Like <see cref="BlockEdits.Toggle"/>, except that code is made of what is seen, and becomes a paragraph for each line.</summary>
    public static DocumentEdit? ToggleBlock(MarkdownDocument document, TextSelection selection, BlockKind kind) =>
        RichBlocks.ToggleCode(document, selection, kind) ?? (BlockEdits.Toggle(document, selection, kind) is { } edit ? Settle(document, edit) : null);

    /// <summary>After an edit that leaves the caret on a line without text, makes sure that this is an empty paragraph or item.</summary>
    public static DocumentEdit Settle(MarkdownDocument document, DocumentEdit edit)
    {
        ArgumentNullException.ThrowIfNull(edit);
        return edit.Changes.IsEmpty || !edit.Selection.IsEmpty ? edit : edit.Then(document, RichBlocks.Settle) with { Waiting = edit.Waiting };
    }

    /// <summary>The Markdown of what is seen to be selected, with the marks and links around it.</summary>
    public static string Copy(MarkdownDocument document, SourceRange range)
    {
        ArgumentNullException.ThrowIfNull(document);
        return RichCopy.Of(document, range);
    }

    internal static SyntaxNode? BlockAt(MarkdownDocument document, int offset)
    {
        SourceLine line = document.LineAt(offset);
        return RichLines.IsOpenRow(document, line) ? document.LineBefore(line)!.Block : line.Block;
    }

    private static DocumentEdit Replace(MarkdownDocument document, SourceRange range, string text, int caret, IReadOnlyList<WaitingMark> waiting)
    {
        bool isAllOfDocument = !range.IsEmpty && range.Length == document.Length;
        if (!isAllOfDocument && TableTyping.Replace(document, range, text, InCell) is { } inTable)
            return inTable;

        SyntaxNode? block = BlockAt(document, range.From);
        bool isInOneBlock = block is null ? document.Text.LineAt(range.From).Touches(range.To) : block == BlockAt(document, range.To);
        if (!isInOneBlock || isAllOfDocument || IsWholeBlock(block, range))
            return ReplaceBlocks(document, range, text, waiting);

        if (block is not null && !RichLines.IsText(block))
            return Settle(document, RichCode.Replace(block, range, text));

        string[] paragraphs = ParagraphBreak().Split(text);
        return paragraphs.Length > 1 ? RichBlocks.TypeParagraphs(document, range, paragraphs) : RichTyping.Replace(document, block, range, text, caret, waiting);

        // The range has moved if its row had to get a pipe first.
        DocumentEdit InCell(SyntaxNode cell, SourceRange moved, string typed) =>
            RichTyping.Replace(cell.Document, cell, moved, typed, cell.Document == document ? caret : moved.To, waiting);
    }

    private static DocumentEdit ReplaceBlocks(MarkdownDocument document, SourceRange range, string text, IReadOnlyList<WaitingMark> waiting)
    {
        DocumentEdit edit = range.Length == document.Length
            ? DocumentEdit.Replace(range, "")
            : RichBlocks.DeleteAcross(document, range, keepsPlace: text.Length > 0);
        if (text.Length == 0)
            return edit;

        // The deletion drops a space that it leaves at a block's start, but the typed text needs it again.
        bool lostSpace = IsBeforeSpace(document, range.To) && !IsBeforeSpace(document.Apply(edit.Changes), edit.Selection.Head);
        edit = edit.Then(document, (emptied, caret) => Type(emptied, caret, text, waiting));
        return lostSpace ? edit.Then(document, AddSpaceAfter) : edit;
    }

    private static DocumentEdit AddSpaceAfter(MarkdownDocument document, TextSelection caret)
    {
        DocumentEdit spaced = Type(document, caret, " ", []);
        bool movesTypedText = spaced.Changes.Any(change => change.From < caret.Head);
        return new DocumentEdit(spaced.Changes, movesTypedText ? TextSelection.Caret(spaced.Selection.Head - 1) : caret);
    }

    private static bool IsBeforeSpace(MarkdownDocument document, int offset)
    {
        if (TextBlocks.At(document, offset) is not { } block || block.Type == Nodes.TableCell || offset >= block.Content.To)
            return false;

        // A soft break is a space too, and reaches over the next line's indent. One that starts earlier is not after the offset.
        return RichText.SpaceAt(block, offset)?.From >= offset;
    }

    private static bool IsRuleOrPicture(SyntaxNode block) =>
        block.Type == Nodes.Rule || (block.Type == Nodes.HtmlBlock && ImageTag.At(block.Document, block.From) is not null);

    private static bool IsWholeBlock(SyntaxNode? block, SourceRange range)
    {
        if (block is null || RichLines.IsText(block) || !range.Contains(block.Range))
            return false;

        // Indented code has nothing but its text, which may go while the block stays.
        bool isIndentedCode = block.Type == Nodes.CodeBlock && !block.IsFenced;
        return !isIndentedCode && !RichHtml.SplitsElement(block, range);
    }

    private static DocumentEdit InPlaceOf(MarkdownDocument document, TextSelection selection, Func<MarkdownDocument, int, DocumentEdit> edit) =>
        selection.IsEmpty ? edit(document, selection.Head) : Type(document, selection, "", []).Then(document, (emptied, caret) => edit(emptied, caret.Head));

    private static bool IsAtEdge(MarkdownDocument document, TextSelection selection, bool atEnd)
    {
        ArgumentNullException.ThrowIfNull(document);
        int caret = selection.Head;
        SyntaxNode? block = BlockAt(document, caret);
        if (!selection.IsEmpty || block?.Type == Nodes.Table)
            return false;
        if (block is null)
            return true;
        if (!RichLines.IsText(block))
            return atEnd ? caret >= RichCode.TextOf(block).To : caret <= RichCode.TextOf(block).From;

        // Most carets have a letter beside them, which settles it.
        bool isInside = block.Content.From < caret && caret < block.Content.To && document.Text[atEnd ? caret : caret - 1] is ' ' or >= '\u00A0';
        if (isInside)
            return false;

        RichText text = RichText.Read(block, caret);
        int index = text.IndicesOf(new SourceRange(caret, caret)).From;
        return index == (atEnd ? text.Count : 0);
    }

    [GeneratedRegex(@"(?>\r\n?|\n)(?:[ \t]*(?>\r\n?|\n))+")]
    private static partial Regex ParagraphBreak();
}
