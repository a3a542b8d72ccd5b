using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;

namespace EditorTooltips;

/// <summary>
/// Holds the page. Given a height, it puts the page in a scroll viewer. Otherwise it is as tall as the text, and if that
/// is long, the page is only a window on it, which follows what the controls around it leave in sight.
/// </summary>
internal sealed class PageFrame(PageView page) : Decorator
{
    private const int MostLinesWithoutWindow = 200;

    /// <summary>How far the window reaches past what is in sight, so that not each step of a scroll moves it.</summary>
    private const double Overhang = 150;

    private ScrollViewer? _scroller;
    private Rect _sight = new(0, 0, 0, 800);
    private (double Top, double Height) _placed;
    private bool _isMeasuring;

    private bool IsWindow => page.KeepsAllHeights;

    private double WindowHeight => _sight.Height + (2 * Overhang);

    protected override Size MeasureOverride(Size availableSize)
    {
        bool isTall = double.IsInfinity(availableSize.Height);
        SetWindow(isTall && page.Document?.LineCount > MostLinesWithoutWindow);

        // Some panels ask both ways in each layout, so a scroll viewer that has been needed stays if it can.
        Hold(inScroller: !isTall || (_scroller is not null && !IsWindow));
        if (!IsWindow)
            return base.MeasureOverride(availableSize);

        _isMeasuring = true;
        page.Measure(availableSize.WithHeight(WindowHeight));
        _isMeasuring = false;
        return page.DesiredSize.WithHeight(page.DocumentHeight);
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        if (!IsWindow)
            return base.ArrangeOverride(finalSize);

        _placed = (page.VerticalOffset, page.DocumentHeight);
        page.Arrange(new Rect(0, page.VerticalOffset, finalSize.Width, page.DesiredSize.Height));
        return finalSize;
    }

    private void Hold(bool inScroller)
    {
        if (Child is not null && inScroller == (Child != page))
            return;

        _scroller?.Content = null;
        _scroller?.Presenter?.UpdateChild();
        Child = null;
        _scroller = !inScroller ? null : new ScrollViewer
        {
            Content = page,
            HorizontalScrollBarVisibility = ScrollBarVisibility.Disabled,
            VerticalScrollBarVisibility = ScrollBarVisibility.Auto,
            BringIntoViewOnFocusChange = false,
        };
        Child = (Control?)_scroller ?? page;
    }

    private void SetWindow(bool isWindow)
    {
        if (isWindow == IsWindow)
            return;

        page.KeepsAllHeights = isWindow;
        if (isWindow)
        {
            EffectiveViewportChanged += OnSightChanged;
            LayoutUpdated += OnLayoutUpdated;
            page.VisualLinesChanged += OnPageMeasured;
        }
        else
        {
            EffectiveViewportChanged -= OnSightChanged;
            LayoutUpdated -= OnLayoutUpdated;
            page.VisualLinesChanged -= OnPageMeasured;
            page.ScrollTo(0);
        }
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

    /// <summary>The page has a height of its own, so the frame would not hear that the text has grown or the page has scrolled.</summary>
    private void OnPageMeasured(object? sender, EventArgs e)
    {
        if (!_isMeasuring && _placed != (page.VerticalOffset, page.DocumentHeight))
            InvalidateMeasure();
    }

    /// <summary>The page may have scrolled to a caret that nothing around it has followed.</summary>
    private void OnLayoutUpdated(object? sender, EventArgs e)
    {
        if (page.Document is not null)
            CoverSight();
    }

    private void CoverSight()
    {
        double top = Math.Clamp(_sight.Top, 0, page.DocumentHeight);
        double bottom = Math.Clamp(_sight.Bottom, 0, page.DocumentHeight);
        bool isCovered = top >= page.VerticalOffset - 1 && bottom <= page.VerticalOffset + WindowHeight + 1;
        if (isCovered || top == bottom)
            return;

        page.ScrollTo(Math.Min(top - Overhang, page.DocumentHeight - WindowHeight));
        InvalidateMeasure();
    }
}
