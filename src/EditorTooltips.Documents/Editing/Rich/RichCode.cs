namespace EditorTooltips.Documents;

/// <summary>Edits within code, and within the other blocks whose source is their text.</summary>
internal static class RichCode
{
    private const int ShortestFence = 3;

    public static string[] Fenced(IEnumerable<string> code, string? language)
    {
        string[] lines = [.. code];
        int longest = lines.Select(CodeSpans.LongestBacktickRun).DefaultIfEmpty().Max();
        string fence = new('`', Math.Max(ShortestFence, longest + 1));
        return [fence + language, .. lines, fence];
    }

    /// <summary>Where a block's text starts and ends, without fences and prefixes.</summary>
    public static SourceRange TextOf(SyntaxNode block)
    {
        if (!block.IsFenced)
            return ReadmeHtml.TextOf(block) ?? block.Range;

        return HasNoLines(block) ? block.Content : block.Content with { From = block.Document.LineAt(block.Content.From).ContentStart };
    }

    public static DocumentEdit Replace(SyntaxNode block, SourceRange range, string text)
    {
        if (ReadmeHtml.PartsOf(block) is { } parts)
            return RichHtml.Replace(block, parts, range, text);

        MarkdownDocument document = block.Document;
        range = range.Clip(TextOf(block));
        range = new SourceRange(OutOfPrefix(document, range.From), OutOfPrefix(document, range.To));
        DocumentEdit edit = Write(block, range, text);
        if (block.Type != Nodes.CodeBlock)
            return edit;
        if (block.IsFenced)
            return WithLongerFences(block, range, text, edit);

        // Indented code cannot start or end with an empty line.
        MarkdownDocument changed = document.Apply(edit.Changes);
        bool isWhole = changed.LineAt(edit.Selection.Head).Block is { } code && code.Range == block.Range with { To = block.Range.To + edit.Changes.Growth };
        return isWhole ? edit : Refenced(block, range, text);
    }

    /// <summary>A new line with the indent of the caret's own.</summary>
    public static DocumentEdit Enter(SyntaxNode block, int caret)
    {
        if (ReadmeHtml.PartsOf(block) is { } parts)
            return RichHtml.Enter(block, parts, caret);

        SourceLine line = block.Document.LineAt(caret);
        string before = HasNoLines(block) ? "" : block.Document.GetText(Math.Min(line.ContentStart, caret), caret);
        return Replace(block, new SourceRange(caret, caret), "\n" + before[..^before.TrimStart(' ', '\t').Length]);
    }

    private static bool HasNoLines(SyntaxNode block) => block.IsFenced && block.Content.To == block.Markup[0].To;

    private static int OutOfPrefix(MarkdownDocument document, int offset) => Math.Max(offset, document.LineAt(offset).ContentStart);

    private static DocumentEdit Write(SyntaxNode block, SourceRange range, string text)
    {
        MarkdownDocument document = block.Document;
        string prefix = RichLines.ContinuationOf(block) + new string(' ', block.Type == Nodes.CodeBlock ? block.Indent : 0);
        string source = PastedLines.LineBreak().Replace(text, document.LineEnding + prefix);
        if (text.Length > 0 && block.Type == Nodes.CodeBlock && HasNoLines(block))
            return DocumentEdit.Replace(range, document.LineEnding + prefix + source);

        // An empty line may have left out its prefixes, which text on it needs.
        SourceLine line = document.LineAt(range.From);
        bool lacksPrefix = line.Content.IsEmpty && line.Range.Length < prefix.Length && (text.Length > 0 || range.To > line.Range.To);
        return lacksPrefix ? DocumentEdit.Replace(range with { From = line.Range.From }, prefix + source) : DocumentEdit.Replace(range, source);
    }

    private static DocumentEdit WithLongerFences(SyntaxNode block, SourceRange range, string text, DocumentEdit edit)
    {
        MarkdownDocument document = block.Document;
        string fence = Fences.FenceOf(block);
        string edited = HasNoLines(block)
            ? text
            : document.GetText(document.LineAt(range.From).ContentStart, range.From) + text + document.GetText(range.To, document.Text.LineAt(range.To).To);
        int longest = PastedLines.LineBreak().Split(edited).Select(line => line.Trim()).Max(line => line.All(fence.Contains) ? line.Length : 0);
        if (longest < fence.Length)
            return edit;

        string more = new(fence[0], longest + 1 - fence.Length);
        var changes = new ChangeSet([.. edit.Changes, .. block.Markup.Select(old => TextEdit.Insert(old.From, more))]);
        return new DocumentEdit(changes, TextSelection.Caret(edit.Selection.Head + more.Length));
    }

    private static DocumentEdit Refenced(SyntaxNode block, SourceRange range, string text)
    {
        string before = string.Join('\n', VisibleText.VerbatimLines(block, block.Range with { To = range.From })) + text;
        string after = string.Join('\n', VisibleText.VerbatimLines(block, block.Range with { From = range.To }));
        string[] linesBefore = PastedLines.LineBreak().Split(before);

        var list = BlockList.At(block.Document, block.From);
        list.First.Lines = Fenced(PastedLines.LineBreak().Split(before + after), null);
        string newLine = block.Document.LineEnding + list.First.Continuation();
        list.Caret = (list.First, string.Join(newLine, linesBefore).Length);
        return list.Write();
    }
}
