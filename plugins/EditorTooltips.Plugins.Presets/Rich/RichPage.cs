using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>How Rich mode draws what lies between blocks: spacing, empty paragraphs, and the gaps beside blocks that take no Enter.</summary>
internal static class RichPage
{
    public static void Decorate(LineDecorations line)
    {
        if (!line.View.Options.IsRich)
            return;

        SourceRange? fold = Details.FoldAt(line.View, line.Range);
        if (fold is not null)
            line.Join(fold.Value);

        HtmlLook.DecorateMarkdown(line);
        if (fold is null && ShowsNothing(line.View, line.Line))
            DecorateUnseen(line);
        else if (line.Line.Block is not { } block)
            DecorateEmptyRow(line);
        else if (line.View.IsEditable && block.Type != Nodes.Paragraph && block.Type != Nodes.Heading && block.Type != Nodes.Alert)
            AddGaps(line, block);
    }

    /// <summary>A line that is folded away is part of its summary's passage, whatever it holds.</summary>
    public static bool IsUnseen(EditorView view, SourceLine line) => ShowsNothing(view, line) && Details.FoldAt(view, line.Range) is null;

    private static bool ShowsNothing(EditorView view, SourceLine line) => line.Block is { } block
        ? (!view.IsEditable && Chips.StandsFor(block)) || ReadmeHtml.IsUnseen(block)
        : RichLines.IsSpacing(view.State.Document, line);

    /// <summary>However many such lines follow one another, they take the room of one.</summary>
    private static void DecorateUnseen(LineDecorations line)
    {
        MarkdownDocument document = line.Document;
        SourceRange own = line.Line.Block?.Range ?? line.Range;
        own = new SourceRange(document.Text.LineAt(own.From).From, own.To);
        SourceLine? above = own.From > 0 ? document.LineAt(own.From - 1) : null;
        SourceLine? below = line.LineAfter(own.To);

        var joined = new SourceRange(Joins(above) ? above!.Range.To : own.From, Joins(below) ? below!.Range.From : own.To);
        line.Join(joined).RowHeight(1).SkipCaret();

        // Text after a closing tag is outside its element, so it needs a gap to be written in.
        if (line.View.IsEditable && line.Line.Block is { } tags && EndsElement(tags) && RichLines.HasGapBelow(tags))
            line.GapBelow(tags.Range.To);

        bool Joins(SourceLine? other) => other is not null && IsUnseen(line.View, other) && QuotesOf(other) == QuotesOf(line.Line);
        static int QuotesOf(SourceLine line) => line.Prefixes.Count(prefix => prefix.Node.Type == Nodes.Quote);
    }

    private static bool EndsElement(SyntaxNode block) => ReadmeHtml.TagsIn(block, block.Range).LastOrDefault() is { IsClosing: true };

    private static void DecorateEmptyRow(LineDecorations line) =>
        line.Indent(line.Range, RichLines.ItemsAround(line.Document, line.Line) * line.View.Resolve(MarkdownTheme.ListIndent));

    private static void AddGaps(LineDecorations line, SyntaxNode block)
    {
        if (line.Range.Touches(block.Range.From) && RichLines.HasGapAbove(block))
            line.GapAbove(block.Range.From);

        // Neighbouring definitions are one chip, with no gap in it.
        bool isLastLine = line.Range.Touches(block.Range.To) && (RichLines.ChipOf(block) ?? block.Range).To == block.Range.To;
        if (isLastLine && RichLines.HasGapBelow(block))
            line.GapBelow(block.Range.To);
    }
}
