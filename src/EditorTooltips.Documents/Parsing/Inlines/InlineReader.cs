using System.Text.RegularExpressions;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>Turns Markdig's inlines into elements. A span that does not match the source gives none, so its source shows.</summary>
/// <param name="grammar">Says which types there are.</param>
/// <param name="text">What Markdig parsed: the lines, joined by line feeds.</param>
/// <param name="lines">Where those lines are in the segment.</param>
/// <param name="isCell">Whether a backslash escapes a pipe even in code.</param>
internal sealed partial class InlineReader(Grammar grammar, string text, SourceRange[] lines, bool isCell)
{
    private int _depth;

    public List<Element> Read(ContainerInline root)
    {
        List<Element> elements = ReadChildren(root);
        if (grammar.Schema.Contains(Nodes.BareLink) && grammar.Schema.Contains(Nodes.Link) && text.Contains('@', StringComparison.Ordinal))
            BareEmails.Link(text, elements, new SourceRange(0, text.Length));

        int[] starts = new int[lines.Length];
        for (int i = 1; i < lines.Length; i++)
            starts[i] = starts[i - 1] + lines[i - 1].Length + 1;
        Place(elements, starts);
        return elements;
    }

    [GeneratedRegex(@"^<(/?)([A-Za-z0-9]+)\s*(/?)>$")]
    private static partial Regex PlainTag();

    private static Element Enclose(SyntaxType type, SourceRange range, int opening, int closing) => new(type, range)
    {
        Content = new SourceRange(range.From + opening, range.To - closing),
        Markup = closing == 0
            ? [new(range.From, range.From + opening)]
            : [new(range.From, range.From + opening), new(range.To - closing, range.To)],
    };

    private List<Element> ReadChildren(ContainerInline parent)
    {
        var elements = new List<Element>();
        List<(string Name, Element Tag)>? openTags = null;
        AddChildren(parent, elements, ref openTags);
        if (!grammar.Schema.Contains(Nodes.HtmlInline))
            RemoveTags(elements);
        return elements;

        static void RemoveTags(List<Element> elements)
        {
            elements.RemoveAll(element => element.Type == Nodes.HtmlInline);
            elements.ForEach(element => RemoveTags(element.Children ?? []));
        }
    }

    private void AddChildren(ContainerInline parent, List<Element> elements, ref List<(string Name, Element Tag)>? openTags)
    {
        if (++_depth > ParserLimits.InlineNesting)
            throw new ArgumentException("The inlines nest too deeply.", nameof(parent));

        for (Inline? inline = parent.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            var range = new SourceRange(inline.Span.Start, inline.Span.End + 1);
            bool fits = range.From >= (elements.Count > 0 ? elements[^1].To : 0) && range.To <= text.Length && !range.IsEmpty;
            Element? element = fits ? Read(inline, range) : null;
            if (element is not null && inline is HtmlInline)
            {
                AddTag(element, elements, openTags ??= []);
            }
            else if (element is not null && grammar.Schema.Contains(element.Type))
            {
                if (inline is ContainerInline container)
                    element.Children = ReadChildren(container);
                elements.Add(element);
            }
            else if (inline is ContainerInline transparent)
            {
                AddChildren(transparent, elements, ref openTags);
            }
        }

        _depth--;
    }

    private Element? Read(Inline inline, SourceRange range)
    {
        if (grammar.ExtensionTypeOf(inline) is { } extension)
        {
            return inline is DelimitedInline { Syntax: var syntax }
                ? Enclose(extension, range, syntax.Opening.Length, syntax.Closing.Length)
                : new Element(extension, range);
        }

        ReadOnlySpan<char> source = text.AsSpan(range.From, range.Length);
        switch (inline)
        {
            case LiteralInline { IsFirstCharacterEscaped: true } when source is ['\\', _, ..]:
                return Escape(range.From);
            case HtmlEntityInline entity when source is ['&', .., ';']:
                return new Element(Nodes.Entity, range) { Text = entity.Transcoded.ToString() };
            case EmphasisInline { DelimiterChar: var delimiter, DelimiterCount: var count }:
                bool isDelimited = source.Length > 2 * count && !source[..count].ContainsAnyExcept(delimiter) && !source[^count..].ContainsAnyExcept(delimiter);
                return isDelimited && grammar.MarkOfDelimiter(delimiter, count) is { } mark ? Enclose(mark, range, count, count) : null;
            case CodeInline code when source is ['`', .., '`']:
                return ReadCode(range, code.DelimiterCount);
            case LineBreakInline { IsHard: true } lineBreak:
                int from = lineBreak.IsBackslash ? range.From : text.AsSpan(0, range.From).TrimEnd(' ').Length;
                range = new SourceRange(from, range.To - 1);
                return Enclose(Nodes.HardBreak, range, range.Length, 0);
            case LinkInline link:
                return ReadLink(link, range);
            case AutolinkInline auto when source is ['<', .., '>']:
                Element angled = Enclose(Nodes.Link, range, 1, 1);
                (angled.LinkKind, angled.Url) = (LinkKind.Autolink, auto.IsEmail ? "mailto:" + auto.Url : auto.Url);
                return angled;
            case BareLinkInline bare:
                return new Element(Nodes.Link, range) { LinkKind = LinkKind.Bare, Url = bare.Url };
            case FootnoteReferenceInline footnote:
                Element reference = Enclose(Nodes.FootnoteReference, range, 2, 1);
                reference.Info = footnote.Label;
                return reference;
            case HtmlInline when source is ['<', .., '>']:
                return new Element(Nodes.HtmlInline, range);
            default:
                return null;
        }
    }

