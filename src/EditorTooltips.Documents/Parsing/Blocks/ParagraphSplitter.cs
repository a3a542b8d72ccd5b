using Markdig.Helpers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Takes off a paragraph's start what is not its text: a task box, an alert's line and link definitions.</summary>
internal static class ParagraphSplitter
{
    private static readonly string[] Alerts = ["NOTE", "TIP", "IMPORTANT", "WARNING", "CAUTION"];

    public static void Split(Schema schema, SegmentLayout layout, List<Element> blocks)
    {
        int next = 0;
        Split(schema, layout, blocks, ref next);
    }

    private static void Split(Schema schema, SegmentLayout layout, List<Element> blocks, ref int next)
    {
        for (int i = 0; i < blocks.Count; i++)
        {
            Element block = blocks[i];
            bool isText = block.Type == Nodes.Paragraph || block.Type == Nodes.Heading;
            if (block.Children is { } children)
            {
                Split(schema, layout, children, ref next);
            }
            else if (isText && ParserLimits.IsTooCostly(layout.Source.AsSpan(block.From, block.To - block.From)))
            {
                (block.Type, block.Markup, block.Content, block.TextLines, block.Number) = (Nodes.Source, [], null, null, 0);
            }
            else if (isText && block.TextLines is null)
            {
                while (layout.Lines[next].Leaf != block)
                    next++;
                var lines = new List<ParsedLine>(1);
                for (; next < layout.Lines.Count && layout.Lines[next].Leaf == block; next++)
                    lines.Add(layout.Lines[next]);

                if (layout.Source[block.From] == '[')
                    i = TakeOpening(schema, layout.Source, blocks, i, lines);
                if (!KeepText(layout.Source, block, lines))
                    blocks.RemoveAt(i--);
            }
        }
    }

    /// <summary>Returns the paragraph's index after the blocks that were put before it.</summary>
    private static int TakeOpening(Schema schema, string source, List<Element> blocks, int index, List<ParsedLine> lines)
    {
        Element? parent = blocks[index].Parent;
        bool opensParent = index == 0 && parent is { IsInherited: false } && parent.From >= lines[0].From;
        if (opensParent && parent!.Type == Nodes.ListItem && schema.Contains(Nodes.Task) && TakeTaskBox(source, parent, lines))
            return index;

        if (opensParent && parent!.Type == Nodes.Quote && schema.Contains(Nodes.Alert) && ReadAlert(source, lines[0]) is { } alert)
        {
            parent.Info = alert.Info;
            Insert(alert, 1);
            return index;
        }

        while (schema.Contains(Nodes.LinkDefinition) && ReadDefinition(source, lines, blocks[index].Markup.Length) is var (definition, count))
            Insert(definition, count);
        return index;

        void Insert(Element block, int count)
        {
            block.Parent = parent;
            blocks.Insert(index++, block);
            foreach (ParsedLine line in lines.Take(count))
                line.Leaf = block;
            lines.RemoveRange(0, count);
        }
    }

    private static bool TakeTaskBox(string source, Element item, List<ParsedLine> lines)
    {
        ParsedLine line = lines[0];
        if (source.AsSpan(line.ContentStart, line.Content.Length) is not ['[', ' ' or 'x' or 'X', ']', ' ' or '\t', ..])
            return false;

        var box = new SourceRange(line.ContentStart, line.ContentStart + 3);
        item.IsChecked = source[box.From + 1] != ' ';
        line.ContentStart = source.Trim(new SourceRange(box.To, line.To)).From;
        item.Content = new SourceRange(line.ContentStart, line.ContentStart);
        ParsedPrefix prefix = line.Prefixes![^1];
        line.Prefixes[^1] = prefix with { Range = prefix.Range with { To = line.ContentStart }, TaskBox = box };
        if (line.Content.IsEmpty)
        {
            line.Leaf = null;
            lines.RemoveAt(0);
        }

        return true;
    }

    private static Element? ReadAlert(string source, ParsedLine line)
    {
        SourceRange range = source.Trim(line.Content);
        if (source.AsSpan(range.From, range.Length) is not ['[', '!', .. var name, ']'])
            return null;
        string kind = name.ToString().ToUpperInvariant();
        return !Alerts.Contains(kind) ? null : new Element(Nodes.Alert, line.Content)
        {
            Info = kind,
            Content = new SourceRange(range.From + 2, range.To - 1),
            Markup = [new SourceRange(range.From, range.From + 2), new SourceRange(range.To - 1, range.To)],
        };
    }

    private static (Element Definition, int Lines)? ReadDefinition(string source, List<ParsedLine> lines, int underlines)
    {
        int available = lines.Count - underlines;
        if (available <= 0 || source[lines[0].ContentStart] != '[' || !source.AsSpan(lines[0].From, lines[^1].To - lines[0].From).Contains("]:", StringComparison.Ordinal))
            return null;

        // Markdig gives up the whole definition if the next line only starts like a title. GitHub reads that line as text.
        int beforeTitle = lines.FindIndex(0, available, line => source[line.ContentStart] is '"' or '\'' or '(');
        return ParseDefinition(source, lines, available) ?? (beforeTitle > 0 ? ParseDefinition(source, lines, beforeTitle) : null);
    }

    private static (Element Definition, int Lines)? ParseDefinition(string source, List<ParsedLine> lines, int available)
    {
        var group = new StringLineGroup(available);
        foreach (ParsedLine line in lines.Take(available))
            group.Add(new StringSlice(source, line.ContentStart, line.To - 1, NewLine.LineFeed));
        StringLineGroup.Iterator text = group.ToCharIterator();
        if (!LinkReferenceDefinition.TryParse(ref text, out LinkReferenceDefinition? parsed))
            return null;

        int count = 0;
        for (int start = 0; count < available && start < text.Start; count++)
            start += lines[count].Content.Length + 1;
        var definition = new Element(Nodes.LinkDefinition, new SourceRange(lines[0].ContentStart, lines[count - 1].To))
        {
            Info = parsed.Label,
            Url = HtmlHelper.Unescape(parsed.Url, removeBackSlash: false),
            Title = parsed.Title is null ? null : HtmlHelper.Unescape(parsed.Title, removeBackSlash: false),
        };
        return (definition, count);
    }

    /// <summary>Makes the lines that are left the block's text, and says whether there are any.</summary>
    private static bool KeepText(string source, Element block, List<ParsedLine> lines)
    {
        if (lines.Count == 0)
            return false;
        if (lines.Count == block.Markup.Length)
            (block.Type, block.Markup, block.Number) = (Nodes.Paragraph, [], 0);

        var text = new SourceRange[lines.Count - block.Markup.Length];
        for (int i = 0; i < text.Length; i++)
            text[i] = lines[i].Content;
        text[^1] = source.Trim(text[^1]);
        (block.From, block.Content, block.TextLines) = (text[0].From, new SourceRange(text[0].From, text[^1].To), text);
        return true;
    }
}
