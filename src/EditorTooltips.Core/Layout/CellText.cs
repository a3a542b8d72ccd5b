using System.Text;
using Avalonia.Media.TextFormatting;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>
/// What shows of a stretch of source once it is decorated: the one map between source offsets and visible indices,
/// which the caret, selection and deleting all read.
/// </summary>
internal sealed class CellText
{
    public const char WidgetCharacter = '\uFFFC';

    private readonly List<Piece> _pieces = [];
    private readonly List<ReadOnlyMemory<char>> _shown = [];
    private readonly StyleSweep _styles;
    private int _reached;
    private bool? _mixesFaces;

    /// <param name="source">The whole passage.</param>
    /// <param name="range">The stretch of it.</param>
    /// <param name="plan">Its styles and replacements.</param>
    /// <param name="makeRun">Gives a widget's run.</param>
    public CellText(string source, SourceRange range, PassagePlan plan, Func<Widget, ResolvedStyle, TextRun> makeRun)
    {
        (From, To, _reached) = (range.From, range.To, range.From);
        _styles = new StyleSweep(plan.Style, plan.Styles);
        foreach (Replacement replacement in plan.Replacements)
        {
            bool isOutside = replacement.From > To || (replacement.From < From && replacement.To <= From);
            if (isOutside)
                continue;

            AddSource(source, replacement.From);
            AddReplacement(replacement, makeRun);
        }

        AddSource(source, To);
        Text = _shown is [var only] ? only.ToString() : string.Create(_pieces.LastOrDefault().End, _shown, Concatenate);
        _shown.Clear();
    }

    public int From { get; }

    public int To { get; }

    public string Text { get; }

    private bool MixesFaces => _mixesFaces ??= _pieces.Exists(piece => piece.Style.Properties.Typeface != _pieces[0].Style.Properties.Typeface);

    /// <summary>The visible index of a source offset. All offsets in hidden markup share one.</summary>
    public int IndexOf(int offset)
    {
        int found = Search(offset, static (piece, offset) => piece.To > offset || piece.From >= offset);
        if (found == _pieces.Count)
            return Text.Length;

        Piece piece = _pieces[found];
        return piece.IsSource ? piece.Start + Math.Max(0, offset - piece.From) : piece.Start;
    }

    /// <summary>The offset right before the character at a visible index, so after any markup hidden there.</summary>
    public int OffsetBefore(int index)
    {
        if (index >= Text.Length)
            return To;

        Piece piece = PieceAt(index);
        return piece.IsSource ? piece.From + index - piece.Start : piece.From;
    }

    /// <summary>The offset right after the character that ends at a visible index, so before any markup hidden there.</summary>
    public int OffsetAfter(int index)
    {
        if (index <= 0)
            return From;

        Piece piece = PieceAt(index - 1);
        return piece.IsSource ? piece.From + index - piece.Start : piece.To;
    }

    /// <summary>The source of the next thing that shows after an offset. Text that stands for no source is passed over.</summary>
    public SourceRange? CharacterAfter(int offset)
    {
        for (int index = IndexOf(offset); index < Text.Length; index = PieceAt(index).End)
        {
            if (!PieceAt(index).IsInserted)
                return new SourceRange(OffsetBefore(index), OffsetAfter(Graphemes.Next(Text, index)));
        }

        return null;
    }

    public SourceRange? CharacterBefore(int offset)
    {
        for (int index = IndexOf(offset); index > 0; index = PieceAt(index - 1).Start)
        {
            if (!PieceAt(index - 1).IsInserted)
                return new SourceRange(OffsetBefore(Graphemes.Previous(Text, index)), OffsetAfter(index));
        }

        return null;
    }

    /// <summary>The source of the atom that holds the character at an offset.</summary>
    public SourceRange? AtomAt(int offset)
    {
        int found = Search(offset, static (piece, offset) => piece.To > offset);
        return found < _pieces.Count && _pieces[found] is { IsAtom: true } atom && atom.From <= offset
            ? new SourceRange(atom.From, atom.To)
            : null;
    }

    public ResolvedStyle StyleAt(int index) => PieceAt(index).Style;

