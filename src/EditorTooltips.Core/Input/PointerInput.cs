using Avalonia;
using Avalonia.Input;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Places the caret and selects by pointer: by characters, or by words or lines after a double or triple click.</summary>
internal sealed class PointerInput
{
    /// <summary>How far a hand may tremble during a double click before that counts as a drag.</summary>
    private const double Tremble = 4;

    private static readonly TimeSpan ScrollTick = TimeSpan.FromMilliseconds(30);

    private readonly ViewState _shown;
    private readonly PageView _page;
    private readonly LivePlugins _plugins;
    private readonly VisibleSelection _selections;
    private readonly ChangeFlow _flow;
    private readonly UiTimer _autoScroll;
    private readonly FingerPress _finger;
    private readonly Cursor _text = Cursor.Parse(nameof(StandardCursorType.Ibeam));
    private readonly Cursor _hand = Cursor.Parse(nameof(StandardCursorType.Hand));

    /// <summary>What the press selected, which a drag keeps.</summary>
    private SourceRange _origin;
    private int _firstClick;
    private int _clicks;
    private Point _position;
    private Point _pressedAt;
    private bool _hasMoved;

    public PointerInput(ViewState shown, PageView page, LivePlugins plugins, VisibleSelection selections, ChangeFlow flow, TimeProvider time)
    {
        (_shown, _page, _plugins, _selections, _flow) = (shown, page, plugins, selections, flow);
        _autoScroll = new UiTimer(time, ScrollOn);
        _finger = new FingerPress(page, time, Tap, Hold);
        page.Cursor = _text;
        page.ContextRequested += OnContextRequested;
        page.PointerPressed += OnPressed;
        page.PointerMoved += OnMoved;
        page.PointerReleased += OnReleased;
        page.PointerCaptureLost += (_, _) => Stop();
    }

    /// <summary>Raised before a press moves the caret.</summary>
    public event Action? Pressing;

    /// <summary>Raised after it has.</summary>
    public event Action? Pressed;

    private double Overshoot => _position.Y - Math.Clamp(_position.Y, 0, _page.Viewport.Height);

    public void Stop()
    {
        _autoScroll.Stop();
        _finger.Cancel();
        if (!_shown.IsPointerSelecting)
            return;

        _shown.IsPointerSelecting = false;
        _flow.Refresh();
    }

    private void OnPressed(object? sender, PointerPressedEventArgs e)
    {
        bool isFinger = e.Pointer.Type == PointerType.Touch;
        if (!isFinger)
            Pressing?.Invoke();
        if (!_page.EnsureLayout())
            return;

        // A plugin may take the first press of a double click and leave the second.
        if (e.ClickCount == 1)
            _firstClick = _page.Geometry.CaretAt(e.GetPosition(_page)).Offset;
        e.Handled = !AsksForMenu(e) && _plugins.Handle(props => props.HandlePointerPressed, e);
        if (e.Handled || !_page.EnsureLayout())
            return;

        if (isFinger)
        {
            _finger.Begin(e);
            return;
        }

        bool isPrimary = e.GetCurrentPoint(_page).Properties.IsLeftButtonPressed && !AsksForMenu(e);
        _pressedAt = _position = e.GetPosition(_page);
        if (isPrimary && PressOrnament())
        {
            e.Handled = true;
            return;
        }

        (_shown.IsPointerSelecting, _shown.UsesTouch) = (isPrimary, false);
        _clicks = isPrimary ? Math.Min(e.ClickCount, 3) : 1;
        _hasMoved = false;
        SelectAtPress(isPrimary, extends: e.KeyModifiers.HasFlag(KeyModifiers.Shift));
        if (_shown.IsPointerSelecting)
            e.Pointer.Capture(_page);
        e.Handled = _shown.IsPointerSelecting;
    }

    /// <summary>On a Mac, a click with Control is a right click.</summary>
    private static bool AsksForMenu(PointerEventArgs e) => e.KeyModifiers == KeyModifiers.Control && OwnKeys.FollowsApple;

    private void Tap(Point point, int count)
    {
        if (BeginTouch(point) && !PressOrnament())
            SelectByFinger(Math.Min(count, 3));
    }

    private void Hold(Point point)
    {
        if (!BeginTouch(point))
            return;

        int? character = _page.Geometry.CharacterAt(point);
        _firstClick = character ?? 0;
        SelectByFinger(clicks: character is null ? 1 : 2);
    }

    private bool BeginTouch(Point point)
    {
        Pressing?.Invoke();
        _position = point;
        return _page.EnsureLayout();
    }

    private void SelectByFinger(int clicks)
    {
        (_clicks, _shown.UsesTouch) = (clicks, true);
        SelectAtPress(isPrimary: true, extends: false);
    }

