using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Turns the two ends that a person chose on the screen into a selection of source.</summary>
internal static class VisibleSelection
{
    /// <summary>A selection that already holds one delimiter of a span, and all of its text, takes the other too.</summary>
    public static TextSelection Between(EditorView view, int anchor, int head)
    {
        (int from, int to) = (Math.Min(anchor, head), Math.Max(anchor, head));
        if (from == to || view.Options.SourceMode)
            return new TextSelection(anchor, head);

        // Shrinking back over the last visible character leaves only hidden markup, which is no selection at all.
        PageLine line = view.Page.Lines.At(from);
        VisibleText text = line.Layout.CellOf(from - line.Start).Text;
        if (from >= line.Start + text.From && to <= line.Start + text.To && text.Text.Length > 0 && text.IndexOf(from - line.Start) == text.IndexOf(to - line.Start))
            return TextSelection.Caret(head);

        foreach (SyntaxNode span in HiddenSpansAt(view, to).Reverse())
            to = from <= span.Range.From && to >= span.Content.To ? Math.Max(to, span.Range.To) : to;
        foreach (SyntaxNode span in HiddenSpansAt(view, from).Reverse())
            from = to >= span.Range.To && from <= span.Content.From ? Math.Min(from, span.Range.From) : from;
        return anchor < head ? new TextSelection(from, to) : new TextSelection(to, from);
    }

    private static IEnumerable<SyntaxNode> HiddenSpansAt(EditorView view, int offset) => view.State.Document
        .NodesIn(new SourceRange(offset, offset))
        .Where(node => !node.IsBlock && node.Markup.Count > 1 && !(view.IsEditable && view.Reveal.Inline is { } caret && node.Range.Touches(caret)));
}
