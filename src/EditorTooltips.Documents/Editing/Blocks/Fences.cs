namespace EditorTooltips.Documents;

/// <summary>Gives a typed fence its partner, so that it does not make code of the rest of the document.</summary>
internal static class Fences
{
    private const int LookAhead = 32 * 1024;

    /// <summary>For Enter at the end of a fence that has no partner yet. Null elsewhere.</summary>
    public static DocumentEdit? Close(MarkdownDocument document, SourceLine line, int caret)
    {
        if (caret != line.Range.To || line.Block is not { IsFenced: true } block || block.Type == Nodes.FrontMatter)
            return null;
        if (block.From < line.Range.From || HasOwnPartner(block))
            return null;

        var head = new LineHead(document, line);
        string newLine = document.LineEnding + head.Continuation() + head.Indentation;
        var changes = new ChangeSet(TextEdit.Insert(caret, newLine + newLine + FenceOf(block)));
        return new DocumentEdit(changes, TextSelection.Caret(caret + newLine.Length));
    }

    /// <summary>For typing that completes a closing fence right above the block's own, which then goes. Null otherwise.</summary>
    public static DocumentEdit? TypeOver(MarkdownDocument document, SourceRange range, string text)
    {
        if (text is not ['`' or '~' or '$', ..])
            return null;
        SourceLine line = document.LineAt(range.From);
        if (range.To != line.Range.To || line.Block is not { IsFenced: true } block || block.From >= line.Range.From)
            return null;
        if ((document.GetText(Math.Min(line.ContentStart, range.From), range.From) + text).TrimStart(' ') != FenceOf(block))
            return null;
        if (document.LineAfter(line) is not { } below || block.Markup is not [_, var closing] || !below.Range.Contains(closing))
            return null;

        // Indented as the fence was, since Enter has kept the code's indent and four spaces would make it code.
        string fence = document.GetText(below.Range.From, closing.From) + FenceOf(block);
        return DocumentEdit.Replace(new SourceRange(line.Range.From, below.Range.To), fence);
    }

    /// <summary>The backticks, tildes or dollars that open a block.</summary>
    public static string FenceOf(SyntaxNode block)
    {
        string opening = block.Document.Text.GetText(block.Document.Text.LineAt(block.From) with { From = block.From });
        return opening[..^opening.TrimStart(opening[0]).Length];
    }

    /// <summary>
    /// A new fence above other code takes that code's fence for its partner. Then the later fences pair up wrongly, until one
    /// is left open or one with a language ends up inside a block.
    /// </summary>
    private static bool HasOwnPartner(SyntaxNode block)
    {
        MarkdownDocument document = block.Document;
        var ahead = new SourceRange(block.From, Math.Min(document.Length, block.From + LookAhead));
        foreach (SyntaxNode next in document.BlocksIn(ahead).Where(next => next.IsFenced && next.Parent == block.Parent))
        {
            if (next != block && next.Info is not null)
                return true;
            if (next.Markup.Count < 2 || HoldsOpeningFence(next, ahead))
                return false;
        }

        return true;
    }

    private static bool HoldsOpeningFence(SyntaxNode block, SourceRange range)
    {
        string fence = FenceOf(block);
        return VisibleText.VerbatimLines(block, range).Any(line => line.StartsWith(fence, StringComparison.Ordinal));
    }
}
