using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>The source of an <c>img</c> tag. Changing one attribute leaves the others as they are written.</summary>
internal sealed partial record ImageTag(SourceRange Range, string Source)
{
    /// <summary>How far from an offset a tag in raw HTML is looked for.</summary>
    private const int Reach = 4096;

    public static ImageTag Empty { get; } = new(default, "<img>");

    public static ImageTag? At(MarkdownDocument document, int offset)
    {
        SyntaxNode? html = document.NodesIn(new SourceRange(offset, offset))
            .LastOrDefault(
                node => (node.Type == Nodes.HtmlInline || node.Type == Nodes.HtmlBlock) && node.Range.Contains(offset));
        if (html is null)
            return null;

        SourceRange near = new SourceRange(offset - Reach, offset + Reach).Clip(html.Range);
        return Tag().Matches(document.Text.GetText(near))
            .Select(
                match =>
                    new ImageTag(
                        new SourceRange(match.Index, match.Index + match.Length).Shift(near.From), match.Value))
            .FirstOrDefault(tag => tag.Range.Contains(offset));
    }

    public string? Get(string name) => new HtmlTag(Range.From, Source).Get(name);

    /// <summary>A null value takes the attribute off.</summary>
    public ImageTag With(string name, string? value)
    {
        if (value == Get(name))
            return this;
        string written = value is null ? "" : $" {name}=\"{Encode(value)}\"";
        Match? attribute = new HtmlTag(Range.From, Source).Find(name);
        (int at, int length) = attribute is { } old ? (old.Index, old.Length) : (Ending().Match(Source).Index, 0);
        return this with { Source = Source.Remove(at, length).Insert(at, written) };
    }

    /// <summary>A pipe would end a table's cell.</summary>
    private static string Encode(string value) => Encodable().Replace(value, match => match.Value switch
    {
        "&" => "&amp;",
        "\"" => "&quot;",
        "<" => "&lt;",
        ">" => "&gt;",
        "|" => "&#124;",
        _ => " ",
    });

    [GeneratedRegex("""<img(?=[\s/>])(?>"[^"]*"|'[^']*'|[^"'<>])*>""", RegexOptions.IgnoreCase)]
    private static partial Regex Tag();

    [GeneratedRegex(@"(?:\s*(?<=[\s""'])/)?>\z")]
    private static partial Regex Ending();

    [GeneratedRegex("[&\"<>|\r\n]")]
    private static partial Regex Encodable();
}
