using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Avalonia;
using AvaloniaEdit.Document;
using AvaloniaEdit.Rendering;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Builds a <see cref="Passage"/> whenever AvaloniaEdit needs a line, and keeps the built ones true to the state.</summary>
internal sealed class Passages(PageView page, ViewState shown, PassageDecorator decorator, ThemeCache theme, LivePlugins plugins)
    : VisualLineElementGenerator, IVisualLineTransformer
{
    /// <summary>How far past the viewport a very long passage is drawn.</summary>
    private const double Overhang = 60;

    private readonly List<Passage> _built = [];

    /// <summary>The lines after the first of each passage that has several. AvaloniaEdit must know that they take no room.</summary>
    private readonly List<(Passage Owner, CollapsedLineSection Section)> _collapsed = [];

    /// <summary>The text of the last very long passage, whose rows the next version of it can keep.</summary>
    private CellLayout? _lastLong;

    /// <summary>The same for an ordinary passage: the longest text among those that the last change made out of date.</summary>
    private CellLayout? _lastChanged;

    /// <summary>AvaloniaEdit makes a new list of the lines in sight at each layout.</summary>
    private (IReadOnlyList<VisualLine>? Lines, Passage[] Passages) _inSight = (null, []);

    /// <summary>The x and width of the text.</summary>
    public Rect Column { get; set; }

    /// <summary>None while the layout is out of date.</summary>
    public Passage[] InSight()
    {
        IReadOnlyList<VisualLine>? lines = page.VisualLinesValid ? page.VisualLines : null;
        if (lines != _inSight.Lines)
            _inSight = (lines, [.. (lines ?? []).Select(line => (Passage)line.Elements[0])]);
        return _inSight.Passages;
    }

    public Passage At(int offset) => Of(page.Document.GetLineByOffset(offset));

    public Passage? Before(Passage passage) => passage.Visual.FirstDocumentLine.PreviousLine is { } previous ? Of(previous) : null;

    public Passage? After(Passage passage) => passage.Visual.LastDocumentLine.NextLine is { } next ? Of(next) : null;

    public Passage Of(DocumentLine line)
    {
        if (page.GetVisualLine(line.LineNumber) is { } built)
            return (Passage)built.Elements[0];

        // A line may claim to go on from one that does not agree, so the passage found need not reach it.
        Passage passage = StartingAt(page.Document.GetLineByOffset(decorator.StartOf(line.Offset, Column.Width)));
        while (passage.End < line.Offset)
            passage = StartingAt(passage.Visual.LastDocumentLine.NextLine);
        return passage;
    }

    /// <summary>Decorates each built passage again, and drops those that come out differently. No decorator has to say what changed.</summary>
    public void Revalidate()
    {
        foreach (Passage passage in _built.ToArray())
        {
            if (passage.Visual.IsDisposed)
                continue;

            (List<Decoration> decorations, int length) = decorator.Decorate(passage.Start, Column.Width);
            if (length != passage.DocumentLength || !CollectionsMarshal.AsSpan(decorations).SequenceEqual(passage.Decorations))
                page.Redraw(passage.Visual);
        }

        _lastChanged = LongestDropped() ?? _lastChanged;
        Forget();

        // A passage out of sight is not checked, so its lines come apart until it is built again. That moves all below it.
        if (!page.KeepsAllHeights && Expand(collapsed => collapsed.Owner.Visual.IsDisposed))
            page.InvalidateMeasure();
    }

    /// <summary>Drops the very long passages that were drawn for another part of them, or whose height was misjudged.</summary>
    /// <returns>Whether there was any.</returns>
    public bool DropOutdated()
    {
        List<Passage> outdated = _built.FindAll(IsOutdated);
        outdated.ForEach(passage => page.Redraw(passage.Visual));
        return outdated.Count > 0;

        bool IsOutdated(Passage passage)
        {
            CellLayout text = passage.Layout.Cells[^1];
            if (text.Drawn == Band.All || passage.Visual.IsDisposed)
                return false;

            Band sight = SightOf(passage.Visual, 0);
            var wanted = new Band(Math.Max(0, sight.Top), Math.Min(passage.Layout.Height, sight.Bottom));
            return text.IsMisjudged || (wanted.Top < wanted.Bottom && !text.Drawn.Contains(wanted));
        }
    }

    /// <summary>Builds each passage of a range once, after which AvaloniaEdit knows its height.</summary>
    public void MeasureAll(SourceRange range)
    {
        for (DocumentLine? line = page.Document.GetLineByOffset(range.From); line is not null && line.Offset <= range.To;)
        {
            bool wasBuilt = page.GetVisualLine(line.LineNumber) is not null;
            Passage passage = Of(line);
            line = passage.Visual.LastDocumentLine.NextLine;
            if (!wasBuilt && range.Length > CellLayout.LongText)
                page.Redraw(passage.Visual);
            Forget();
        }
    }

    public void Forget() => _built.RemoveAll(passage => passage.Visual.IsDisposed);

    /// <summary>Call it before the page lets go of its text.</summary>
    public void Clear()
    {
        Expand(_ => true);
        _built.Clear();
        _inSight = (null, []);
        _lastLong = _lastChanged = null;
    }

    public override int GetFirstInterestedOffset(int startOffset) => startOffset == CurrentContext.VisualLine.StartOffset ? startOffset : -1;

    public override VisualLineElement ConstructElement(int offset) => Build(CurrentContext.VisualLine);

    /// <summary>AvaloniaEdit runs no generator on a line of over 3,000 characters, but it does run transformers.</summary>
    public void Transform(ITextRunConstructionContext context, IList<VisualLineElement> elements)
    {
        if (elements[0] is Passage)
            return;

        VisualLine visual = context.VisualLine;
        Passage passage = Build(visual);
        if (passage.DocumentLength > visual.FirstDocumentLine.Length)
            SetLastLine(visual, page.Document.GetLineByOffset(visual.StartOffset + passage.DocumentLength));

        // Replacing checks the lengths, which may differ now, but it also numbers the elements anew.
        elements.Clear();
        elements.Add(passage);
        visual.ReplaceElement(0, passage);
    }

    /// <summary>Only a generator has a public way to do this.</summary>
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_LastDocumentLine")]
    private static extern void SetLastLine(VisualLine visual, DocumentLine last);

    private CellLayout? LongestDropped()
    {
        CellLayout? longest = null;
        foreach (Passage passage in _built)
        {
            if (passage.Visual.IsDisposed && passage.Layout.Cells[^1] is var cell && cell.Text.Text.Length > (longest?.Text.Text.Length ?? -1))
                longest = cell;
        }

        return longest;
    }

    private Passage StartingAt(DocumentLine line)
    {
        // An edit out of sight may have left the line among those that an earlier passage held.
        if (page.KeepsAllHeights)
            Expand(old => old.Section.Start is not { } first || (first.LineNumber <= line.LineNumber && line.LineNumber <= old.Section.End.LineNumber));
        return (Passage)page.GetOrConstructVisualLine(line).Elements[0];
    }

    /// <summary>The viewport, from a line's top.</summary>
    private Band SightOf(VisualLine visual, double overhang)
    {
        double top = page.VerticalOffset - page.GetVisualTopByDocumentLine(visual.FirstDocumentLine.LineNumber);
        return new Band(top - overhang, top + page.AvailableHeight + overhang);
    }

    private Passage Build(VisualLine visual)
    {
        int start = visual.StartOffset;
        (List<Decoration> found, int length) = decorator.Decorate(start, Column.Width);
        Decoration[] decorations = [.. found];
        bool isLong = length > CellLayout.LongText;
        var layout = new PassageLayout(
            shown.Document.GetText(start, start + length),
            new PassagePlan(theme, decorations, Column),
            Column,
            theme.Body.Size,
            (widget, style, width) => page.Widgets.Rent(widget, style, width, visual),
            isLong ? SightOf(visual, Overhang) : null,
            isLong ? _lastLong : _lastChanged);
        if (isLong)
            _lastLong = layout.Cells[^1];

        var passage = new Passage(visual, length, decorations, layout, new PassageArt(layout, theme, plugins));
        Collapse(passage, visual.FirstDocumentLine, page.Document.GetLineByOffset(start + length));
        _built.Add(passage);
        return passage;
    }

    private void Collapse(Passage passage, DocumentLine first, DocumentLine last)
    {
        int nextStart = last.Offset + last.TotalLength;
        Expand(old => old.Section.Start is not { } line || (line.Offset > first.Offset && line.Offset <= nextStart));
        if (last == first)
            return;

        foreach (Passage inner in _built.FindAll(IsInside))
            page.Redraw(inner.Visual);
        _collapsed.Add((passage, page.CollapseLines(first.NextLine, last)));

        bool IsInside(Passage other) => !other.Visual.IsDisposed && other.Start > first.Offset && other.Start <= last.Offset;
    }

    /// <returns>Whether there was any.</returns>
    private bool Expand(Predicate<(Passage Owner, CollapsedLineSection Section)> matches)
    {
        int before = _collapsed.Count;
        foreach ((Passage Owner, CollapsedLineSection Section) collapsed in _collapsed.FindAll(matches))
        {
            collapsed.Section.Uncollapse();
            _collapsed.Remove(collapsed);
        }

        return _collapsed.Count < before;
    }
}
