using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;

namespace EditorTooltips;

/// <summary>
/// Is as tall as a long text, but lays out only a window on it, which follows what the controls around it leave in sight.
/// </summary>
internal sealed class PageWindow : Decorator
{
    /// <summary>How far the window reaches past what is in sight, so that not each step of a scroll moves it.</summary>
    private const double Overhang = 150;

    private readonly PageView _page;
    private Rect _sight = new(0, 0, 0, 800);
    private (double Top, double Height) _placed;
    private bool _isMeasuring;

    public PageWindow(PageView page)
    {
        Child = _page = page;
        page.KeepsAllHeights = true;
        page.VisualLinesChanged += OnPageMeasured;
        EffectiveViewportChanged += OnSightChanged;
        LayoutUpdated += OnLayoutUpdated;
    }

    private double WindowHeight => _sight.Height + (2 * Overhang);

    /// <summary>Lets the page go, to be held in another way.</summary>
    public void Release()
    {
        EffectiveViewportChanged -= OnSightChanged;
        LayoutUpdated -= OnLayoutUpdated;
        _page.VisualLinesChanged -= OnPageMeasured;
        _page.KeepsAllHeights = false;
        _page.ScrollTo(0);
        Child = null;
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        _isMeasuring = true;
        _page.Measure(availableSize.WithHeight(WindowHeight));
        _isMeasuring = false;
        return _page.DesiredSize.WithHeight(_page.DocumentHeight);
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        _placed = (_page.VerticalOffset, _page.DocumentHeight);
        _page.Arrange(new Rect(0, _page.VerticalOffset, finalSize.Width, _page.DesiredSize.Height));
        return finalSize;
    }

    private void OnSightChanged(object? sender, EffectiveViewportChangedEventArgs e)
    {
        if (e.EffectiveViewport.Height <= 0)
            return;

        if (e.EffectiveViewport.Height != _sight.Height)
            InvalidateMeasure();
        _sight = e.EffectiveViewport;
        CoverSight();
    }

    /// <summary>The page has a height of its own, so the window would not hear that the text has grown or the page has scrolled.</summary>
    private void OnPageMeasured(object? sender, EventArgs e)
    {
        if (!_isMeasuring && _placed != (_page.VerticalOffset, _page.DocumentHeight))
            InvalidateMeasure();
    }

    /// <summary>The page may have scrolled to a caret that nothing around it has followed.</summary>
    private void OnLayoutUpdated(object? sender, EventArgs e)
    {
        if (_page.Document is not null)
            CoverSight();
    }

    private void CoverSight()
    {
        double top = Math.Clamp(_sight.Top, 0, _page.DocumentHeight);
        double bottom = Math.Clamp(_sight.Bottom, 0, _page.DocumentHeight);
        bool isCovered = top >= _page.VerticalOffset - 1 && bottom <= _page.VerticalOffset + WindowHeight + 1;
        if (isCovered || top == bottom)
            return;

        _page.ScrollTo(Math.Min(top - Overhang, _page.DocumentHeight - WindowHeight));
        InvalidateMeasure();
    }
}
