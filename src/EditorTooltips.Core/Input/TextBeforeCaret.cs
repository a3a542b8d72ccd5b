using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>What input rules are matched against.</summary>
/// <param name="Text">Ends at the caret.</param>
/// <param name="SourceOf">Gives the source between two of its indices.</param>
internal sealed record TextBeforeCaret(string Text, Func<int, int, SourceRange> SourceOf)
{
    private const int LookBehind = 500;

    /// <summary>The line's source or, in Rich mode, what shows of the block.</summary>
    public static TextBeforeCaret Read(ViewState shown, PageView page)
    {
        int caret = shown.Selection.Head;
        if (shown.Options.IsRich && page.EnsureLayout())
            return Visible(page.Find(shown.Caret).Stop, caret);

        int from = Math.Max(shown.Document.Text.LineAt(caret).From, caret - LookBehind);
        return new(shown.Document.GetText(from, caret), (start, end) => new SourceRange(from + start, from + end));
    }

    private static TextBeforeCaret Visible(Stop stop, int caret)
    {
        int to = stop.IndexOf(caret);
        int from = Math.Max(0, to - LookBehind);
        return new(stop.Cell.Text.Text[from..to], (start, end) =>
            start == end ? new SourceRange(caret, caret) : stop.SourceOf(from + start, from + end));
    }
}
