using System.Globalization;
using Markdig.Helpers;
using Markdig.Syntax;

namespace EditorTooltips.Documents;

/// <summary>Makes the element for a block that Markdig opened, with its markup taken from the source and not from Markdig's spans.</summary>
internal sealed class BlockReader(Grammar grammar, SegmentLayout layout)
{
    /// <summary>Reads a block on its first line, and consumes its marker if it is a container.</summary>
    public Element Read(Block parsed, Element? parent, ParsedLine line, ref LineCursor cursor)
    {
        LineCursor text = cursor;
        int indent = text.SkipSpace();
        var range = new SourceRange(text.Offset, line.To);
        if (grammar.ExtensionTypeOf(parsed) is { } extension)
        {
            return new Element(extension, range)
            {
                IsFenced = parsed is IFencedBlock,
                Markup = parsed is IFencedBlock ? [range] : [],
                Info = (parsed as IFencedBlock)?.Info,
                TextLines = parsed is LeafBlock { ProcessInlines: true } ? [] : null,
            };
        }

        switch (parsed)
        {
            case QuoteBlock or ListItemBlock or FootnoteDefinitionBlock:
                return ReadContainer(parsed, parent, line, ref cursor);
            case ListBlock list:
                int first = list.IsOrdered && int.TryParse(list.OrderedStart, CultureInfo.InvariantCulture, out int start) ? start : 0;
                return new Element(Nodes.List, range)
                {
                    IsOrdered = list.IsOrdered,
                    Number = first,
                    State = list.IsOrdered ? new OpenBlock(Nodes.List, NextNumber: first) : OpenBlock.BulletList,
                };
            case ParagraphBlock:
                return new Element(Nodes.Paragraph, range) { State = OpenBlock.Paragraph };
            case HeadingBlock heading:
                return ReadHeading(heading.Level, range);
            case ThematicBreakBlock:
                return new Element(Nodes.Rule, range) { Markup = [range], Content = new SourceRange(range.To, range.To) };
            case FencedCodeBlock:
                string fence = text.Rest[..^text.Rest.TrimStart(text.Rest[0]).Length].ToString();
                string info = HtmlHelper.Unescape(text.Rest[fence.Length..].ToString()).Trim().Split(' ', '\t')[0];
                return new Element(Nodes.CodeBlock, range)
                {
                    IsFenced = true,
                    Markup = [range],
                    Info = info.Length > 0 ? info : null,
                    State = new OpenBlock(Nodes.CodeBlock, fence, indent),
                };
            case CodeBlock:
                text = cursor;
                text.SkipSpace(LineCursor.TabSize);
                return new Element(Nodes.CodeBlock, new SourceRange(text.Offset, line.To)) { State = OpenBlock.IndentedCode };
            case HtmlBlock html:
                return new Element(Nodes.HtmlBlock, range) { State = new OpenBlock(Nodes.HtmlBlock, OpeningOf(html.Type)) };
            case TableRowBlock:
                return ReadTable(parent, range);
            default:
                return new Element(Nodes.Source, range);
        }
    }

    /// <summary>Gives a line to its leaf block, and moves the cursor to where its content starts.</summary>
    public void AddLine(Element leaf, ParsedLine line, ref LineCursor cursor, bool isLast)
    {
        line.Leaf = leaf;
        bool isFence = leaf.IsFenced && (isLast || (!leaf.IsInherited && leaf.From >= line.From));
        if (leaf.Type != Nodes.HtmlBlock)
            cursor.SkipSpace(isFence || !(leaf.IsFenced || leaf.Type == Nodes.CodeBlock) ? int.MaxValue : leaf.State?.Indent ?? 0);

        var content = new SourceRange(cursor.Offset, line.To);
        if (leaf.Type == Nodes.Table)
        {
            if (leaf.Markup is not [var delimiterRow] || delimiterRow != content)
                (leaf.Children ??= []).Add(new Element(Nodes.TableRow, content) { Parent = leaf });
        }
        else if (isLast && leaf.Type == Nodes.Paragraph)
        {
            (leaf.Type, leaf.Number, leaf.Markup) = (Nodes.Heading, layout.Source[content.From] == '=' ? 1 : 2, [content]);
        }
        else if (isLast && leaf.IsFenced)
        {
            leaf.Markup = [.. leaf.Markup, content];
        }
        else if (leaf is { Type: NodeType { Matches: not null }, TextLines: { } lines })
        {
            leaf.TextLines = [.. lines, content];
        }
    }

