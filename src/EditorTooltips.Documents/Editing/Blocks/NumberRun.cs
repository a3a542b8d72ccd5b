namespace EditorTooltips.Documents;

/// <summary>Renumbers the items that the text alone shows to be siblings. There may be thousands, and asking the tree would parse them all.</summary>
internal sealed class NumberRun
{
    /// <summary>Nine digits, a delimiter, a space and the first character of the text.</summary>
    private const int LongestOpening = 12;

    private readonly BlockDraft _draft;
    private readonly TextSnapshot _source;
    private readonly string _prefix;
    private readonly char _delimiter;
    private readonly char[] _buffer;

    /// <summary>For the items that open as one does: after the same prefix, and with the same delimiter.</summary>
    public NumberRun(BlockDraft draft, SyntaxNode item)
    {
        (_draft, _source) = (draft, draft.Document.Text);
        _prefix = _source.GetText(_source.LineAt(item.From).From, item.From);
        _delimiter = _source[item.Markup[0].To - 1];
        _buffer = new char[_prefix.Length + LongestOpening];
    }

    /// <summary>Numbers the items after the one on a line. Returns where the last of them starts, or null if the list surely ends with it.</summary>
    /// <param name="start">Where the item starts that has its number already.</param>
    /// <param name="marker">For the next item, and afterwards for the one after the last.</param>
    public int? Continue(int start, ref string marker)
    {
        SourceRange line = _source.LineAt(start);
        int width = WidthOfMarker(HeadOf(line));
        if (width == 0 || _prefix.AsSpan().ContainsAnyExcept(" \t>") || _prefix.EndsWith('>'))
            return start;

        for (bool followsGap = false; line.To < _source.Length; followsGap = line.IsEmpty)
        {
            ReadOnlySpan<char> head = HeadOf(line = After(line));

            // An empty line ends a quote, but no list.
            if ((head.IsEmpty && !_prefix.Contains('>', StringComparison.Ordinal)) || IsIndented(head, width + 1))
                continue;
            if (followsGap && head is [not (' ' or '\t' or (>= '0' and <= '9')), ..])
                return null;

            width = WidthOfMarker(head);
            bool isRight = width == marker.Length && head[_prefix.Length..].StartsWith(marker);
            if (width == 0 || _draft.HasHeadAt(line.From) || (width != marker.Length && !IsWholeItem(line)))
                return start;

            start = line.From + _prefix.Length;
            if (!isRight)
                _draft.Add(new TextEdit(start, start + width, marker));
            marker = ListItems.Following(marker);
        }

        return null;
    }

    private SourceRange After(SourceRange line) => _source.LineAt(_source.SkipLineEnding(line.To));

    private ReadOnlySpan<char> HeadOf(SourceRange line)
    {
        Span<char> head = _buffer.AsSpan(0, Math.Min(_buffer.Length, line.Length));
        _source.CopyTo(line.From, head);
        return head;
    }

    private bool IsIndented(ReadOnlySpan<char> head, int spaces) =>
        head.StartsWith(_prefix) && head.Length >= _prefix.Length + spaces && !head.Slice(_prefix.Length, spaces).ContainsAnyExcept(' ');

    /// <summary>Whether it has no further lines, which a marker of another width would have to shift.</summary>
    private bool IsWholeItem(SourceRange line)
    {
        while (line.To < _source.Length)
        {
            line = After(line);
            if (!line.IsEmpty)
                return WidthOfMarker(HeadOf(line)) > 0;
        }

        return true;
    }

    /// <summary>Zero unless one space and then text follow it. An empty item, or one with a wider gap, holds its further lines by other rules.</summary>
    private int WidthOfMarker(ReadOnlySpan<char> head)
    {
        ReadOnlySpan<char> rest = head.StartsWith(_prefix) ? head[_prefix.Length..] : [];
        int digits = rest.IndexOfAnyExceptInRange('0', '9');
        return digits > 0 && rest[digits..] is [var delimiter, ' ', var first, ..] && delimiter == _delimiter && !char.IsWhiteSpace(first) ? digits + 1 : 0;
    }
}
