using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.RichMode;

/// <summary>
/// Asks GitHub's parser what page a source is. It knows of no selection and no empty paragraph, so those are first
/// written into the source as signs that no document has.
/// </summary>
internal sealed partial class PageReader
{
    private const string Filler = "Ω";

    /// <summary>Beside a delimiter, either a letter or a punctuation mark leaves its meaning as it was.</summary>
    private static readonly string[] Signs = ["ж", "¡"];

    private readonly List<Block> _blocks = [];
    private readonly List<(Format Format, string? Address)> _spans = [];
    private readonly Stack<char> _lists = [];
    private Block? _open;
    private string _path = "";
    private string _box = "";

    /// <summary>The page without its selection.</summary>
    public static Page Read(MarkdownDocument document) => new(Parse(Written(document, [])), default, default);

    /// <summary>Null if a sign cannot stand at the selection's ends, as in a rule or in a reference's label.</summary>
    public static Page? Read(MarkdownDocument document, TextSelection selection)
    {
        // The spaces of a break that no text follows yet would be read as text.
        if (!selection.IsEmpty && RichLines.IsOpenRow(document, document.LineAt(selection.To)) && document.LineAt(selection.From).Range.To == selection.From)
            return null;

        SourceLine lastLine = document.LineAt(selection.To);
        if (!selection.IsEmpty && lastLine.Block?.Type == Nodes.Paragraph && selection.From < lastLine.Range.From)
            selection = new TextSelection(selection.From, PastIndent(document, lastLine, selection.To));

        string plain = Read(document).ToString();
        return (from first in Signs
                from last in Signs
                let signs = selection.IsEmpty ? [(selection.From, first)] : new[] { (selection.From, first), (selection.To, last) }
                let page = TakeSigns(Parse(Written(document, signs)), signs.Length)
                where page?.ToString() == plain
                select page).FirstOrDefault();
    }

    /// <summary>What the source is as it stands, with nothing written into it.</summary>
    public static List<Block> Parse(string markdown)
    {
        var reader = new PageReader();
        foreach (Match token in Token().Matches(BreakOfNoMeaning().Replace(GitHub.RawHtml(markdown), "")))
            reader.Take(token);
        return reader._blocks.ConvertAll(WithMissedBox);
    }

    /// <summary>
    /// A line's indent is no text. Spaces that a deletion left after the caret are, as in a word processor: one
    /// before a paragraph, and any number before its later lines.
    /// </summary>
    private static int PastIndent(MarkdownDocument document, SourceLine line, int offset)
    {
        int start = line.Block!.Content.From;
        if (start >= line.Range.From)
            return offset < start && document.GetText(offset, start) == " " ? offset : Math.Max(offset, start);

        return line.Prefixes.Count == 0 ? offset : Math.Max(offset, line.Prefixes[^1].Range.To);
    }

    /// <summary>The library misses a task's box in a quote or on another item's line, where github.com finds it.</summary>
    private static Block WithMissedBox(Block block)
    {
        string start = string.Concat(block.Glyphs.Take(3).Select(glyph => glyph.Format == Format.None ? glyph.Text : ""));
        bool isMissed = block is { StartsItem: true, Kind: "p", Box: "", Path.Length: > 1 } && start is "[ ]" or "[x]";
        return isMissed ? block with { Box = start == "[x]" ? "☑" : "☐", Glyphs = [.. block.Glyphs.Skip(4)] } : block;
    }

    private static string Written(MarkdownDocument document, (int Offset, string Sign)[] signs)
    {
        IEnumerable<(int, string)> fillers = Enumerable.Range(0, document.Length + 1).Select(document.LineAt).DistinctBy(line => line.Range)
            .Where(line => line.Block is null or { Level: > 0, Content.IsEmpty: true } && !RichLines.IsSpacing(document, line))
            .Select(line => (line.Range.To, Filler + BlankLineAfter(line)));
        var source = new StringBuilder(document.ToString());
        foreach ((int offset, string sign) in fillers.Concat(signs).OrderByDescending(sign => sign.Item1))
            source.Insert(offset, sign);
        return source.ToString();

        // An item with text would take that in as more of its own.
        string BlankLineAfter(SourceLine line)
        {
            SourceLine next = document.LineAt(Math.Min(document.Length, line.Range.To + document.LineEnding.Length));
            bool isText = next.Block is not null && next.Prefixes.All(prefix => prefix.Node.Type == Nodes.Quote || prefix.Marker.IsEmpty);
            return isText ? "\n" + document.GetText(next.Range.From, next.ContentStart).TrimEnd() : "";
        }
    }

