using EditorTooltips.Documents;

namespace Notes;

/// <summary>Plain text to look for in the source.</summary>
internal sealed record Search(string Query, bool MatchCase)
{
    /// <summary>The matches in a text that starts at an offset. They do not overlap.</summary>
    public IEnumerable<SourceRange> In(string text, int offset = 0)
    {
        StringComparison comparison = MatchCase ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        for (int at = 0; Query.Length > 0 && (at = text.IndexOf(Query, at, comparison)) >= 0; at += Query.Length)
            yield return new SourceRange(offset + at, offset + at + Query.Length);
    }
}
