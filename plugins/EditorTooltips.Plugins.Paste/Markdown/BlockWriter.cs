using System.Globalization;
using System.Text;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Writes blocks as Markdown, with line feeds.</summary>
internal sealed class BlockWriter
{
    private const int HighestNumber = 999_999_999;

    private readonly StringBuilder _markdown = new();
    private readonly InlineWriter _inlines;
    private string _prefix = "";

    private BlockWriter(Schema schema) => _inlines = new InlineWriter(schema);

    public static string Write(List<Block> blocks, Schema schema)
    {
        var writer = new BlockWriter(schema);
        writer.WriteAll(blocks, isInItem: false);
        return writer._markdown.ToString();
    }

    /// <summary>
    /// Whether a block needs no blank line after another. In an item, a blank line would make the whole list loose.
    /// </summary>
    private static bool CanFollowDirectly(Block previous, Block block) => (previous, block) switch
    {
        (CodeBlock or RuleBlock or Paragraph { Level: > 0 }, _) => true,
        (_, CodeBlock or RuleBlock or Paragraph { Level: > 0 }) => true,
        (Paragraph, ListBlock list) => list is { Start: null or 1, Items: [{ Blocks.Count: > 0 }, ..] },
        (Paragraph or ListBlock, QuoteBlock) or (ListBlock or QuoteBlock, ListBlock) => true,
        _ => false,
    };

    private static string DelimiterOf(ColumnAlignment alignment) => alignment switch
    {
        ColumnAlignment.Left => ":--",
        ColumnAlignment.Center => ":-:",
        ColumnAlignment.Right => "--:",
        _ => "---",
    };

    private void WriteAll(List<Block> blocks, bool isInItem)
    {
        bool usesOtherMarker = false;
        for (int i = 0; i < blocks.Count; i++)
        {
            Block? previous = i > 0 ? blocks[i - 1] : null;
            if (previous is not null)
                NewLine(afterBlankLine: !(isInItem && CanFollowDirectly(previous, blocks[i])));

            // Two lists with the same marker would be read as one.
            bool followsItsKind = (previous, blocks[i]) is (ListBlock above, ListBlock below)
                && above.Start.HasValue == below.Start.HasValue;
            usesOtherMarker = followsItsKind && !usesOtherMarker;
            Write(blocks[i], isInItem, usesOtherMarker);
        }
    }

    private void Write(Block block, bool isInItem, bool usesOtherMarker)
    {
        switch (block)
        {
            case Paragraph { Level: > 0 } heading:
                _markdown.Append('#', heading.Level).Append(' ').Append(_inlines.Write(heading.Runs, Place.Heading));
                break;
            case Paragraph paragraph:
                WriteLines(_inlines.Write(paragraph.Runs, Place.Paragraph).Split('\n'));
                break;
            case CodeBlock code:
                string fence = Backticks.FenceFor(string.Join('\n', code.Lines), shortest: 3);
                WriteLines([fence + code.Language, .. code.Lines, fence]);
                break;
            case RuleBlock:
                // Dashes would underline an item's text, or join its bullet.
                _markdown.Append(isInItem ? "___" : "---");
                break;
            case QuoteBlock quote:
                WriteInside("> ", "> ", () => WriteQuoted(quote));
                break;
            case ListBlock list:
                WriteList(list, usesOtherMarker);
                break;
            case TableBlock table:
                WriteTable(table);
                break;
        }
    }

    private void WriteQuoted(QuoteBlock quote)
    {
        if (quote.Alert is not null)
        {
            _markdown.Append("[!").Append(quote.Alert).Append(']');
            NewLine();
        }

        WriteAll(quote.Blocks, isInItem: false);
    }

    private void WriteList(ListBlock list, bool usesOtherMarker)
    {
        foreach ((int index, ListItem item) in list.Items.Index())
        {
            if (index > 0)
                NewLine();
            string marker = list.Start is { } start
                ? Math.Min(HighestNumber, start + index)
                    .ToString(CultureInfo.InvariantCulture) + (usesOtherMarker ? ") " : ". ")
                : usesOtherMarker ? "* " : "- ";
            WriteInside(marker, new string(' ', marker.Length), () => WriteItem(item));
        }
    }

    private void WriteItem(ListItem item)
    {
        if (item.IsChecked is { } isChecked)
            _markdown.Append(isChecked ? "[x] " : "[ ] ");

        // Only text can follow a box on its line, and three bullets in a row are a rule.
        bool startsBelow = item.Blocks is [var first, ..]
            && (item.IsChecked is null ? first is ListBlock : first is not Paragraph { Level: 0 });
        if (startsBelow)
            NewLine();
        WriteAll(item.Blocks, isInItem: true);
    }

    private void WriteTable(TableBlock table)
    {
        List<string> lines = table.Rows.ConvertAll(row => Row(row.Select(cell => _inlines.Write(cell, Place.Cell))));
        lines.Insert(1, Row(table.Alignments.Select(DelimiterOf)));
        WriteLines(lines);

        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
    }

    private void WriteInside(string marker, string continuation, Action write)
    {
        string outer = _prefix;
        _markdown.Append(marker);
        _prefix += continuation;
        write();
        _prefix = outer;
    }

    private void WriteLines(IReadOnlyList<string> lines)
    {
        _markdown.Append(lines[0]);
        foreach (string line in lines.Skip(1))
            _markdown.Append('\n').Append(line.Length == 0 ? _prefix.TrimEnd() : _prefix).Append(line);
    }

    private void NewLine(bool afterBlankLine = false)
    {
        if (afterBlankLine)
            _markdown.Append('\n').Append(_prefix.TrimEnd());
        _markdown.Append('\n').Append(_prefix);
    }
}
