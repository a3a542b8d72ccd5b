using System.Text;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>What shows of a stretch of source once it is decorated, and the way between its offsets and its visible indices.</summary>
internal sealed class VisibleText : ITextSource
{
    private static readonly TextStyle Composing = new() { Underline = true };

    private readonly List<Piece> _pieces = [];

    /// <param name="source">The whole line.</param>
    /// <param name="from">Where the stretch starts in it.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="baseStyle">The line's own style.</param>
    /// <param name="styles">Range styles, in the order in which they stack.</param>
    /// <param name="replacements">By start; among equals the empty first, then the longest, which swallows the others.</param>
    /// <param name="place">Gives a widget's run.</param>
    public VisibleText(string source, int from, int to, ResolvedStyle baseStyle, List<Decoration> styles, List<Decoration> replacements, Func<Widget, ResolvedStyle, TextRun> place)
    {
        From = from;
        To = to;
        var text = new StringBuilder(to - from);
        var sweep = new StyleSweep(baseStyle, styles);
        int at = from;
        foreach (Decoration replacement in replacements)
        {
            if (replacement.From > to || (replacement.From < from && replacement.To <= from))
                continue;

            AddSource(replacement.From);
            int end = Math.Min(replacement.To, to);
            if (replacement.From == at && replacement.Payload is { } content && (end > at || replacement.From == replacement.To))
            {
                ResolvedStyle style = sweep.At(at, out _);
                if (content is Widget widget)
                    Add(end, "\uFFFC", style, run: place(widget, style));
                else if (content is Composition composition)
                    Add(end, composition.Text, style.With(Composing));
                else
                    Add(end, (string)content, style);
            }

            at = Math.Max(at, end);
        }

        AddSource(to);
        Text = text.ToString();

        void AddSource(int until)
        {
            while (at < until)
            {
                ResolvedStyle style = sweep.At(at, out int changesAt);
                int end = Math.Min(until, changesAt);
                Add(end, source.AsSpan(at, end - at), style, isSource: true);
                at = end;
            }
        }

        void Add(int end, ReadOnlySpan<char> shown, ResolvedStyle style, bool isSource = false, TextRun? run = null)
        {
            if (!shown.IsEmpty)
                _pieces.Add(new Piece(at, end, text.Length, shown.Length, isSource, style, run));
            text.Append(shown);
        }
    }

    public int From { get; }

    public int To { get; }

    public string Text { get; }

    /// <summary>The visible index of a source offset. All offsets in hidden markup share one.</summary>
    public int IndexOf(int offset)
    {
        int found = Search(offset, static (piece, offset) => piece.To > offset || piece.From >= offset);
        return found == _pieces.Count ? Text.Length : _pieces[found].Start + (_pieces[found].IsSource ? Math.Max(0, offset - _pieces[found].From) : 0);
    }

    /// <summary>The offset right before the character at a visible index, so after any markup hidden there.</summary>
    public int OffsetBefore(int index) => index >= Text.Length ? To : PieceAt(index) is var piece && piece.IsSource ? piece.From + index - piece.Start : piece.From;

    /// <summary>The offset right after the character that ends at a visible index, so before any markup hidden there.</summary>
    public int OffsetAfter(int index) => index <= 0 ? From : PieceAt(index - 1) is var piece && piece.IsSource ? piece.From + index - piece.Start : piece.To;

    public ResolvedStyle StyleAt(int index) => PieceAt(index).Style;

    public TextRun GetTextRun(int textSourceIndex)
    {
        if (textSourceIndex >= Text.Length)
            return new TextEndOfParagraph();

        Piece piece = PieceAt(textSourceIndex);
        return piece.Run ?? new TextCharacters(Text.AsMemory(textSourceIndex, piece.Start + piece.Length - textSourceIndex), piece.Style.Properties);
    }

    private Piece PieceAt(int index) => _pieces[Search(index, static (piece, index) => piece.Start + piece.Length > index)];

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

    /// <summary>Source from <c>From</c> to <c>To</c>, shown from the visible index <c>Start</c>. Only a piece that is the source itself can be entered.</summary>
    private readonly record struct Piece(int From, int To, int Start, int Length, bool IsSource, ResolvedStyle Style, TextRun? Run);
}
