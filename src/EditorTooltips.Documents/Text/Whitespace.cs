namespace EditorTooltips.Documents;

/// <summary>Spaces and tabs, the only whitespace that Markdown's block structure knows.</summary>
internal static class Whitespace
{
    public static SourceRange Trim(this string source, SourceRange range)
    {
        ReadOnlySpan<char> rest = source.AsSpan(range.From, range.Length).TrimStart(" \t");
        int from = range.To - rest.Length;
        return new SourceRange(from, from + rest.TrimEnd(" \t").Length);
    }

    public static bool IsBlank(this ReadOnlySpan<char> text) => !text.ContainsAnyExcept(' ', '\t');
}
