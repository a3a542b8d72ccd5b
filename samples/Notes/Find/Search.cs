using EditorTooltips;
using EditorTooltips.Documents;

namespace Notes;

/// <summary>Plain text to look for: in Rich mode among what is seen, and else in the source.</summary>
internal sealed record Search(string Query, bool MatchCase)
{
    private StringComparison Comparison => MatchCase ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    /// <summary>The matches that a range touches. They do not overlap.</summary>
    public IEnumerable<SourceRange> In(EditorView view, SourceRange range) => view.Options.IsRich
        ? VisibleSearch.Find(view.State.Document, range, Query, Comparison).Where(range.Touches)
        : InSource(view.State.Document.Text.GetText(range), range.From);

    private IEnumerable<SourceRange> InSource(string text, int offset)
    {
        for (int at = 0; Query.Length > 0 && (at = text.IndexOf(Query, at, Comparison)) >= 0; at += Query.Length)
            yield return new SourceRange(offset + at, offset + at + Query.Length);
    }
}
