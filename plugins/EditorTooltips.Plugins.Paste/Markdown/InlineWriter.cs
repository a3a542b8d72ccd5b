using System.Text;
using System.Text.RegularExpressions;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>What holds some text. Headings and cells have one line.</summary>
internal enum Place
{
    Paragraph,
    Heading,
    Cell,
}

/// <summary>
/// Writes runs as Markdown. A mark gets delimiters where the parser reads them back, and tags where it does not.
/// </summary>
internal sealed partial class InlineWriter(Schema schema)
{
    private static readonly (Format Format, string? Delimiter, string Tag)[] Spellings =
    [
        (Format.Strikethrough, "~~", "del"),
        (Format.Italic, "*", "em"),
        (Format.Bold, "**", "strong"),
        (Format.Underline, null, "u"),
        (Format.Subscript, null, "sub"),
        (Format.Superscript, null, "sup"),
        (Format.Keyboard, null, "kbd"),
    ];

    private readonly StringBuilder _markdown = new();

    /// <summary>The marks that were written with delimiters, each known by its first run and its format.</summary>
    private readonly Dictionary<(int, Format), SourceRange> _delimited = [];
    private readonly HashSet<(int, Format)> _needingTags = [];
    private List<Run> _runs = [];
    private Escaper? _escaper;
    private Place _place;

    public string Write(List<Run> runs, Place place)
    {
        (_runs, _place) = (Runs.WithSpacesApart(runs), place);
        _escaper = new Escaper(_runs, schema, place);
        _needingTags.Clear();

        // Tags for one mark change the neighbours of others, so after a second miss all marks get them.
        string markdown = Attempt();
        if (Misread(markdown) is [_, ..] misread)
        {
            _needingTags.UnionWith(misread);
            markdown = Attempt();
            if (Misread(markdown).Count > 0)
            {
                _needingTags.UnionWith(_delimited.Keys);
                markdown = Attempt();
            }
        }

        return place switch
        {
            Place.Cell => markdown.Replace("|", "\\|", StringComparison.Ordinal),
            Place.Heading => ClosingHashes().Replace(markdown, "\\$0"),
            _ => markdown,
        };
    }

    [GeneratedRegex("(?<=^| )#+$")]
    private static partial Regex ClosingHashes();

    private string Attempt()
    {
        _markdown.Clear();
        _delimited.Clear();
        WriteRuns(0, _runs.Count, Format.None, isInLink: false);
        return _markdown.ToString();
    }

    private List<(int, Format)> Misread(string markdown)
    {
        if (_delimited.Values.All(range => StandsFree(markdown, range)))
            return [];
        IEnumerable<SyntaxNode> nodes =
            MarkdownDocument.Parse(markdown, Schema.Gfm).NodesIn(new SourceRange(0, markdown.Length));
        HashSet<SourceRange> read = [.. nodes.Where(node => node.Type is MarkType).Select(node => node.Range)];
        return [.. _delimited.Where(mark => !read.Contains(mark.Value)).Select(mark => mark.Key)];
    }

    /// <summary>
    /// Most marks have a space before them, none inside them and no letter after them, and so need no parser to check
    /// them.
    /// </summary>
    private static bool StandsFree(string markdown, SourceRange range)
    {
        ReadOnlySpan<char> source = markdown.AsSpan(range.From, range.Length);
        bool holdsNoOther = source.Count(source[0]) == (source[1] == source[0] ? 4 : 2)
            && !source.Contains(source[0] == '~' ? '*' : '~');
        bool opens = range.From == 0 || markdown[range.From - 1] is ' ' or '\n';
        bool closes = range.To == markdown.Length || markdown[range.To] is ' ' or '.' or ',' or ':' or ';' or ')';
        return opens && closes && holdsNoOther;
    }

    private void WriteRuns(int from, int to, Format open, bool isInLink)
    {
        for (int i = from; i < to;)
        {
            int linkEnd = isInLink || _runs[i].Link is null ? i : EndOfLink(i, to);
            (int markEnd, int mark) = LongestMark(i, to, open, isInLink);
            if (markEnd > i && markEnd >= linkEnd)
                i = WriteMark(i, markEnd, mark, open, isInLink);
            else if (linkEnd > i)
                i = WriteLink(i, linkEnd, open);
            else
                i = WriteLeaf(i, to, open, isInLink);
        }
    }

