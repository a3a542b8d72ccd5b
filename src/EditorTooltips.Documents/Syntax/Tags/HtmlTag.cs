using System.Net;
using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>An opening or closing tag of raw HTML.</summary>
public sealed partial class HtmlTag
{
    internal const string Pattern = """</?[A-Za-z][A-Za-z0-9-]*(?=[\s/>])(?>"[^"]*"|'[^']*'|[^"'<>])*>""";

    private readonly string _source;

    internal HtmlTag(int from, string source)
    {
        _source = source;
        Range = new SourceRange(from, from + source.Length);
        IEnumerable<char> name = source.Skip(IsClosing ? 2 : 1).TakeWhile(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');
        Name = string.Concat(name).ToLowerInvariant();
    }

    /// <summary>With its angle brackets.</summary>
    public SourceRange Range { get; }

    /// <summary>In lower case.</summary>
    public string Name { get; }

    /// <summary>Whether it starts with a slash.</summary>
    public bool IsClosing => _source[1] == '/';

    /// <summary>Whether it starts or ends a row of its own.</summary>
    internal bool IsBlock => Name is "p" or "div" or "center" or "details" or "summary" or "hr" or ['h', >= '1' and <= '6'];

    /// <summary>Whether it holds nothing, and so has no closing tag.</summary>
    internal bool IsVoid => Name is "br" or "hr" or "img" or "source" or "wbr" || _source.EndsWith("/>", StringComparison.Ordinal);

    /// <summary>Whether Rich mode draws what it means, and not its source.</summary>
    internal bool IsDrawn => IsBlock || IsInline || Name is "br" or "img" or "picture" or "source" or "wbr";

    internal bool IsInline => Name is "a" or "b" or "strong" or "i" or "em" or "u" or "ins" or "s" or "del" or "strike" or "code" or "tt"
        or "samp" or "kbd" or "var" or "sub" or "sup" or "small" or "mark" or "span";

    /// <summary>The decoded value of an attribute. One without a value gives the empty text, and an absent one null.</summary>
    public string? Get(string attribute) =>
        Find(attribute) is { } found ? WebUtility.HtmlDecode(found.Groups["value"].Value) : null;

    /// <summary>Where an attribute stands in its source, with the space before it.</summary>
    internal Match? Find(string attribute) => Attribute().Matches(_source)
        .FirstOrDefault(match => match.Groups["name"].ValueSpan.Equals(attribute, StringComparison.OrdinalIgnoreCase));

    /// <summary>Null for a comment, and for all else that is no tag.</summary>
    internal static HtmlTag? Of(SyntaxNode inline) =>
        inline.Type == Nodes.HtmlInline && inline.Document.Text.GetText(inline.Range) is var source && Whole().IsMatch(source)
            ? new HtmlTag(inline.From, source)
            : null;

    [GeneratedRegex(@"\A" + Pattern + @"\z")]
    private static partial Regex Whole();

    [GeneratedRegex("""\s+(?<name>[\w:.-]+)(?:\s*=\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[^\s"'>]+)))?""")]
    private static partial Regex Attribute();
}

/// <summary>An opening tag with what it holds.</summary>
/// <param name="Open">Its opening tag.</param>
/// <param name="Content">What it holds.</param>
/// <param name="Close">Null if it was left open.</param>
public sealed record HtmlElement(HtmlTag Open, SourceRange Content, HtmlTag? Close)
{
    /// <summary>With its tags.</summary>
    public SourceRange Range => new(Open.Range.From, Close?.Range.To ?? Content.To);
}
