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
        string joined = string.Join("<br>", lines.Where(line => line.Length > 0).Select(Padded)).Trim(' ');
        int? marker = LiteralText.BlockMarkerIn(_target.Schema, joined, isFirstLine: true);
        return new Fragment(_target, marker is { } index ? joined.Insert(index, "\\") : joined);
    }

    /// <summary>
    /// A delimiter between punctuation and a tag could both open and close, which at a line's edge it cannot.
    /// </summary>
    private static string Padded(string line) =>
        (StartsAtPunctuation(line) ? " " : "") + line + (StartsAtPunctuation(line.Reverse()) ? " " : "");

    private static bool StartsAtPunctuation(IEnumerable<char> line) =>
        line.First() is '*' or '_' && !char.IsLetterOrDigit(line.SkipWhile(line.First().Equals).FirstOrDefault());

    private IEnumerable<string> InlineSourceOf(SyntaxNode block)
    {
        if (block.HasInlines)
        {
            int[] strays = StrayDelimitersIn(block);
            return block.TextLines.Select(line => MarkerBefore(block, line) + Escaped(line, strays).TrimEnd(' ', '\\'));
        }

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

    /// <summary>Delimiters that are text in their own block, but could find a partner in another.</summary>
    private static int[] StrayDelimitersIn(SyntaxNode block)
    {
        InlineText text = InlineText.Of(block);
        return [.. Enumerable.Range(0, text.Atoms.Count).Where(IsStray).Select(index => text.Atoms[index].Source.From)];

        bool IsStray(int index) => text.Atoms[index] is { Kind: AtomKind.Text, Visible: "*" or "_" or "~" or "`" }
            && !(text.Atoms[index].Visible == "_" && IsLetter(index - 1) && IsLetter(index + 1))
            && !text.Spans.Exists(span => span.IsVerbatim && span.Covers(index));

        bool IsLetter(int index) =>
            text.Atoms.ElementAtOrDefault(index).Visible is [var first] && char.IsLetterOrDigit(first);
    }

    private string Escaped(SourceRange line, int[] offsets) => offsets
        .Where(line.Contains)
        .OrderDescending()
        .Aggregate(_parsed.Text.GetText(line), (source, offset) => source.Insert(offset - line.From, "\\"));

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
