using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;

namespace EditorTooltips;

/// <summary>
/// Follows a pressed pointer to its release, in the coordinates of <see cref="EditorView.Control"/>. Escape, a lost
/// capture or a
/// change of the text ends it without a result.
/// </summary>
public sealed class DragGesture : IDisposable
{
    private const double LeastDistance = 4;

    private readonly EditorView _view;
    private readonly TopLevel? _window;
    private readonly IPointer _pointer;
    private readonly Point _start;
    private bool _hasMoved;
    private bool _isOver;

    /// <summary>Captures the pointer of a press, which may have been on a tooltip.</summary>
    public DragGesture(EditorView view, PointerPressedEventArgs press)
    {
        ArgumentNullException.ThrowIfNull(view);
        ArgumentNullException.ThrowIfNull(press);
        (_view, _pointer, _start) = (view, press.Pointer, press.GetPosition(view.Control));
        _pointer.Capture(view.Control);
        press.Handled = true;

        view.Control.PointerMoved += OnMoved;
        view.Control.PointerReleased += OnReleased;
        view.Control.PointerCaptureLost += OnCaptureLost;
        view.Dispatched += OnDispatched;
        _window = TopLevel.GetTopLevel(view.Control);
        _window?.AddHandler(InputElement.KeyDownEvent, OnKeyDown, RoutingStrategies.Tunnel, handledEventsToo: true);
    }

    /// <summary>Called for each move, once the pointer has gone further than a hand trembles.</summary>
    public Action<Point>? Moved { get; init; }

    /// <summary>Called on a release after it has moved.</summary>
    public Action<Point, KeyModifiers>? Dropped { get; init; }

    /// <summary>Called on a release without a move.</summary>
    public Action<Point>? Clicked { get; init; }

    /// <summary>Called last, however it ends.</summary>
    public Action? Ended { get; init; }

    /// <summary>Ends it without a result.</summary>
    public void Dispose() => End(result: null);

    private void End(Action? result)
    {
        if (_isOver)
            return;
        _isOver = true;
        _view.Control.PointerMoved -= OnMoved;
        _view.Control.PointerReleased -= OnReleased;
        _view.Control.PointerCaptureLost -= OnCaptureLost;
        _view.Dispatched -= OnDispatched;
        _window?.RemoveHandler(InputElement.KeyDownEvent, OnKeyDown);
        _pointer.Capture(null);
        Guard(result);
        Guard(Ended);
    }

    private void Guard(Action? action)
    {
        try
        {
            action?.Invoke();
        }
        catch (Exception error)
        {
            _view.Report("A drag", "following the pointer", error);
        }
    }

    private void OnMoved(object? sender, PointerEventArgs e)
    {
        Point point = e.GetPosition(_view.Control);
        _hasMoved |= e.Pointer == _pointer && ((Vector)(point - _start)).Length > LeastDistance;
        if (_hasMoved && e.Pointer == _pointer)
            Guard(() => Moved?.Invoke(point));
    }

    private void OnReleased(object? sender, PointerReleasedEventArgs e)
    {
        Point point = e.GetPosition(_view.Control);
        if (e.Pointer == _pointer)
            End(_hasMoved ? () => Dropped?.Invoke(point, e.KeyModifiers) : () => Clicked?.Invoke(point));
    }

    private void OnCaptureLost(object? sender, PointerCaptureLostEventArgs e) => Dispose();

    private void OnDispatched(object? sender, Transaction transaction)
    {
        if (transaction.ChangesText)
            Dispose();
    }

    private void OnKeyDown(object? sender, KeyEventArgs e)
    {
        if (e.Key != Key.Escape)
            return;
        e.Handled = true;
        Dispose();
    }
}