    private static Page? TakeSigns(List<Block> blocks, int count)
    {
        List<(Spot Spot, Glyph Look)> found = [];
        foreach ((int number, Block block) in blocks.Index())
        {
            for (int index; (index = block.Glyphs.FindIndex(glyph => Signs.Contains(glyph.Text))) >= 0; block.Glyphs.RemoveAt(index))
                found.Add((new Spot(number, index), block.Glyphs[index]));
        }

        return found.Count == count ? new Page(blocks, found[0].Spot, found[^1].Spot) { Pen = found[0].Look } : null;
    }

    [GeneratedRegex(@"<a href=""(?<href>[^""]*)"">(?<bare>(?:www\.|https?://|[^<@ ]+@)[^<]*)</a>|<(?<tag>/?(?:p|h\d|pre|code|hr|br|img|input|[uo]l|li|blockquote|t[dhr]|table|thead|tbody|strong|b|em|del|a))(?<rest> [^>]*)?>|(?<text>[^<]+|<)")]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<=<br ?/?>)\n|\n(?=<(?:[uo]l|pre|blockquote|h\d|hr|table|p)\b)")]
    private static partial Regex BreakOfNoMeaning();

    private void Take(Match token)
    {
        string tag = token.Groups["tag"].Value;
        string rest = token.Groups["rest"].Value;
        switch (tag)
        {
            // Whether an address is a link depends on its neighbours, in any editor.
            case "": AddText(token.Groups["bare"].Value + token.Groups["text"].Value); break;
            case "p" or "pre" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6": Open(tag); break;
            case "td" or "th": Open("cell"); break;
            case "hr": Open(tag); _open = null; break;
            case "br": Add("\n"); break;
            case "img": Add(Glyph.Picture); break;
            case "input": _box = rest.Contains("checked", StringComparison.Ordinal) ? "☑" : "☐"; break;
            case "ul" or "ol": _lists.Push(tag[0]); _open = null; break;
            case "/ul" or "/ol": _lists.Pop(); break;
            case "li": (_path, _open) = (_path + char.ToUpperInvariant(_lists.Peek()), null); break;
            case "blockquote": (_path, _open) = (_path + 'q', null); break;
            case "/li" or "/blockquote": (_path, _open) = (_path[..^1], null); break;
            case "/pre": EndCode(); break;
            case "strong" or "b": OpenSpan(Format.Bold); break;
            case "em": OpenSpan(Format.Italic); break;
            case "del": OpenSpan(Format.Strike); break;
            case "code": OpenSpan(_open?.Kind == "pre" ? Format.None : Format.Code); break;
            case "a" when rest.Contains(".test", StringComparison.Ordinal): OpenSpan(Format.None); break;
            case "a": OpenSpan(Format.Link, rest.Split('"')[1]); break;
            case "/strong" or "/b" or "/em" or "/del" or "/code" or "/a": _spans.RemoveRange(Math.Max(0, _spans.Count - 1), Math.Min(1, _spans.Count)); break;
            default: _open = null; break;
        }
    }

    private void Open(string kind)
    {
        // In a loose list the box comes before the paragraph.
        _blocks.Add(_open = new Block(kind, _path, _box, []));
        (_path, _box) = (_path.ToLowerInvariant(), "");
        _spans.Clear();
    }

    private void OpenSpan(Format format, string? address = null)
    {
        if (_open is null)
            Open("p");
        _spans.Add((format, address));
    }

    private void EndCode()
    {
        if (_open!.Glyphs.Count > 0)
            _open.Glyphs.RemoveAt(_open.Glyphs.Count - 1);
        _open = null;
    }

    private void AddText(string html)
    {
        string text = WebUtility.HtmlDecode(html);
        if (_open is null)
            text = text.TrimStart();
        if (text.Length > 0 && _open is null)
            Open("p");
        foreach (Rune rune in text.Replace(Filler, "", StringComparison.Ordinal).EnumerateRunes())
            Add(rune.Value == '\n' && _open!.Kind != "pre" ? " " : rune.ToString());
    }

    private void Add(string text)
    {
        if (_open is null)
            Open("p");
        Format format = _spans.Aggregate(Format.None, (all, span) => all | span.Format);
        _open!.Glyphs.Add(new Glyph(text, format, _spans.FindLast(span => span.Address is not null).Address));
    }
}
