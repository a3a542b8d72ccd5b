using System.Globalization;
using System.Text;

namespace EditorTooltips.Documents;

/// <summary>An entry in a document's outline.</summary>
public sealed class Heading
{
    private Heading(SyntaxNode node, string text, string slug) => (Range, Level, Text, Slug) = (node.Range, node.Level, text, slug);

    /// <summary>The heading's source, markup included.</summary>
    public SourceRange Range { get; }

    /// <summary>From 1 to 6.</summary>
    public int Level { get; }

    /// <summary>What a reader sees of it.</summary>
    public string Text { get; }

    /// <summary>The anchor that GitHub gives it, without the <c>#</c>. Repeats end in <c>-1</c>, <c>-2</c> and so on.</summary>
    public string Slug { get; }

    internal static List<Heading> Outline(IEnumerable<SyntaxNode> nodes)
    {
        var headings = new List<Heading>();
        var repeats = new Dictionary<string, int>();
        foreach (SyntaxNode node in nodes)
        {
            string text = string.Concat(VisibleText.Parts(node, node.Range).Select(part => TextOf(node, part.Child, part.Range)));
            string stem = SlugOf(text), slug = stem;
            while (!repeats.TryAdd(slug, 0))
                slug = string.Create(CultureInfo.InvariantCulture, $"{stem}-{++repeats[stem]}");
            headings.Add(new Heading(node, text.Trim(), slug));
        }

        return headings;
    }

    private static string TextOf(SyntaxNode heading, SyntaxNode? child, SourceRange range)
    {
        if (child?.Type == Nodes.Image || child?.Type == Nodes.HtmlInline)
            return "";
        return child is { Children.Count: > 0 }
            ? string.Concat(VisibleText.Parts(child, range).Select(part => TextOf(child, part.Child, part.Range)))
            : VisibleText.Of(heading, range);
    }

    private static string SlugOf(string text)
    {
        var slug = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (rune.Value is ' ' or '-')
                slug.Append('-');
            else if (Rune.IsLetterOrDigit(rune) || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.LetterNumber or UnicodeCategory.ConnectorPunctuation)
                slug.Append(Rune.ToLowerInvariant(rune).ToString());
        }

        return slug.ToString();
    }
}
