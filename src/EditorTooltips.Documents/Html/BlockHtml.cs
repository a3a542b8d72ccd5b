using System.Globalization;
using System.Text;

namespace EditorTooltips.Documents;

/// <summary>Writes HTML from the syntax tree, so that an export says what the editor shows.</summary>
internal sealed class BlockHtml
{
    private readonly StringBuilder _html = new();
    private readonly MarkdownDocument _document;
    private readonly InlineHtml _inlines;
    private readonly Dictionary<int, string> _anchors;
    private SourceRange _range;

    private BlockHtml(MarkdownDocument document, SourceRange range)
    {
        (_document, _range) = (document, range);
        _inlines = new InlineHtml(_html);
        _anchors = range.Length == document.Length ? LinkedHeadings(document) : [];
    }

    public static string Of(MarkdownDocument document, SourceRange range)
    {
        var writer = new BlockHtml(document, range);
        writer.WriteAll(document.BlocksIn(range).Where(block => block.Parent is null), isTight: false);
        writer.WriteFootnotes();
        return writer._html.ToString();
    }

    /// <summary>Only the headings that the document links to get an id, which could clash with those of the page around it.</summary>
    private static Dictionary<int, string> LinkedHeadings(MarkdownDocument document)
    {
        HashSet<string> targets = [.. document.NodesIn(new SourceRange(0, document.Length))
            .Where(node => node.Type == Nodes.Link && node.Url is ['#', _, ..]).Select(link => Uri.UnescapeDataString(link.Url![1..]))];
        return targets.Count == 0 ? [] : document.Headings.Where(heading => targets.Contains(heading.Slug)).ToDictionary(heading => heading.Range.From, heading => heading.Slug);
    }

    private void WriteAll(IEnumerable<SyntaxNode> blocks, bool isTight)
    {
        foreach (SyntaxNode block in blocks.Where(IsWanted))
        {
            if (isTight && block.Type == Nodes.Paragraph)
                _inlines.Write(block, _range);
            else if (block.Type != Nodes.LinkDefinition && block.Type != Nodes.FootnoteDefinition && block.Type != Nodes.FrontMatter)
                Write(block);
        }
    }

    private bool IsWanted(SyntaxNode block) => block.Range.Overlaps(_range) || (block.Range.IsEmpty && _range.Contains(block.Range));

    private void Write(SyntaxNode block)
    {
        _html.StartLine();
        if (block.Type == Nodes.Paragraph)
            WriteText("p", block);
        else if (block.Type == Nodes.Heading)
            WriteText(string.Create(CultureInfo.InvariantCulture, $"h{block.Level}"), block, "id", _anchors.GetValueOrDefault(block.From));
        else if (block.Type == Nodes.Rule)
            _html.Append("<hr />");
        else if (block.Type == Nodes.Quote)
            WriteContainer("blockquote", block, block.Info is { } kind ? "markdown-alert markdown-alert-" + kind.ToLowerInvariant() : null);
        else if (block.Type == Nodes.Alert)
            _html.Append("<p class=\"markdown-alert-title\">").Append(block.Info![0]).Append(block.Info[1..].ToLowerInvariant()).Append("</p>");
        else if (block.Type == Nodes.List)
            WriteList(block);
        else if (block.Type == Nodes.Table)
            WriteTable(block);
        else if (block.Type == Nodes.CodeBlock)
            WriteCode(block);
        else if (block.Type == Nodes.HtmlBlock || block.Type == Nodes.Source)
            _html.Append("<p>").AppendEscaped(string.Join('\n', VisibleText.VerbatimLines(block, _range))).Append("</p>");
        else if (block.Children is [{ IsBlock: true }, ..])
            WriteContainer("div", block, block.Type.Name);
        else
            _html.Append(_inlines.Render(block, string.Join('\n', _document.LinesIn(block.Range).Select(line => _document.Text.GetText(line.Content)))));
        _html.StartLine();
    }

    private void WriteText(string tag, SyntaxNode block, string attribute = "", string? value = null)
    {
        _html.Append('<').Append(tag).AppendAttribute(attribute, value).Append('>');
        _inlines.Write(block, _range);
        _html.Append("</").Append(tag).Append(">\n");
    }

