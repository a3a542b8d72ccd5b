namespace EditorTooltips.Documents;

/// <summary>Edits that change the type of the selected blocks, each inside its container, or add a block.</summary>
public static class BlockEdits
{
    /// <summary>Gives the selected blocks a type, or takes it off if they all have it. The selection goes on holding the same text.</summary>
    /// <remarks>Paragraphs that are made paragraphs leave their list item or quote. A paragraph's lines are joined when it becomes a heading.</remarks>
    public static DocumentEdit? Toggle(MarkdownDocument document, TextSelection selection, BlockKind kind)
    {
        List<SelectedBlock> blocks = Candidates(document, selection.Range, kind);
        if (blocks.Count == 0)
            return null;

        var draft = new BlockDraft(document);
        if (kind == BlockKind.Paragraph)
            MakeParagraphs(draft, blocks);
        else if (blocks.TrueForAll(block => Has(block, kind)))
            TakeOff(draft, blocks, kind);
        else if (kind <= BlockKind.Heading6)
            blocks.ForEach(block => Headings.Make(draft, block, (int)kind));
        else if (kind == BlockKind.Quote)
            Quotes.Wrap(draft, blocks);
        else if (kind == BlockKind.CodeBlock)
            CodeBlocks.Make(draft, blocks);
        else
            Lists.Make(draft, blocks, kind);
        return draft.Finish(selection) is { Changes.IsEmpty: false } edit ? edit : DocumentEdit.Select(selection);
    }

    /// <summary>How many of the selected blocks have a type. Of a longer selection, the first 8,192 characters answer.</summary>
    public static Coverage GetCoverage(MarkdownDocument document, TextSelection selection, BlockKind kind)
    {
        var surveyed = new SourceRange(selection.From, Math.Min(selection.To, selection.From + MarkEdits.LongestSurvey));
        Coverage coverage = Coverage.NotApplicable;
        foreach (SelectedBlock block in Candidates(document, surveyed, kind))
            coverage |= Has(block, kind) ? Coverage.All : Coverage.None;
        return coverage;
    }

    /// <summary>Adds a rule on the caret's line if that is empty, and else after the selected blocks. The caret goes to a new line below it.</summary>
    public static DocumentEdit? InsertRule(MarkdownDocument document, TextSelection selection) =>
        Insert(document, selection, Nodes.Rule, line => [line.Prefixes.Any(prefix => prefix.Node.Type == Nodes.ListItem) ? "___" : "---", "", "‸"]);

    /// <summary>Adds an empty table of three columns, a header and two rows where a rule would go. The caret goes to its first cell.</summary>
    public static DocumentEdit? InsertTable(MarkdownDocument document, TextSelection selection) =>
        Insert(document, selection, Nodes.Table, _ => ["| ‸ |  |  |", "| --- | --- | --- |", "|  |  |  |", "|  |  |  |"]);

    private static List<SelectedBlock> Candidates(MarkdownDocument document, SourceRange range, BlockKind kind)
    {
        ArgumentNullException.ThrowIfNull(document);
        NodeType needed = kind switch
        {
            BlockKind.Paragraph => Nodes.Paragraph,
            >= BlockKind.Heading1 and <= BlockKind.Heading6 => Nodes.Heading,
            BlockKind.Quote => Nodes.Quote,
            BlockKind.BulletList or BlockKind.NumberedList => Nodes.List,
            BlockKind.TaskList => Nodes.Task,
            BlockKind.CodeBlock => Nodes.CodeBlock,
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such kind of block."),
        };
        return !document.Schema.Contains(needed) ? [] : SelectedBlock.SharedIn(document, range).FindAll(block => kind switch
        {
            BlockKind.Paragraph => block.IsText || Has(block, BlockKind.CodeBlock),
            <= BlockKind.Heading6 => block.IsText,
            BlockKind.Quote or BlockKind.CodeBlock => true,
            _ => block.Node?.Type != Nodes.LinkDefinition && block.Node?.Type != Nodes.Alert,
        });
    }

    private static bool Has(SelectedBlock block, BlockKind kind) => kind switch
    {
        BlockKind.Paragraph => IsPlain(block) && block.Containers.All(prefix => prefix.Node.Type == Nodes.FootnoteDefinition),
        <= BlockKind.Heading6 => block.Node?.Level == (int)kind,
        BlockKind.Quote => block.Containers.Any(Quotes.IsQuote),
        BlockKind.CodeBlock => block.Node?.Type == Nodes.CodeBlock,
        _ => block.Item is { } item && Lists.KindOf(item) == kind,
    };

    private static bool IsPlain(SelectedBlock block) => block.Node is null || block.Node.Type == Nodes.Paragraph;

    private static void TakeOff(BlockDraft draft, List<SelectedBlock> blocks, BlockKind kind)
    {
        if (kind == BlockKind.Quote)
            Quotes.Lift(draft, blocks);
        else if (kind is <= BlockKind.Heading6 or BlockKind.CodeBlock)
            MakeParagraphs(draft, blocks);
        else
            blocks.Select(block => block.Item!).Distinct().ToList().ForEach(item => ListItems.Unwrap(draft, item));
    }

    private static void MakeParagraphs(BlockDraft draft, List<SelectedBlock> blocks)
    {
        if (blocks.TrueForAll(IsPlain))
        {
            TakeOff(draft, blocks.FindAll(block => block.Item is not null), BlockKind.BulletList);
            if (blocks.FindAll(block => block.Containers is [.., var last] && Quotes.IsQuote(last)) is [_, ..] quoted)
                Quotes.Lift(draft, quoted);
        }

        foreach (SelectedBlock block in blocks.Where(block => !IsPlain(block)))
        {
            if (block.Node!.Type == Nodes.Heading)
                Headings.Unmake(draft, block);
            else
                CodeBlocks.Unmake(draft, block);
        }
    }

    /// <summary>Inserts lines, one of which marks the caret's place with ‸.</summary>
    private static DocumentEdit? Insert(MarkdownDocument document, TextSelection selection, NodeType type, Func<SourceLine, string[]> linesFor)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (!document.Schema.Contains(type) || SelectedBlock.In(document, selection.Range) is not [.., { Last: var line }])
            return null;

        var head = new LineHead(document, line);
        string newLine = document.LineEnding + head.Continuation(), blankLine = document.LineEnding + head.Continuation().TrimEnd();
        string[] lines = linesFor(line);
        string source = lines[0] + string.Concat(lines.Skip(1).Select(next => next.Length == 0 ? blankLine : newLine + next));
        source += document.LineAfter(line) is { IsBlank: false } ? blankLine : "";
        if (line.Block is not null)
            source = document.Text.GetText(line.Range) + blankLine + newLine + source;
        else if (line.IsBlank && document.LineBefore(line) is { IsBlank: false })
            source = head.Continuation().TrimEnd() + newLine + source;
        else
            source = string.Concat(head.Parts.Select((part, i) => line.Prefixes[i].TaskBox is null ? part : part[..line.Prefixes[i].Node.Indent])) + source;

        int caret = source.LastIndexOf('‸');
        TextEdit edit = TextEdit.Between(line.Range.From, document.Text.GetText(line.Range), source.Remove(caret, 1));
        return new DocumentEdit(new ChangeSet(edit), TextSelection.Caret(line.Range.From + caret));
    }
}
