using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.VisualTree;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>
/// Something being dragged over an editor. Until it is disposed tooltips stay away, a mark shows where it would land,
/// and the page
/// scrolls while the pointer is near its upper or lower edge.
/// </summary>
public sealed class EditorDrag : IDisposable
{
    private const double EdgeHeight = 28;
    private const double FastestScroll = 60;
    private static readonly TimeSpan ScrollTick = TimeSpan.FromMilliseconds(30);

    private readonly EditorView _view;
    private readonly Func<Point, Rect?> _locate;
    private readonly ScrollViewer? _scroller;
    private readonly UiTimer _timer;
    private readonly Border _mark =
        new() { Classes = { "drop-mark" }, CornerRadius = new CornerRadius(1), IsVisible = false };
    private readonly Canvas _layer = new() { IsHitTestVisible = false };
    private Point _pointer;
    private bool _isOver;

    /// <summary>Starts it, with no mark yet.</summary>
    /// <param name="view">The editor.</param>
    /// <param name="locate">
    /// Gives the mark for a position of the pointer, or null for none. Default: a caret in the text.
    /// </param>
    public EditorDrag(EditorView view, Func<Point, Rect?>? locate = null)
    {
        _view = view ?? throw new ArgumentNullException(nameof(view));
        _locate = locate ?? CaretAt;
        _scroller = view.Control.FindDescendantOfType<ScrollViewer>();
        _timer = new UiTimer(view.Time, Scroll);
        _mark.Background = view.Resolve(EditorTheme.Accent);
        _layer.Children.Add(_mark);
        AdornerLayer.SetAdornedElement(_layer, view.Control);
        AdornerLayer.GetAdornerLayer(view.Control)?.Children.Add(_layer);
        view.CountDrags(+1);
    }

    /// <summary>How far the pointer is inside the strip at an edge, or beyond it; negative at the top.</summary>
    private double Overshoot
    {
        get
        {
            double edge = Math.Min(EdgeHeight, _view.Control.Bounds.Height / 4);
            return _pointer.Y - Math.Clamp(_pointer.Y, edge, _view.Control.Bounds.Height - edge);
        }
    }

    /// <summary>Says where the pointer is, in the coordinates of <see cref="EditorView.Control"/>.</summary>
    public void MoveTo(Point position)
    {
        if (_isOver || _view.IsClosed)
            return;
        _pointer = position;
        PlaceMark();
        if (Overshoot == 0)
            _timer.Stop();
        else if (!_timer.IsRunning)
            _timer.Start(ScrollTick);
    }

    /// <summary>Ends it.</summary>
    public void Dispose()
    {
        if (_isOver)
            return;
        _isOver = true;
        _timer.Stop();
        (_layer.Parent as Panel ?? _layer.GetVisualParent<Panel>())?.Children.Remove(_layer);
        _view.CountDrags(-1);
    }

    private Rect? CaretAt(Point pointer) =>
        _view.GetOffsetAt(pointer) is { } offset && _view.GetRects(new SourceRange(offset, offset)) is [var row, ..]
            ? row.WithWidth(_view.Resolve(TransferTheme.DropMarkWidth))
            : null;

    private void Scroll()
    {
        if (_view.IsClosed || _scroller is null)
        {
            _timer.Stop();
            return;
        }

        _scroller.Offset += new Vector(0, Math.Clamp(Overshoot, -FastestScroll, FastestScroll));
        _view.Control.UpdateLayout();
        PlaceMark();
    }

    private void PlaceMark()
    {
        Rect? place = _locate(_pointer.WithY(Math.Clamp(_pointer.Y, 0, _view.Control.Bounds.Height)));
        _mark.IsVisible = place is not null;
        if (place is not { } rect)
            return;
        Canvas.SetLeft(_mark, rect.X);
        Canvas.SetTop(_mark, rect.Y);
        (_mark.Width, _mark.Height) = (rect.Width, rect.Height);
    }
}
