using Avalonia;
using Avalonia.Input;

namespace EditorTooltips;

/// <summary>Tells a tap from a long press, and both from a scroll, which must do nothing to the text.</summary>
internal sealed class FingerPress
{
    /// <summary>How far a finger may slip before it scrolls.</summary>
    private const double Slip = 10;

    private static readonly TimeSpan LongPress = TimeSpan.FromMilliseconds(500);

    private readonly Visual _page;
    private readonly Action<Point, int> _tapped;
    private readonly Action<Point> _held;
    private readonly UiTimer _timer;
    private (IPointer Finger, Point Point, int Count, ulong Time)? _press;
    private bool _isHeld;

    /// <param name="page">What the points are relative to.</param>
    /// <param name="time">The editor's clock.</param>
    /// <param name="tapped">Gets the place, and the number of taps in a row.</param>
    /// <param name="held">Gets the place, while the finger is still down.</param>
    public FingerPress(Visual page, TimeProvider time, Action<Point, int> tapped, Action<Point> held)
    {
        (_page, _tapped, _held) = (page, tapped, held);
        _timer = new UiTimer(time, () => HoldNow());
    }

    public void Begin(PointerPressedEventArgs e)
    {
        // A second finger makes it a pinch.
        Cancel();
        if (!e.Pointer.IsPrimary)
            return;

        (_press, _isHeld) = ((e.Pointer, e.GetPosition(_page), e.ClickCount, e.Timestamp), false);
        _timer.Start(LongPress);
    }

    public void Move(PointerEventArgs e)
    {
        if (_press is { } press && press.Finger == e.Pointer
            && ((Vector)(e.GetPosition(_page) - press.Point)).Length > Slip)
            Cancel();
    }

    public void Lift(PointerEventArgs e)
    {
        Move(e);
        if (_press is not { } press || press.Finger != e.Pointer)
            return;

        // A busy thread may deliver the release before the timer's tick.
        if (e.Timestamp - press.Time >= LongPress.TotalMilliseconds)
            HoldNow();
        Cancel();
        if (!_isHeld)
            _tapped(press.Point, press.Count);
    }

    /// <summary>Takes the press for a long one, as the system may before we do. False if no finger is down.</summary>
    public bool HoldNow()
    {
        _timer.Stop();
        if (_press is not { } press)
            return false;
        if (_isHeld)
            return true;

        _isHeld = true;
        _held(press.Point);
        return true;
    }

    public void Cancel()
    {
        _press = null;
        _timer.Stop();
    }
}