    /// <summary>A long press on a word brings the toolbar. Beside the text it brings the menu, which has Paste.</summary>
    private void OnContextRequested(object? sender, ContextRequestedEventArgs e)
    {
        if (_finger.HoldNow() && !_shown.Selection.IsEmpty)
            e.Handled = true;
    }

    private bool PressOrnament()
    {
        if (PressableAt(_position) is not ({ } ornament, int lineStart))
            return false;

        _plugins.Press(ornament, lineStart);
        return true;
    }

    private void SelectAtPress(bool isPrimary, bool extends)
    {
        // Measured before anything else can move the text.
        CaretPosition caret = _page.Geometry.CaretAt(_position);
        int? character = _page.Geometry.CharacterAt(_position);
        TextSelection old = _shown.Selection;

        // The first click of a double click reveals markup, which may push another word under the pointer.
        if (_clicks == 1)
            _firstClick = character ?? caret.Offset;

        SourceRange? unit = _clicks > 1 && caret.Place == default ? UnitAt(Math.Min(_firstClick, _shown.Document.Length)) : null;
        unit ??= _shown.Options.IsRich && !extends && character is { } offset ? _page.Find(caret).Stop.AtomAt(offset) : null;
        (TextSelection selection, CaretPosition side) = unit is { } range ? _selections.Extend(range.From, new CaretPosition(range.To))
            : extends ? _selections.Extend(old.Anchor, caret)
            : _selections.At(caret);
        _origin = unit ?? (extends ? new SourceRange(old.Anchor, old.Anchor) : selection.Range);

        bool keepsSelection = !isPrimary && old.Range.Touches(caret.Offset);
        if (!keepsSelection)
            _flow.Dispatch(_shown.State.CreateTransaction().Select(selection), side);
        if (!_shown.IsClosed)
            Pressed?.Invoke();
    }

    private void OnMoved(object? sender, PointerEventArgs e)
    {
        if (!_page.EnsureLayout() || _plugins.Handle(props => props.HandlePointerMoved, e) || !_page.EnsureLayout())
            return;

        _finger.Move(e);
        _position = e.GetPosition(_page);
        if (!_shown.IsPointerSelecting)
        {
            _page.Cursor = PressableAt(_position).Ornament is null ? _text : _hand;
            return;
        }

        _hasMoved |= (_clicks == 1 && _origin.IsEmpty) || ((Vector)(_position - _pressedAt)).Length > Tremble;
        Extend();
        if (Overshoot == 0)
            _autoScroll.Stop();
        else if (!_autoScroll.IsRunning)
            _autoScroll.Start(ScrollTick);
    }

    private void OnReleased(object? sender, PointerReleasedEventArgs e)
    {
        if (!_shown.IsClosed)
            e.Handled = _plugins.Handle(props => props.HandlePointerReleased, e);
        if (!e.Handled)
            _finger.Lift(e);
        if (e.InitialPressMouseButton != MouseButton.Left)
            return;

        if (AsksForMenu(e) && !_shown.IsPointerSelecting && !e.Handled)
            _page.RaiseEvent(new ContextRequestedEventArgs(e));
        Stop();
    }

    private (Ornament? Ornament, int LineStart) PressableAt(Point point)
    {
        Passage passage = _page.Geometry.PassageAt(point.Y);
        Ornament? ornament = _shown.IsEditable ? passage.Art.PressableAt(point.WithY(point.Y - _page.TopOf(passage))) : null;
        return (ornament, passage.Start);
    }

    private void ScrollOn()
    {
        _page.ScrollTo(_page.VerticalOffset + Math.Clamp(Overshoot, -_page.Viewport.Height, _page.Viewport.Height));
        Extend();
    }

    private void Extend()
    {
        if (!_hasMoved || !_page.EnsureLayout())
            return;

        CaretPosition caret = _page.Geometry.CaretAt(_position.WithY(_position.Y - Overshoot));
        SourceRange unit = _clicks > 1 ? UnitAt(caret.Offset) : new SourceRange(caret.Offset, caret.Offset);
        (int anchor, int head) = unit.From < _origin.From ? (_origin.To, unit.From) : (_origin.From, Math.Max(unit.To, _origin.To));

        int length = _shown.Document.Length;
        CaretPosition target = head == caret.Offset ? caret : new CaretPosition(Math.Min(head, length), caret.Upstream);
        (TextSelection selection, CaretPosition side) = _selections.Extend(Math.Min(anchor, length), target);
        if (selection != _shown.Selection)
            _flow.Dispatch(_shown.State.CreateTransaction().Select(selection), side);
    }

    private SourceRange UnitAt(int offset) => _selections.UnitAt(offset, wholeText: _clicks > 2);
}
