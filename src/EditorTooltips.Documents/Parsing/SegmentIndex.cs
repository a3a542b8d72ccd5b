using System.Runtime.InteropServices;

namespace EditorTooltips.Documents;

/// <summary>
/// A document's segments. An edit only marks those that it touches as unparsed; they are parsed when something at or after them is asked
/// for, and parsing stops at the first old segment that starts with the same blocks open as before.
/// </summary>
internal sealed class SegmentIndex
{
    private const int RecentLayouts = 256;
    private const int LongestSkip = 4096;

    private readonly Grammar _grammar;
    private readonly TextSnapshot _text;

    /// <summary>The segments that have a layout. All versions of a document share it, and lock on it.</summary>
    private readonly Queue<Segment> _recent;
    private Rope<Segment> _segments;

    public SegmentIndex(Grammar grammar, TextSnapshot text)
        : this(grammar, text, new Queue<Segment>(), Rope<Segment>.Of(new Segment(text.Length, [], Segment.IsUnparsed))!) => Settle(text.Length);

    private SegmentIndex(Grammar grammar, TextSnapshot text, Queue<Segment> recent, Rope<Segment> segments) =>
        (_grammar, _text, _recent, _segments) = (grammar, text, recent, segments);

    public long CharactersParsed { get; private set; }

    public SegmentIndex Apply(ChangeSet changes, TextSnapshot text)
    {
        // The line that starts a segment is also what ended the one before.
        Rope<Segment> segments = _segments;
        int from = changes[0].From;
        from = from <= ParserLimits.FrontMatterLength && FrontMatter.MayStart(text) ? 0 : Math.Max(0, _text.LineAt(from).From - 1);
        (Segment first, int start) = segments.At(from);
        (Segment last, int lastStart) = segments.At(changes[^1].To);
        int end = lastStart + last.Length, length = end - start + changes.Growth;
        var unparsed = new Segment(length, first.Entry, Segment.IsUnparsed);
        return new SegmentIndex(_grammar, text, _recent, segments.Replace(start, end, unparsed)!);
    }

    public (Segment Item, int Start) At(int offset) => Settle(offset).At(offset);

    public (Segment Item, int Start)? Previous(int offset, ulong flags) => Settle(offset).Previous(offset, flags);

    /// <summary>The first segment from an offset on that has one of the flags, parsing no further than it takes to find it.</summary>
    public (Segment Item, int Start)? Next(int offset, ulong flags)
    {
        for (int ahead = SegmentParser.TargetLength, settled = offset; ; ahead = Math.Min(2 * ahead, int.MaxValue / 4))
        {
            (Segment Item, int Start)? found = Settle(settled).Next(offset, flags | Segment.IsUnparsed);
            if (found is not { Item.Flags: Segment.IsUnparsed, Start: var start })
                return found;
            settled = start + ahead;
        }
    }

    public SegmentLayout LayoutOf(Segment segment, int start)
    {
        lock (_recent)
        {
            if (segment.Layout is { } known)
                return known;
            CharactersParsed += segment.Length;
            SegmentLayout layout = SegmentParser.Parse(_grammar, _text, start, segment.Entry, segment.Length, segment.Length).Layout;
            Remember(segment, layout);
            return layout;
        }
    }

    private void Remember(Segment segment, SegmentLayout layout)
    {
        segment.Layout = layout;
        _recent.Enqueue(segment);
        if (_recent.Count > RecentLayouts)
            _recent.Dequeue().Layout = null;
    }

    private Rope<Segment> Settle(int offset)
    {
        lock (_recent)
        {
            while (_segments.Next(0, Segment.IsUnparsed) is var (unparsed, start) && start <= offset)
                ParseFrom(start, unparsed.Entry, offset);
            return _segments;
        }
    }

    private void ParseFrom(int start, OpenBlock[] state, int wanted)
    {
        var parsed = new List<Segment>();
        int position = start;
        (Segment old, int oldStart) = _segments.At(position);
        while (true)
        {
            int oldLength = oldStart + old.Length - position;
            Segment segment = SkipCode(position, oldLength, state) ?? Parse(position, oldLength, ref state, keepLayout: parsed.Count < 4);
            parsed.Add(segment);
            position += segment.Length;
            if (position == _text.Length)
                break;

            (old, oldStart) = _segments.At(position);
            if (oldStart == position && old.Flags != Segment.IsUnparsed && old.Entry.AsSpan().SequenceEqual(state))
                break;
            if (position > wanted)
            {
                parsed.Add(new Segment(oldStart + old.Length - position, state, Segment.IsUnparsed));
                position = oldStart + old.Length;
                break;
            }
        }

        _segments = _segments.Replace(start, position, CollectionsMarshal.AsSpan(parsed))!;
    }

    private Segment Parse(int start, int oldLength, ref OpenBlock[] state, bool keepLayout)
    {
        // Ending where the old segment did is what lets parsing stop, so it is worth a somewhat longer segment.
        int target = oldLength <= 2 * SegmentParser.TargetLength ? oldLength : SegmentParser.TargetLength;
        (Segment segment, SegmentLayout layout, state) = SegmentParser.Parse(_grammar, _text, start, state, oldLength, target);
        CharactersParsed += segment.Length;
        if (keepLayout)
            Remember(segment, layout);
        return segment;
    }

    /// <summary>Passes over text in an open fence without parsing it, if neither it nor the next line can close the fence.</summary>
    private Segment? SkipCode(int start, int length, OpenBlock[] state)
    {
        if (state is not [{ IsFence: true } fence] || start + length == _text.Length)
            return null;
        int checkedLength = _text.LineAt(start + length).To - start;
        if (checkedLength > LongestSkip)
            return null;

        Span<char> text = stackalloc char[checkedLength];
        _text.CopyTo(start, text);
        return text.IndexOf(fence.Opening) >= 0 ? null : new Segment(length, state, Segment.BreaksFrom(1));
    }
}