    private void WriteContainer(string tag, SyntaxNode block, string? className)
    {
        _html.Append('<').Append(tag).AppendAttribute("class", className).Append(">\n");
        WriteAll(block.Children, isTight: false);
        _html.Append("</").Append(tag).Append('>');
    }

    private void WriteCode(SyntaxNode block)
    {
        _html.Append("<pre><code").AppendAttribute("class", block.Info is { } language ? "language-" + language : null).Append('>');
        foreach (SourceLine line in VisibleText.ContentLines(block, _range))
        {
            // A fence that is never closed runs to the end of the text, where the last line ending starts no line.
            if (line.Range.From < _document.Length)
                _html.AppendEscaped(VisibleText.Verbatim(_document, line, _range)).Append('\n');
        }

        _html.Append("</code></pre>");
    }

    private void WriteList(SyntaxNode list)
    {
        bool isTight = !HasGap(list.Children) && !list.Children.Any(item => HasGap(item.Children));
        SyntaxNode[] items = [.. list.Children.Where(IsWanted)];
        string? start = items is [{ IsOrdered: true, Number: not 1 and var number }, ..] ? number.ToString(CultureInfo.InvariantCulture) : null;
        _html.Append(list.IsOrdered ? "<ol" : "<ul").AppendAttribute("start", start).Append(">\n");
        foreach (SyntaxNode item in items)
        {
            _html.Append("<li>");
            if (item.IsChecked is { } isChecked)
                _html.Append("<input").AppendAttribute("checked", isChecked ? "" : null).Append(" disabled=\"\" type=\"checkbox\"> ");
            WriteAll(item.Children, isTight);
            _html.Append("</li>\n");
        }

        _html.Append(list.IsOrdered ? "</ol>" : "</ul>");
    }

    private bool HasGap(IReadOnlyList<SyntaxNode> blocks) => blocks.Zip(blocks.Skip(1))
        .Any(pair => _document.Text.SkipLineEnding(_document.Text.LineAt(pair.First.Range.To).To) < _document.Text.LineAt(pair.Second.From).From);

    private void WriteTable(SyntaxNode table)
    {
        _html.Append("<table>\n");
        WriteRows("thead", "th", [.. table.Children.Take(1).Where(IsWanted)], table.Alignments);
        WriteRows("tbody", "td", [.. table.Children.Skip(1).Where(IsWanted)], table.Alignments);
        _html.Append("</table>");
    }

    private void WriteRows(string group, string tag, SyntaxNode[] rows, IReadOnlyList<ColumnAlignment> columns)
    {
        if (rows.Length == 0)
            return;
        _html.Append('<').Append(group).Append(">\n");
        foreach (SyntaxNode row in rows)
        {
            _html.Append("<tr>\n");
            for (int i = 0; i < columns.Count; i++)
            {
                _html.Append('<').Append(tag).AppendAttribute("align", columns[i] == ColumnAlignment.None ? null : columns[i].ToString().ToLowerInvariant()).Append('>');
                if (i < row.Children.Count)
                    _inlines.Write(row.Children[i], _range);
                _html.Append("</").Append(tag).Append(">\n");
            }

            _html.Append("</tr>\n");
        }

        _html.Append("</").Append(group).Append(">\n");
    }

    private void WriteFootnotes()
    {
        if (_inlines.Footnotes.Count == 0)
            return;
        _range = new SourceRange(0, _document.Length);
        _html.Append("<section class=\"footnotes\">\n<ol>\n");

        // A footnote may refer to further ones, which lengthens the list.
        for (int number = 1; number <= _inlines.Footnotes.Count; number++)
        {
            _html.Append(CultureInfo.InvariantCulture, $"<li id=\"fn-{number}\">\n");
            WriteAll(_document.FindFootnote(_inlines.Footnotes[number - 1])!.Children, isTight: false);
            _html.Append(CultureInfo.InvariantCulture, $"<a href=\"#fnref-{number}\" class=\"footnote-backref\">↩</a>\n</li>\n");
        }

        _html.Append("</ol>\n</section>\n");
    }
}
