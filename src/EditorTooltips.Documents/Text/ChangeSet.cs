using System.Collections;

namespace EditorTooltips.Documents;

/// <summary>Edits that happen at once: sorted, disjoint, and all in the offsets of the text before them.</summary>
public sealed class ChangeSet : IReadOnlyList<TextEdit>
{
    private readonly TextEdit[] _edits;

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
        int shift = 0;
        foreach (TextEdit edit in _edits)
        {
            if (offset < edit.From || (offset == edit.From && (bias == Bias.Before || edit.To > edit.From)))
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
        foreach (TextEdit edit in _edits)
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

    /// <summary>One change that does this and then <paramref name="next"/>, whose offsets are in the text that this one leaves.</summary>
    public ChangeSet Then(ChangeSet next)
    {
        ArgumentNullException.ThrowIfNull(next);
        if (IsEmpty || next.IsEmpty)
            return IsEmpty ? next : this;

        var edits = new List<TextEdit>();
        var between = new System.Text.StringBuilder();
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
            for (int i = theirs - 1; i >= firstOfTheirs; i--)
                between.Remove(next[i].From - start, next[i].To - next[i].From).Insert(next[i].From - start, next[i].Text);
            edits.Add(new TextEdit(from, end - shift, between.ToString()));
        }

        return new ChangeSet(edits);
    }

    /// <inheritdoc/>
    public IEnumerator<TextEdit> GetEnumerator() => ((IEnumerable<TextEdit>)_edits).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool IsSorted(TextEdit[] edits)
    {
        int next = 1;
        while (next < edits.Length && edits[next - 1].To <= edits[next].From)
            next++;
        return next >= edits.Length;
    }
}
