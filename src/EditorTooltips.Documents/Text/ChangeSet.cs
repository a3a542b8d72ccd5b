using System.Collections;
using System.Text;

namespace EditorTooltips.Documents;

/// <summary>Edits that happen at once: sorted, disjoint, and all in the offsets of the text before them.</summary>
public sealed class ChangeSet : IReadOnlyList<TextEdit>
{
    private readonly TextEdit[] _edits;
    private int[]? _growthBefore;

    /// <summary>Sorts the edits and drops those that do nothing. Insertions at one offset keep their order.</summary>
    /// <exception cref="ArgumentException">An edit is backwards, or two overlap.</exception>
    public ChangeSet(params IEnumerable<TextEdit> edits)
    {
        ArgumentNullException.ThrowIfNull(edits);
        _edits = [.. edits.Where(edit => edit.From != edit.To || edit.Text is not "")];
        if (!IsSorted(_edits))
            _edits = [.. _edits.OrderBy(edit => (edit.From, edit.To))];

        int end = 0;
        foreach (TextEdit edit in _edits)
        {
            if (edit.Text is null || edit.From < 0 || edit.To < edit.From)
                throw new ArgumentException($"The edit of {edit.From}..{edit.To} needs a forward range and a text.", nameof(edits));
            if (edit.From < end)
                throw new ArgumentException($"The edit of {edit.From}..{edit.To} overlaps one that ends at {end}.", nameof(edits));
            end = edit.To;
            Growth += edit.Growth;
        }
    }

    /// <summary>No change.</summary>
    public static ChangeSet Empty { get; } = new();

    /// <summary>Whether it holds no edit.</summary>
    public bool IsEmpty => _edits.Length == 0;

    /// <inheritdoc/>
    public int Count => _edits.Length;

    internal int Growth { get; }

    /// <inheritdoc/>
    public TextEdit this[int index] => _edits[index];

    /// <summary>Where an old offset is in the new text. The edges of a replaced range stay on their side whatever the bias.</summary>
    public int Map(int offset, Bias bias = Bias.After)
    {
        int index = FirstReaching(offset);
        int shift = GrowthBefore(index);
        foreach (TextEdit edit in _edits.AsSpan(index))
        {
            bool staysBefore = offset == edit.From && (bias == Bias.Before || edit.To > edit.From);
            if (offset < edit.From || staysBefore)
                break;
            if (offset < edit.To)
                return edit.From + shift + (bias == Bias.After ? edit.Text.Length : 0);
            shift += edit.Growth;
        }

        return offset + shift;
    }

    /// <summary>Where an old range is in the new text, or null if none of it is left. Text inserted at its edges stays outside.</summary>
    public SourceRange? Map(SourceRange range)
    {
        int removed = 0;
        foreach (TextEdit edit in Touching(range))
        {
            if (range.IsEmpty && edit.From < range.From && range.From < edit.To)
                return null;
            removed += new SourceRange(edit.From, edit.To).Clip(range).Length;
        }

        if (!range.IsEmpty && removed == range.Length)
            return null;
        int from = Map(range.From);
        return new SourceRange(from, Math.Max(from, Map(range.To, Bias.Before)));
    }

    /// <summary>The edits that overlap an old range or meet it at an edge.</summary>
    public ReadOnlySpan<TextEdit> Touching(SourceRange range)
    {
        int first = FirstReaching(range.From);
        int end = first;
        while (end < _edits.Length && _edits[end].From <= range.To)
            end++;
        return _edits.AsSpan(first..end);
    }

    /// <summary>
    /// This change, for the text that <paramref name="other"/> has made of the same original. It keeps what the other inserted.
    /// <c>a.Then(b.MapOver(a, Bias.After))</c> and <c>b.Then(a.MapOver(b, Bias.Before))</c> give the same text.
    /// </summary>
    /// <param name="other">Happens first.</param>
    /// <param name="bias">The side of the other's text that this one's takes, where both write at one offset.</param>
    public ChangeSet MapOver(ChangeSet other, Bias bias = Bias.After)
    {
        ArgumentNullException.ThrowIfNull(other);
        return IsEmpty || other.IsEmpty ? this : ChangeMapping.Run(this, other, bias);
    }

    /// <summary>The change that takes this one back.</summary>
    /// <param name="before">The text that this one applies to.</param>
    public ChangeSet Invert(TextSnapshot before)
    {
        ArgumentNullException.ThrowIfNull(before);
        return new ChangeSet(_edits.Select((edit, index) =>
        {
            int from = edit.From + GrowthBefore(index);
            return new TextEdit(from, from + edit.Text.Length, before.GetText(edit.From, edit.To));
        }));
    }

    /// <summary>One change that does this and then <paramref name="next"/>, whose offsets are in the text that this one leaves.</summary>
    public ChangeSet Then(ChangeSet next)
    {
        ArgumentNullException.ThrowIfNull(next);
        if (IsEmpty || next.IsEmpty)
            return IsEmpty ? next : this;

        var edits = new List<TextEdit>();
        var between = new StringBuilder();
        int mine = 0, theirs = 0, shift = 0;
        while (mine < Count || theirs < next.Count)
        {
            // Gather the edits of both that touch in the text between the two changes, where each part is either inserted by
            // this change or replaced by the next.
            int start = Math.Min(mine < Count ? this[mine].From + shift : int.MaxValue, theirs < next.Count ? next[theirs].From : int.MaxValue);
            int from = start - shift, end = start, firstOfTheirs = theirs;
            between.Clear();
            while (true)
            {
                if (mine < Count && this[mine].From + shift <= end)
                {
                    TextEdit edit = this[mine++];
                    between.Length = edit.From + shift - start;
                    end = Math.Max(end, start + between.Append(edit.Text).Length);
                    shift += edit.Growth;
                }
                else if (theirs < next.Count && next[theirs].From <= end)
                {
                    end = Math.Max(end, next[theirs++].To);
                }
                else
                {
                    break;
                }
            }

            between.Length = end - start;
            edits.Add(new TextEdit(from, end - shift, Splice(between, start, next._edits.AsSpan(firstOfTheirs..theirs))));
        }

        return new ChangeSet(edits);
    }

    /// <inheritdoc/>
    public IEnumerator<TextEdit> GetEnumerator() => ((IEnumerable<TextEdit>)_edits).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Applies edits to a text that starts at an offset.</summary>
    private static string Splice(StringBuilder text, int start, ReadOnlySpan<TextEdit> edits)
    {
        string source = text.ToString();
        if (edits.IsEmpty)
            return source;

        text.Clear();
        int copied = 0;
        foreach (TextEdit edit in edits)
        {
            text.Append(source.AsSpan(copied..(edit.From - start))).Append(edit.Text);
            copied = edit.To - start;
        }

        return text.Append(source.AsSpan(copied)).ToString();
    }

    /// <summary>The index of the first edit that ends at or after an offset.</summary>
    private int FirstReaching(int offset)
    {
        (int low, int high) = (0, _edits.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _edits[middle].To < offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private int GrowthBefore(int index)
    {
        if (index == 0 || index == _edits.Length)
            return index == 0 ? 0 : Growth;
        return (_growthBefore ??= SumGrowth())[index];
    }

    private int[] SumGrowth()
    {
        int[] sums = new int[_edits.Length];
        for (int index = 1; index < sums.Length; index++)
            sums[index] = sums[index - 1] + _edits[index - 1].Growth;
        return sums;
    }

    private static bool IsSorted(TextEdit[] edits)
    {
        int next = 1;
        while (next < edits.Length && edits[next - 1].To <= edits[next].From)
            next++;
        return next >= edits.Length;
    }
}
