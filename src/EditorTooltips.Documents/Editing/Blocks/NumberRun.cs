namespace EditorTooltips.Documents;

/// <summary>Renumbers the items that the text alone shows to be siblings. There may be thousands, and asking the tree would parse them all.</summary>
internal static class NumberRun
{
    /// <summary>Numbers an item, and those after it for as long as no marker changes its width. Returns where the last of them starts.</summary>
    /// <param name="draft">Gets the edits.</param>
    /// <param name="item">Its marker is as wide as the new one.</param>
    /// <param name="marker">The item's new marker, and afterwards the one for the item after the last.</param>
    public static int Renumber(BlockDraft draft, SyntaxNode item, ref string marker)
    {
        TextSnapshot source = draft.Document.Text;
        SourceRange line = source.LineAt(item.From);
        int lead = item.From - line.From, width = marker.Length, last = item.From;
        Span<char> buffer = new char[lead + width + 2];
        ReadOnlySpan<char> head = Read(source, line, buffer);
        (string prefix, char delimiter) = (head[..lead].ToString(), head[lead + width - 1]);
        Number(draft, head.Slice(lead, width), last, ref marker);
        if (prefix.AsSpan().ContainsAnyExcept(" \t>") || prefix.EndsWith('>') || !HasPlainGap(head[(lead + width)..]))
            return last;

        while (marker.Length == width && line.To < source.Length)
        {
            line = source.LineAt(source.SkipLineEnding(line.To));
            head = Read(source, line, buffer);

            // An empty line ends a quote, but no list.
            if (head.IsEmpty && !prefix.Contains('>', StringComparison.Ordinal))
                continue;
            if (!head.StartsWith(prefix) || head.Length <= lead + width)
                break;
            if (!head.Slice(lead, width + 1).ContainsAnyExcept(' '))
                continue;

            bool isItem = !head.Slice(lead, width - 1).ContainsAnyExceptInRange('0', '9') && head[lead + width - 1] == delimiter && HasPlainGap(head[(lead + width)..]);
            if (!isItem || draft.HasHeadAt(line.From))
                break;
            Number(draft, head.Slice(lead, width), last = line.From + lead, ref marker);
        }

        return last;
    }

    private static ReadOnlySpan<char> Read(TextSnapshot source, SourceRange line, Span<char> buffer)
    {
        buffer = buffer[..Math.Min(buffer.Length, line.Length)];
        source.CopyTo(line.From, buffer);
        return buffer;
    }

    /// <summary>One space and then text. An empty item, or one with a wider gap, holds further lines by other rules.</summary>
    private static bool HasPlainGap(ReadOnlySpan<char> afterMarker) => afterMarker is [' ', var first, ..] && !char.IsWhiteSpace(first);

    private static void Number(BlockDraft draft, ReadOnlySpan<char> old, int offset, ref string marker)
    {
        if (!old.SequenceEqual(marker))
            draft.Add(new TextEdit(offset, offset + old.Length, marker));
        marker = ListItems.Following(marker);
    }
}