    private static string OpeningOf(HtmlBlockType type) => type switch
    {
        HtmlBlockType.Comment => "<!--",
        HtmlBlockType.CData => "<![CDATA[",
        HtmlBlockType.DocumentType => "<!A",
        HtmlBlockType.ProcessingInstruction => "<?",
        HtmlBlockType.ScriptPreOrStyle => "<pre>",
        _ => "<div>",
    };

    private Element ReadContainer(Block parsed, Element? parent, ParsedLine line, ref LineCursor cursor)
    {
        int from = cursor.Offset, indent = cursor.SkipSpace();
        SourceRange marker = cursor.Take(ContainerMarker.LengthAt(cursor.Rest));
        var block = new Element(Nodes.Quote, new SourceRange(marker.From, line.To)) { State = OpenBlock.Quote };
        if (parsed is FootnoteDefinitionBlock)
        {
            cursor.SkipSpace();
            (block.Type, block.State, block.Markup) = (Nodes.FootnoteDefinition, OpenBlock.Footnote, [marker]);
            block.Info = layout.Source[(marker.From + 2)..(marker.To - 2)];
        }
        else if (parsed is ListItemBlock)
        {
            LineCursor ahead = cursor;
            int gap = ahead.SkipSpace();
            gap = gap > LineCursor.TabSize || ahead.Rest.IsEmpty ? 1 : gap;
            cursor.SkipSpace(gap);
            string opening = layout.Source[marker.From..marker.To].PadLeft(indent + marker.Length).PadRight(indent + marker.Length + gap);
            (block.Type, block.State, block.Markup) = (Nodes.ListItem, new OpenBlock(Nodes.ListItem, opening, opening.Length), [marker]);
            if (parent is { IsOrdered: true, State: { } list })
                (block.IsOrdered, block.Number, parent.State) = (true, list.NextNumber, list with { NextNumber = list.NextNumber + 1 });
        }
        else
        {
            cursor.SkipSpace(1);
        }

        block.Content = new SourceRange(cursor.Offset, cursor.Offset);
        (line.Prefixes ??= []).Add(new ParsedPrefix(block, new SourceRange(from, cursor.Offset), marker));
        return block;
    }

    private Element ReadHeading(int level, SourceRange range)
    {
        SourceRange content = layout.Source.Trim(new SourceRange(Math.Min(range.From + level, range.To), range.To));
        ReadOnlySpan<char> text = layout.Source.AsSpan(content.From, content.Length).TrimEnd('#');
        bool isClosed = text.Length < content.Length && text is [] or [.., ' ' or '\t'];
        if (isClosed)
            content = content with { To = content.From + text.TrimEnd(" \t").Length };

        var opening = new SourceRange(range.From, content.From);
        return new Element(Nodes.Heading, range)
        {
            Number = level,
            Content = content,
            TextLines = [content],
            Markup = isClosed ? [opening, new SourceRange(content.To, range.To)] : [opening],
        };
    }

    /// <summary>Makes a table at its delimiter row, and takes its header from the paragraph above.</summary>
    private Element ReadTable(Element? parent, SourceRange delimiterRow)
    {
        ParsedLine header = layout.Lines[^1];
        Element paragraph = header.Leaf!;
        if (paragraph.From >= header.From)
            (parent?.Children ?? layout.Blocks).Remove(paragraph);
        else
            paragraph.To = layout.Lines[^2].To;

        var table = new Element(Nodes.Table, new SourceRange(header.ContentStart, delimiterRow.To))
        {
            State = OpenBlock.Table,
            Markup = [delimiterRow],
            Alignments = TableSyntax.Alignments(layout.Source.AsSpan(delimiterRow.From, delimiterRow.Length)),
        };
        table.Children = [new Element(Nodes.TableRow, header.Content) { Parent = table }];
        return header.Leaf = table;
    }
}
