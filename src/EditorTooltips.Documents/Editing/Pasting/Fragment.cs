namespace EditorTooltips.Documents;

/// <summary>Markdown that is about to be inserted, parsed with the definitions of the document that gets it.</summary>
internal sealed class Fragment
{
    private readonly MarkdownDocument _target;
    private readonly MarkdownDocument _parsed;

    public Fragment(MarkdownDocument target, string markdown)
    {
        _target = target;
        string text = markdown.Trim('\r', '\n');
        bool isOneLine = !text.AsSpan().ContainsAny('\r', '\n');
        (StartsWithSpace, EndsWithSpace) = (isOneLine && text.StartsWith(' '), isOneLine && text.EndsWith(' '));

        // The line before it keeps a leading rule from being read as the start of front matter.
        _parsed = target.ParseFragment("\n" + (isOneLine ? text.Trim(' ') : text));
    }

    /// <summary>Asking for them parses all of it, which a long paste on an empty line can do without.</summary>
    public SyntaxNode[] Blocks => field ??= [.. _parsed.Blocks];

    public bool IsOneParagraph =>
        _parsed.LineAt(FirstText).Block is { Parent: null } first
        && first.Type == Nodes.Paragraph
        && !_parsed.Blocks.Skip(1).Any();

    public bool StartsWithSpace { get; }

    public bool EndsWithSpace { get; }

    private int FirstText => _parsed.Length - _parsed.ToString().AsSpan().TrimStart(" \t\r\n").Length;

    /// <summary>Without the blank ones at both ends.</summary>
    public string[] AllLines()
    {
        string[] lines = PastedLines.LineBreak().Split(_parsed.ToString());
        int first = Array.FindIndex(lines, HasText);
        return first < 0 ? [] : lines[first..(Array.FindLastIndex(lines, HasText) + 1)];

        static bool HasText(string line) => line.AsSpan().ContainsAnyExcept(' ', '\t');
    }

    /// <summary>The lines of the blocks from one index up to another.</summary>
    public string[] Lines(int from, int to) => from >= to
        ? []
        : PastedLines.LineBreak()
            .Split(_parsed.GetText(_parsed.Text.LineAt(Blocks[from].From).From, Blocks[to - 1].Range.To));

    /// <summary>
    /// As one paragraph, with <c>br</c> tags between its lines and blocks. Only their inline formatting is left.
    /// </summary>
    public Fragment OnOneLine()
    {
        if (Blocks is [{ Type: var type }] && type == Nodes.Paragraph)
            return this;
        IEnumerable<string> lines = _parsed.BlocksIn(new SourceRange(0, _parsed.Length)).SelectMany(InlineSourceOf);
        string joined = string.Join("<br>", lines.Where(line => line.Length > 0));
        int? marker = LiteralText.BlockMarkerIn(_target.Schema, joined, isFirstLine: true);
        return new Fragment(_target, marker is { } index ? joined.Insert(index, "\\") : joined);
    }

    private IEnumerable<string> InlineSourceOf(SyntaxNode block)
    {
        if (block.HasInlines)
            return block.TextLines.Select(
                line => MarkerBefore(block, line) + _parsed.Text.GetText(line).TrimEnd(' ', '\\'));
        bool isVerbatim = block.IsFenced
            || block.Type == Nodes.CodeBlock
            || block.Type == Nodes.HtmlBlock
            || block.Type == Nodes.Source;
        return isVerbatim ? VisibleText.VerbatimLines(block, block.Range).Select(AsCodeSpan) : [];

        static string AsCodeSpan(string line)
        {
            string code = line.Trim();
            string fence = new('`', CodeSpans.LongestBacktickRun(code) + 1);
            string padding = fence.Length > 1 ? " " : "";
            return code.Length == 0 ? "" : fence + padding + code + padding + fence;
        }
    }

    private string MarkerBefore(SyntaxNode block, SourceRange line)
    {
        if (block.Parent is not { } item
            || item.Type != Nodes.ListItem
            || !_parsed.Text.LineAt(item.From).Touches(line.From))
            return "";
        return item.IsChecked is { } isChecked
            ? (isChecked ? "☑ " : "☐ ")
            : item.IsOrdered ? ListItems.MarkerOf(item) + " " : "• ";
    }
}
