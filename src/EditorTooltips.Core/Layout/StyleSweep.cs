namespace EditorTooltips;

/// <summary>Walks forward through overlapping range styles, so that a line with thousands of them costs no more than their number.</summary>
internal sealed class StyleSweep(ResolvedStyle baseStyle, List<RangeStyle> styles)
{
    private readonly int[] _byStart = [.. Enumerable.Range(0, styles.Count).OrderBy(index => styles[index].From)];
    private readonly List<int> _open = [];
    private int _next;

    /// <param name="offset">Never less than at the last call.</param>
    /// <param name="changesAt">The next offset at which the answer may differ.</param>
    public ResolvedStyle At(int offset, out int changesAt)
    {
        for (; _next < _byStart.Length && styles[_byStart[_next]].From <= offset; _next++)
        {
            if (styles[_byStart[_next]].To > offset)
                _open.Insert(~_open.BinarySearch(_byStart[_next]), _byStart[_next]);
        }

        changesAt = _next < _byStart.Length ? styles[_byStart[_next]].From : int.MaxValue;
        ResolvedStyle style = baseStyle;
        for (int position = 0; position < _open.Count; position++)
        {
            RangeStyle open = styles[_open[position]];
            if (open.To <= offset)
            {
                _open.RemoveAt(position--);
                continue;
            }

            style = style.With(open.Style);
            changesAt = Math.Min(changesAt, open.To);
        }

        return style;
    }
}
