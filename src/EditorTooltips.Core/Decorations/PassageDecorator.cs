using Avalonia;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Finds which lines are laid out together, and merges their decorations.</summary>
internal sealed class PassageDecorator(LineDecorator lines, ViewState shown, ThemeCache theme)
{
    private readonly List<Decoration> _merged = [];
    private readonly List<Decoration> _line = [];

    /// <summary>Where the passage starts that holds an offset, as far as its lines say.</summary>
    public int StartOf(int offset, double width)
    {
        while (true)
        {
            SourceLine line = shown.Document.LineAt(offset);
            _line.Clear();
            offset = lines.Decorate(line, line.Range.From, width, _line).From;
            if (offset >= line.Range.From)
                return line.Range.From;
        }
    }

    /// <returns>The decorations, which are valid until the next call, and the length of the passage.</returns>
    public (List<Decoration> Decorations, int Length) Decorate(int start, double width)
    {
        MarkdownDocument document = shown.Document;
        SourceLine first = document.LineAt(start);
        _merged.Clear();
        SourceRange reach = lines.Decorate(first, start, width, _merged);
        if (reach.From < start)
            _merged.Add(new Continuation());
        if (!shown.Options.SourceMode && TextDirection.IsRightToLeft(document, first))
            _merged.Add(new RightToLeft());

        // Lines that lie wholly inside a replacement have nothing to say.
        SourceLine last = first;
        int ownCount = _merged.Count;
        while (reach.To > last.Range.To && document.LineAt(reach.To) is var next && next.Range.From > last.Range.From)
        {
            last = next;
            _line.Clear();
            reach = lines.Decorate(last, start, width, _line);
            Merge(last.Range.From - start, last.Range.To - start, ownCount);
        }

        AddPageEdges(isFirst: start == 0, isLast: last.Range.To == document.Length);
        return (_merged, last.Range.To - start);
    }

    /// <summary>Takes from a later line what concerns its own text, or the passage's end.</summary>
    private void Merge(int from, int to, int ownCount)
    {
        foreach (Decoration decoration in _line)
        {
            bool isNew = decoration is LineStyle or Backdrop or Drawing && _merged.IndexOf(decoration, 0, ownCount) < 0;
            Decoration? kept = decoration switch
            {
                RangeStyle or Replacement or Gap { IsAbove: false } => decoration,
                Indentation indent when indent.PrefixEnd > from => new Hidden(from, indent.PrefixEnd),
                LineStyle line when isNew => new RangeStyle(from, to, line.Style with { Scale = null }),
                Backdrop { Background.Padding: 0 } when isNew && !IsFolded(to) => decoration,
                Drawing when isNew && !IsFolded(to) => decoration,
                _ => null,
            };
            if (kept is not null)
                _merged.Add(kept);
        }

        bool IsFolded(int end) => _merged.Exists(other => other is Replacement fold && fold.From < from && fold.To >= end);
    }

    private void AddPageEdges(bool isFirst, bool isLast)
    {
        if (!isFirst && !isLast)
            return;

        Thickness padding = theme.Get(EditorTheme.PagePadding);
        _merged.Add(new PageEdges(isFirst ? padding.Top : 0, isLast ? padding.Bottom : 0));
    }
}
