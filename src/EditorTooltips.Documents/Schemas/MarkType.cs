using Markdig;

namespace EditorTooltips.Documents;

/// <summary>A kind of inline formatting. The built-in ones are in <see cref="Marks"/>.</summary>
public sealed class MarkType : SyntaxType
{
    /// <summary>Declares a mark, as in <c>new MarkType("highlight", "==", htmlTags: ["mark"])</c>.</summary>
    /// <param name="name">Unique within a schema.</param>
    /// <param name="delimiter">One punctuation character, once or twice, that pairs up as emphasis does. Null for a mark that only tags can write.</param>
    /// <param name="extension">Sets Markdig up for the delimiter. By default that is done for you.</param>
    /// <param name="htmlTags">The tags that count as this mark when they are paired and have no attributes. The first is the one that is written.</param>
    /// <exception cref="ArgumentException">The delimiter cannot work, as <c>[[</c> cannot, or a tag is no bare name.</exception>
    public MarkType(string name, string? delimiter, Action<MarkdownPipelineBuilder>? extension = null, params IReadOnlyList<string> htmlTags)
        : base(name, extension)
    {
        ArgumentNullException.ThrowIfNull(htmlTags);
        if (delimiter is not null)
            CheckDelimiter(delimiter);
        if (delimiter is null && htmlTags.Count == 0)
            throw new ArgumentException($"The mark '{name}' needs a delimiter or a tag.", nameof(htmlTags));
        if (htmlTags.Any(tag => string.IsNullOrEmpty(tag) || !tag.All(char.IsAsciiLetterOrDigit)))
            throw new ArgumentException("A tag is a bare name, such as 'mark'.", nameof(htmlTags));

        Delimiter = delimiter;
        HtmlTags = [.. htmlTags];
    }

    /// <summary>For code, whose backticks follow rules that no other mark can have.</summary>
    private MarkType(string name, char fence)
        : base(name, null) => (Delimiter, HtmlTags) = (fence.ToString(), []);

    /// <summary>What a command writes on either side, or null if it writes a tag.</summary>
    public string? Delimiter { get; }

    /// <summary>The tags that count as this mark. Without any, it is exported as a <c>span</c> whose class is its name.</summary>
    public IReadOnlyList<string> HtmlTags { get; }

    internal static MarkType CodeSpan() => new("code", fence: '`');

    private static void CheckDelimiter(string delimiter)
    {
        bool isOnceOrTwice = delimiter.Length is 1 or 2 && delimiter[0] == delimiter[^1];
        if (!isOnceOrTwice || !Atom.IsAsciiPunctuation(delimiter[0]))
            throw new ArgumentException($"The delimiter '{delimiter}' is not one ASCII punctuation character, once or twice.", nameof(delimiter));
        if (OtherRoleOf(delimiter[0]) is { } role)
            throw new ArgumentException($"The delimiter '{delimiter}' cannot work, because '{delimiter[0]}' {role}.", nameof(delimiter));
    }

    /// <summary>What Markdown reads a character as before it could be a delimiter.</summary>
    private static string? OtherRoleOf(char character) => character switch
    {
        '[' or ']' => "encloses the text of a link",
        '<' => "starts a tag",
        '>' => "starts a quote",
        '&' => "starts an entity",
        '\\' => "starts an escape",
        '`' => "encloses code",
        '_' => "is another spelling of bold and italic",
        _ => null,
    };
}
