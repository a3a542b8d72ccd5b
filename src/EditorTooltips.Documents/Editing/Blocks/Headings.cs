namespace EditorTooltips.Documents;

/// <summary>Turns paragraphs and headings into one another.</summary>
internal static class Headings
{
    public static void Make(BlockDraft draft, SelectedBlock block, int level)
    {
        if (block.Node?.Level == level)
            return;

        string opening = new string('#', level) + " ";
        ListItems.DropBox(draft, block.First);
        if (block.Node is not { } node)
        {
            LineHead head = draft.HeadOf(block.First);
            (head.Inserted[^1], head.Indentation) = (opening, "");
        }
        else if (node.From < node.Content.From)
        {
            draft.Add(TextEdit.Replace(node.Markup[0], opening));
        }
        else
        {
            draft.Add(TextEdit.Insert(node.From, opening));
            JoinLines(draft, node);
            DropEnding(draft, node);

            // Hashes at the end would be taken for a closing sequence.
            ReadOnlySpan<char> text = draft.Document.Text.GetText(node.TextLines.Last());
            if (text.EndsWith('#') && text.TrimEnd('#') is [] or [.., ' ' or '\t'])
                draft.Add(TextEdit.Insert(node.Content.To - text.Length + text.TrimEnd('#').Length, "\\"));
        }
    }

    public static void Unmake(BlockDraft draft, SelectedBlock block)
    {
        SyntaxNode heading = block.Node!;
        if (heading.From < heading.Content.From)
        {
            draft.Add(TextEdit.Delete(heading.Markup[0]));
            if (LiteralText.BlockMarkerIn(draft.Document.Schema, draft.Document.Text.GetText(heading.Content), isFirstLine: true) is { } index)
                draft.Add(TextEdit.Insert(heading.Content.From + index, "\\"));
        }

        DropEnding(draft, heading);
        draft.Isolate(block.First, block.Last);
    }

    private static void DropEnding(BlockDraft draft, SyntaxNode node)
    {
        if (node.Markup.Count > 0 && node.Markup[^1].From >= node.Content.To && node.Markup[^1].From > node.From)
            draft.Add(new TextEdit(node.Content.To, node.Range.To, ""));
    }

    private static void JoinLines(BlockDraft draft, SyntaxNode node)
    {
        MarkdownDocument document = draft.Document;
        foreach ((SourceRange line, SourceRange next) in node.TextLines.Zip(node.TextLines.Skip(1)))
        {
            SyntaxNode? hardBreak = TextBlocks.HardBreakEnding(document, line.To);
            bool isCode = TextBlocks.InlinesAt(document, line.To).Any(inline => inline.Type == Marks.Code && inline.Range.To > line.To);
            int end = hardBreak?.From ?? (isCode ? line.To : line.From + document.Text.GetText(line).TrimEnd(' ', '\t').Length);
            draft.Add(new TextEdit(end, next.From, hardBreak is null ? " " : "<br>"));
        }
    }
}
