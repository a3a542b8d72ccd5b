using Avalonia;
using AvaloniaEdit.Document;
using AvaloniaEdit.Rendering;

namespace EditorTooltips;

/// <summary>Builds a <see cref="PageLine"/> whenever AvaloniaEdit needs a line, and keeps the built ones true to the state.</summary>
internal sealed class PageLines(EditorView view, PageView page) : VisualLineElementGenerator, IVisualLineTransformer
{
    private readonly List<PageLine> _built = [];
    private readonly List<(PageLine Head, CollapsedLineSection Section)> _folds = [];

    /// <summary>The x and width of the text.</summary>
    public Rect Column { get; set; }

    public PageLine At(int offset) => Of(page.Document.GetLineByOffset(offset));

    public PageLine? Before(PageLine line) => line.Visual.FirstDocumentLine.PreviousLine is { } previous ? Of(previous) : null;

    public PageLine? After(PageLine line) => line.Visual.LastDocumentLine.NextLine is { } next ? Of(next) : null;

    public PageLine Of(DocumentLine line) => (PageLine)page.GetOrConstructVisualLine(line).Elements[0];

    /// <summary>Decorates each built line again, and drops those that come out differently. No decorator has to say what changed.</summary>
    public void Revalidate()
    {
        Forget();
        foreach (PageLine line in _built.ToArray())
        {
            if (!view.Decorator.Decorate(line.Start, Column.Width).SequenceEqual(line.Decorations))
                page.Redraw(line.Visual);
        }

        // A fold out of sight cannot be checked, so it is opened, and made again when its first line is built.
        Unfold(fold => fold.Head.Visual.IsDisposed);
    }

    public void Forget() => _built.RemoveAll(line => line.Visual.IsDisposed);

    public override int GetFirstInterestedOffset(int startOffset) => startOffset == CurrentContext.VisualLine.StartOffset ? startOffset : -1;

    public override VisualLineElement ConstructElement(int offset) => Build(CurrentContext.VisualLine, canFold: true);

    /// <summary>AvaloniaEdit runs no generator on a very long line, but it does run transformers.</summary>
    public void Transform(ITextRunConstructionContext context, IList<VisualLineElement> elements)
    {
        if (elements[0] is not PageLine)
            context.VisualLine.ReplaceElement(0, elements.Count, Build(context.VisualLine, canFold: false));
    }

    private PageLine Build(VisualLine visual, bool canFold)
    {
        DocumentLine first = visual.FirstDocumentLine;
        Decoration[] decorations = [.. view.Decorator.Decorate(first.Offset, Column.Width)];
        string source = view.State.Document.GetText(first.Offset, first.EndOffset);
        var layout = new LineLayout(view, source, decorations, Column, (widget, width) => page.Widgets.Rent(widget, width, visual));

        int length = canFold ? Math.Max(source.Length, decorations.Max(decoration => decoration.To)) : source.Length;
        DocumentLine last = length == source.Length ? first : page.Document.GetLineByOffset(first.Offset + length);
        var line = new PageLine(visual, length, decorations, layout);
        Unfold(fold => fold.Section.Start is not { } start || (start.Offset > first.Offset && start.Offset <= last.Offset + last.TotalLength));
        if (last != first)
        {
            foreach (PageLine inner in _built.FindAll(built => !built.Visual.IsDisposed && built.Start > first.Offset && built.Start <= last.Offset))
                page.Redraw(inner.Visual);
            _folds.Add((line, page.CollapseLines(first.NextLine, last)));
        }

        _built.Add(line);
        return line;
    }

    private void Unfold(Predicate<(PageLine Head, CollapsedLineSection Section)> matches)
    {
        foreach ((PageLine Head, CollapsedLineSection Section) fold in _folds.FindAll(matches))
        {
            fold.Section.Uncollapse();
            _folds.Remove(fold);
        }
    }
}
