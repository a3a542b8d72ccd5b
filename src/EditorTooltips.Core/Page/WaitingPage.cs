using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Media;
using Avalonia.VisualTree;

namespace EditorTooltips;

/// <summary>
/// Keeps the room for a page in a long list, such as a chat's history, most of which nobody scrolls to. The page joins
/// the window, for good, when it comes near the viewport or someone asks where its text is.
/// </summary>
internal sealed class WaitingPage : Decorator
{
    /// <summary>A shorter list is mostly in sight, and its pages would only be measured twice.</summary>
    private const int ShortestList = 16;

    private readonly PageView _page;
    private readonly PageHeight _height;
    private Size? _room;
    private bool _isMeasuring;

    public WaitingPage(PageView page, PageHeight height)
    {
        (_page, _height) = (page, height);
        page.Wanted += Show;
        page.Outdated += MeasureAgain;
        LayoutUpdated += ShowIfNear;
    }

    /// <summary>A virtualizing panel makes only what is in sight, so nothing in it needs to wait.</summary>
    public static bool IsInLongList(Visual host) => host.GetVisualAncestors()
        .TakeWhile(ancestor => ancestor is not (ScrollContentPresenter or VirtualizingPanel))
        .Any(ancestor => ancestor is Panel { Children.Count: >= ShortestList });

    /// <summary>Lets the page go, to be held in another way.</summary>
    public void Release()
    {
        StopWaiting();
        Child = null;
    }

    /// <summary>A picture of the list, as by <c>RenderTargetBitmap</c>, must have the text that was never in sight too.</summary>
    public override void Render(DrawingContext context)
    {
        if (Child is null && DrawingProbe.DrawsAtOnce(context))
            Show();
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        _room = availableSize;
        if (Child is null && MeasureText(availableSize.Width) is { } size)
            return size;

        Attach();
        return base.MeasureOverride(availableSize);
    }

    private Size? MeasureText(double available)
    {
        _isMeasuring = true;
        double width = _page.FitColumn(available);
        double? height = _height.Measure(_page.Passages.Column);
        _isMeasuring = false;
        return height is null ? null : new Size(width, height.Value);
    }

    private void MeasureAgain()
    {
        if (!_isMeasuring)
            InvalidateMeasure();
    }

    private void ShowIfNear(object? sender, EventArgs e)
    {
        if (!IsFarFromSight())
            Show();
    }

    /// <summary>Avalonia's own effective viewport would not do: it misses a move by a render transform, as when a list slides in.</summary>
    private bool IsFarFromSight()
    {
        double top = 0;
        for (Visual? visual = this; visual is { RenderTransform: null }; visual = visual.GetVisualParent())
        {
            if (visual is ScrollContentPresenter { Bounds.Height: var viewport })
                return top > 1.5 * viewport || top + Bounds.Height < -0.5 * viewport;
            top += visual.Bounds.Y;
        }

        return false;
    }

    /// <summary>Whoever wants the page cannot wait for the next layout.</summary>
    private void Show()
    {
        if (_isMeasuring || _room is not { } room)
            return;

        Attach();
        _page.Measure(room);
        _page.Arrange(new Rect(Bounds.Size));
    }

    private void Attach()
    {
        StopWaiting();
        _page.SetUp();
        Child = _page;
    }

    private void StopWaiting()
    {
        _page.Wanted -= Show;
        _page.Outdated -= MeasureAgain;
        LayoutUpdated -= ShowIfNear;
    }
}