    private Element Escape(int backslash)
    {
        Element escape = Enclose(Nodes.Escape, new SourceRange(backslash, backslash + 2), 1, 0);
        escape.Text = text[backslash + 1].ToString();
        return escape;
    }

    private Element ReadCode(SourceRange range, int fence)
    {
        ReadOnlySpan<char> inner = text.AsSpan(range.From + fence, range.Length - (2 * fence));
        int padding = inner is [' ' or '\n', _, .., ' ' or '\n'] && inner.ContainsAnyExcept(' ', '\n') ? 1 : 0;
        Element code = Enclose(Marks.Code, range, fence + padding, fence + padding);
        for (int i = range.From; isCell && (i = text.IndexOf("\\|", i, range.To - i, StringComparison.Ordinal)) >= 0; i += 2)
            (code.Children ??= []).Add(Escape(i));
        return code;
    }

    private Element? ReadLink(LinkInline link, SourceRange range)
    {
        int opening = link.IsImage ? 2 : 1, bracket = link.LabelSpan.End + 1;
        if (bracket < range.From + opening || bracket >= range.To || text[range.From + opening - 1] != '[' || text[bracket] != ']')
            return null;

        Element element = Enclose(link.IsImage ? Nodes.Image : Nodes.Link, range, opening, range.To - bracket);
        if (link.Reference is { } definition)
        {
            (element.LinkKind, element.Info, element.Url, element.Title) = (LinkKind.Reference, definition.Label, definition.Url, definition.Title);
            return element;
        }

        (element.LinkKind, element.Url, element.Title) = (LinkKind.Inline, link.Url ?? "", link.Title is "" ? null : link.Title);
        int start = text.Length - text.AsSpan(bracket + 2).TrimStart(" \t\n").Length;
        element.Destination = new SourceRange(start, text[start] == '<' ? EndOfDestination(start, ">") + 1 : EndOfDestination(start, " \t\n"));
        return element;

        int EndOfDestination(int offset, string stops)
        {
            while (offset < range.To - 1 && !stops.Contains(text[offset], StringComparison.Ordinal))
                offset += text[offset] == '\\' && !char.IsWhiteSpace(text[offset + 1]) ? 2 : 1;
            return Math.Min(offset, range.To - 1);
        }
    }

    /// <summary>Adds a tag as a break, as the end of a mark that takes in the elements since its opening tag, or as it is.</summary>
    private void AddTag(Element tag, List<Element> elements, List<(string Name, Element Tag)> openTags)
    {
        Match match = PlainTag().Match(text[tag.From..tag.To]);
        string name = match.Groups[2].Value.ToUpperInvariant();
        bool closes = match.Groups[1].Length > 0;
        if (name == "BR" && !closes && grammar.Schema.Contains(Nodes.HardBreak))
        {
            tag = Enclose(Nodes.HardBreak, tag.Range, tag.Range.Length, 0);
        }
        else if (match.Groups[3].Length == 0 && grammar.MarkOfTag(name) is { } mark)
        {
            if (!closes)
            {
                openTags.Add((name, tag));
            }
            else if (openTags.FindLastIndex(open => open.Name == name) is >= 0 and < ParserLimits.InlineNesting and int index)
            {
                Element opening = openTags[index].Tag;
                int first = elements.LastIndexOf(opening);
                tag = Enclose(mark, new SourceRange(opening.From, tag.To), opening.Range.Length, tag.Range.Length);
                tag.Children = elements[(first + 1)..];
                elements.RemoveRange(first, elements.Count - first);
                openTags.RemoveRange(index, openTags.Count - index);
            }
        }

        elements.Add(tag);
    }

    /// <summary>Moves offsets from the joined text into the segment, and cuts markup at line ends.</summary>
    private void Place(List<Element> elements, int[] starts)
    {
        foreach (Element element in elements)
        {
            (element.From, element.To) = Map(element.Range);
            element.Content = element.Content is { } content ? Map(content) : null;
            element.Destination = element.Destination is { } destination ? Map(destination) : null;
            for (int i = 0; i < element.Markup.Length; i++)
                element.Markup[i] = Map(element.Markup[i]);
            if (lines.Length > 1 && element.To > lines[LineOfSource(element.From)].To)
                element.Markup = CutAtLines(element.Markup);
            if (element.Children is { } children)
                Place(children, starts);
        }

        SourceRange Map(SourceRange range) => new(MapOffset(range.From), MapOffset(range.To));

        int MapOffset(int offset)
        {
            int line = Array.BinarySearch(starts, offset);
            line = line < 0 ? ~line - 1 : line;
            return lines[line].From + offset - starts[line];
        }
    }

    private int LineOfSource(int offset) => Array.FindIndex(lines, line => offset <= line.To);

    private SourceRange[] CutAtLines(SourceRange[] markup) =>
        [.. markup.SelectMany(range => lines.Where(range.Overlaps).Select(range.Clip))];
}
