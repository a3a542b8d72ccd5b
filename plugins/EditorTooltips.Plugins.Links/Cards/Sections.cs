using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Links;

/// <summary>Finds the section that a <c>#fragment</c> names.</summary>
internal static class Sections
{
    private const int ExcerptSource = 1500;

    public static Heading? Find(MarkdownDocument document, string fragment)
    {
        string slug = Uri.UnescapeDataString(fragment);
        return document.Headings.FirstOrDefault(heading => heading.Slug.Equals(slug, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>As in a browser, these two lead to the top where no heading has the name.</summary>
    public static bool IsTop(string fragment) => fragment is "" or "top";

    public static LinkCard CardOf(MarkdownDocument document, Heading? heading)
    {
        int from = heading?.Range.To ?? 0;
        int to = document.Headings.FirstOrDefault(next => next.Range.From > from && next.Level <= heading?.Level)?.Range.From ?? document.Length;

        // A table's cells, run together, do not read as text.
        SourceRange excerpt = new(from, Math.Min(to, from + ExcerptSource));
        to = document.BlocksIn(excerpt).FirstOrDefault(block => block.Type == Nodes.Table && excerpt.Contains(block.Range.From))?.Range.From ?? to;
        return new LinkCard { Title = heading?.Text, Description = Start(document, new SourceRange(from, to)) };
    }

    public static string Start(MarkdownDocument document, SourceRange range) => document.GetVisibleText(range with { To = Math.Min(range.To, range.From + ExcerptSource) }).Trim();
}