    /// <summary>The text of one style from an index on, as if the text ended at a limit.</summary>
    public TextRun RunAt(int index, int limit)
    {
        if (index >= limit)
            return new TextEndOfParagraph();

        // A row that is kept over many edits must not keep each of their long texts.
        Piece piece = PieceAt(index);
        int length = Math.Min(limit, piece.End) - index;
        ReadOnlyMemory<char> run = Text.Length > CellLayout.LongText ? Text.Substring(index, length).AsMemory() : Text.AsMemory(index, length);
        if (piece.Run is not null)
            return piece.Run;
        return !Ascii.IsValid(run.Span) && MixesFaces ? FallbackRuns.FirstOf(run, piece.Style.Properties) : new TextCharacters(run, piece.Style.Properties);
    }

    /// <summary>How many characters look the same from the start of this text and of another.</summary>
    public int CommonStart(CellText other)
    {
        int same = Text.AsSpan().CommonPrefixLength(other.Text);
        foreach ((Piece mine, Piece theirs) in _pieces.Zip(other._pieces).TakeWhile(pair => pair.First.Start < same))
        {
            if (mine.Style != theirs.Style || mine.End != theirs.End)
                return Math.Min(same, mine.Style != theirs.Style ? mine.Start : Math.Min(mine.End, theirs.End));
        }

        return same;
    }

    /// <summary>How many characters look the same at the end of this text and of another.</summary>
    public int CommonEnd(CellText other)
    {
        int same = Text.AsSpan().CommonSuffixLength(other.Text);
        for (int back = 1; back <= Math.Min(_pieces.Count, other._pieces.Count); back++)
        {
            (Piece mine, Piece theirs) = (_pieces[^back], other._pieces[^back]);
            (int myReach, int theirReach) = (Text.Length - mine.Start, other.Text.Length - theirs.Start);
            if (mine.Style != theirs.Style)
                return Math.Min(same, Text.Length - mine.End);
            if (myReach != theirReach)
                return Math.Min(same, Math.Min(myReach, theirReach));
        }

        return same;
    }

    private void AddSource(string source, int until)
    {
        while (_reached < until)
        {
            ResolvedStyle style = _styles.At(_reached, out int changesAt);
            int end = Math.Min(until, changesAt);
            Add(source.AsMemory(_reached, end - _reached), new Piece(_reached, end, style) { IsSource = true });
            _reached = end;
        }
    }

    private void AddReplacement(Replacement replacement, Func<Widget, ResolvedStyle, TextRun> makeRun)
    {
        int end = Math.Min(replacement.To, To);
        bool isSwallowed = replacement.From != _reached || (end == _reached && replacement.To > replacement.From);
        if (!isSwallowed && replacement is not Hidden)
        {
            var piece = new Piece(_reached, end, _styles.At(_reached, out _));
            if (replacement is ShownWidget shown)
                Add($"{WidgetCharacter}".AsMemory(), piece with { Run = makeRun(shown.Widget, piece.Style), IsAtom = shown.IsAtom });
            else if (replacement is ShownText text)
                Add(text.Text.AsMemory(), text.Style is { } own ? piece with { Style = piece.Style.With(own) } : piece);
        }

        _reached = Math.Max(_reached, end);
    }

    private void Add(ReadOnlyMemory<char> shown, Piece piece)
    {
        if (shown.IsEmpty)
            return;

        int start = _pieces.Count > 0 ? _pieces[^1].End : 0;
        _pieces.Add(piece with { Start = start, End = start + shown.Length });
        _shown.Add(shown);
    }

    private static void Concatenate(Span<char> text, List<ReadOnlyMemory<char>> parts)
    {
        foreach (ReadOnlyMemory<char> part in parts)
        {
            part.Span.CopyTo(text);
            text = text[part.Length..];
        }
    }

    private Piece PieceAt(int index) => _pieces[Search(index, static (piece, index) => piece.End > index)];

    private int Search(int value, Func<Piece, int, bool> reaches)
    {
        int low = 0;
        int high = _pieces.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = reaches(_pieces[middle], value) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>The source between <c>From</c> and <c>To</c>, shown between the visible indices <c>Start</c> and <c>End</c>.</summary>
    private readonly record struct Piece(int From, int To, ResolvedStyle Style)
    {
        public int Start { get; init; }

        public int End { get; init; }

        /// <summary>Only a piece that is the source itself can be entered.</summary>
        public bool IsSource { get; init; }

        public bool IsAtom { get; init; }

        public TextRun? Run { get; init; }

        public bool IsInserted => From == To;
    }
}