    /// <summary>
    /// Where the runs that have something in common end, less the spaces at their end. None starts with a space.
    /// </summary>
    private int EndOf(int from, int to, Func<Run, bool> belongs)
    {
        int end = from;
        for (int i = from; i < to && !_runs[from].IsBlank && belongs(_runs[i]); i++)
            end = _runs[i].IsBlank ? end : i + 1;
        return end;
    }

    private int EndOfLink(int from, int to) => EndOf(from, to, run => run.Link == _runs[from].Link);

    private int EndOfFormat(int from, int to, Format format) => EndOf(from, to, run => run.Has(format));

    private (int End, int Mark) LongestMark(int from, int to, Format open, bool isInLink)
    {
        (int End, int Mark) longest = (from, 0);
        for (int mark = 0; mark < Spellings.Length; mark++)
        {
            Format format = Spellings[mark].Format;
            if (!_runs[from].Has(format & ~open))
                continue;

            // A mark that ends inside a link stops before the link, and starts anew inside it.
            int end = EndOfFormat(from, to, format);
            while (!isInLink && end > from && end < to && _runs[end].Link is { } link && _runs[end - 1].Link == link)
                end--;
            end = EndOf(from, end, _ => true);
            if (end > longest.End)
                longest = (end, mark);
        }

        return longest;
    }

    private int WriteMark(int from, int to, int mark, Format open, bool isInLink)
    {
        (Format format, string? delimiter, string tag) = Spellings[mark];
        delimiter = _needingTags.Contains((from, format)) ? null : delimiter;
        int start = _markdown.Length;
        _markdown.Append(delimiter ?? $"<{tag}>");
        WriteRuns(from, to, open | format, isInLink);
        _markdown.Append(delimiter ?? $"</{tag}>");
        if (delimiter is not null)
            _delimited[(from, format)] = new SourceRange(start, _markdown.Length);
        return to;
    }

    private int WriteLink(int from, int to, Format open)
    {
        Link link = _runs[from].Link!;
        bool isPlainText = to == from + 1 && _runs[from].Image is null && (_runs[from].Format & ~open) == Format.None;
        if (isPlainText && LinkTail.IsAutolink(link, _runs[from].Text))
        {
            _markdown.Append('<').Append(_runs[from].Text).Append('>');
            return to;
        }

        if (_markdown.Length > 0 && _markdown[^1] == '!')
            _markdown.Insert(_markdown.Length - 1, '\\');
        _markdown.Append('[');
        WriteRuns(from, to, open, isInLink: true);
        _markdown.Append(LinkTail.Of(link));
        return to;
    }

    private int WriteLeaf(int at, int to, Format open, bool isInLink)
    {
        Run run = _runs[at];
        if (run.IsBreak)
        {
            _markdown.Append(_place == Place.Paragraph ? "  \n" : "<br>");
        }
        else if (run.Has(Format.Verbatim))
        {
            _markdown.Append(run.Text);
        }
        else if (run.Image is { Address: not null } image)
        {
            _markdown.Append("![").Append(LinkTail.Encode(run.Text, "[]*_`<~$")).Append(LinkTail.Of(image));
        }
        else if (run.Has(Format.Code) && !run.IsBlank)
        {
            int end = EndOf(at, to, next => next with { Text = run.Text } == run && !next.IsBreak);
            _markdown.Append(Backticks.Span(string.Concat(_runs[at..Math.Max(end, at + 1)].Select(next => next.Text))));
            return Math.Max(end, at + 1);
        }
        else
        {
            bool endsWord =
                open == Format.None && (at + 1 == _runs.Count || (_runs[at + 1].IsBlank && _place == Place.Paragraph));
            _escaper!.Append(_markdown, run.Text, isInLink, endsWord);
        }

        return at + 1;
    }
}
