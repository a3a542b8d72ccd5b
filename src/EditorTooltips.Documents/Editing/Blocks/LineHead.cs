using System.Text;

namespace EditorTooltips.Documents;

/// <summary>What comes before a line's content, as one piece for each container. Tabs are spaces here, and a lazy line has what it left out.</summary>
internal sealed class LineHead
{
    private readonly string _source;
    private readonly string _unchanged;

    public LineHead(MarkdownDocument document, SourceLine line)
    {
        Line = line;
        _source = document.GetText(line.Range.From, End);
        ReadOnlySpan<char> rest = WithoutTabs(_source);
        Parts = new string[line.Prefixes.Count];
        for (int depth = 0; depth < Parts.Length; depth++)
            Parts[depth] = Take(line.Prefixes[depth], ref rest);
        Inserted = new string?[Parts.Length + 1];
        Indentation = rest.ToString();
        _unchanged = ToString();
    }

    public SourceLine Line { get; }

    /// <summary>An item's part has its task box.</summary>
    public string[] Parts { get; }

    /// <summary>What goes before the part at each depth, and last, what goes after them all.</summary>
    public string?[] Inserted { get; }

    public string Indentation { get; set; }

    public int End => Line.Block is null ? Line.Range.To : Line.ContentStart;

    /// <summary>What keeps a further line in the containers down to a depth.</summary>
    public string Continuation(int depth) =>
        string.Concat(Line.Prefixes.Take(depth).Select((prefix, i) => prefix.Node.Type == Nodes.Quote ? Parts[i] : new string(' ', prefix.Node.Indent)));

    public string Continuation() => Continuation(Parts.Length);

    /// <summary>Null if nothing changed. An empty line ends without spaces, unless someone is about to type there.</summary>
    public TextEdit? ToEdit(bool hasCaret)
    {
        string head = ToString();
        bool isBare = End == Line.Range.To && !hasCaret && head.AsSpan().TrimEnd() is [] or [.., '>'];
        return head == _unchanged ? null : TextEdit.Between(Line.Range.From, _source, isBare ? head.TrimEnd() : head);
    }

    public override string ToString() => string.Concat(Parts.Select((part, depth) => Inserted[depth] + part)) + Inserted[^1] + Indentation;

    private static string WithoutTabs(string text)
    {
        var spaced = new StringBuilder();
        foreach (char character in text)
            spaced.Append(character == '\t' ? ' ' : character, character == '\t' ? LineCursor.TabSize - (spaced.Length % LineCursor.TabSize) : 1);
        return spaced.ToString();
    }

    private static string Take(LinePrefix prefix, ref ReadOnlySpan<char> rest)
    {
        int spaces = rest.Length - rest.TrimStart(' ').Length, width = prefix.Node.Indent;
        if (prefix.Marker.IsEmpty)
        {
            if (prefix.Node.Type == Nodes.Quote)
                return "> ";
            rest = rest[Math.Min(spaces, width)..];
            return new string(' ', width);
        }

        int marked = Math.Min(rest.Length, spaces + prefix.Marker.Length);
        if (prefix.TaskBox is not null)
            width = Math.Max(rest.Length, rest.TrimEnd().Length + 1);
        else if (prefix.Node.Type != Nodes.ListItem)
            width = marked + 1;

        int taken = prefix.TaskBox is null ? Math.Min(width, rest.Length - rest[marked..].TrimStart(' ').Length) : rest.Length;
        string part = rest[..taken].ToString().PadRight(width);
        rest = rest[taken..];
        return part;
    }
}
