using Avalonia;
using Avalonia.Input;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Places the caret and selects by pointer: by characters, or by words or lines after a double or triple click.</summary>
internal sealed class PointerInput
{
    private static readonly TimeSpan ScrollTick = TimeSpan.FromMilliseconds(30);

    private readonly EditorView _view;
    private readonly PageView _page;
    private readonly UiTimer _autoScroll;
    private readonly Cursor _text = Cursor.Parse(nameof(StandardCursorType.Ibeam));
    private readonly Cursor _hand = Cursor.Parse(nameof(StandardCursorType.Hand));
    private SourceRange _origin;
    private int _firstClick;
    private int _clicks;
    private Point _position;
    private Point _pressedAt;
    private bool _hasMoved;

    public PointerInput(EditorView view)
    {
        _view = view;
        _page = view.Page;
        _autoScroll = new UiTimer(view.Time, ScrollOn);
        _page.Cursor = _text;
        _page.PointerPressed += OnPressed;
        _page.PointerMoved += OnMoved;
        _page.PointerReleased += OnReleased;
        _page.PointerCaptureLost += (_, _) => Stop();
    }

    public bool IsSelecting { get; private set; }

    private double Overshoot => _position.Y - Math.Clamp(_position.Y, 0, _page.Viewport.Height);

    public void Stop()
    {
        _autoScroll.Stop();
        if (!IsSelecting)
            return;

        IsSelecting = false;
        _view.OnChanged();
    }

    private void OnPressed(object? sender, PointerPressedEventArgs e)
    {
        if (!_page.EnsureLayout() || (e.Handled = _view.Plugins.Handle(props => props.HandlePointerPressed, e)) || !_page.EnsureLayout())
            return;

        _pressedAt = _position = e.GetPosition(_page);
        bool isPrimary = e.GetCurrentPoint(_page).Properties.IsLeftButtonPressed;
        if (isPrimary && PressableAt(_position) is ({ } ornament, int lineStart))
        {
            _view.Guard(ornament.GetType().Name, "handling a press", () => ornament.Press(_view, lineStart));
            e.Handled = true;
            return;
        }

        // Measured before anything else can move the text.
        CaretPosition caret = _view.Geometry.CaretAt(_position);
        _clicks = isPrimary ? Math.Min(e.ClickCount, 3) : 1;

        // The first click of a double click reveals markup, which may push another word under the pointer.
        if (_clicks == 1)
            _firstClick = _view.Geometry.CharacterAt(_position) ?? caret.Offset;

        TextSelection old = _view.State.Selection;
        _origin = _clicks > 1 ? UnitAt(Math.Min(_firstClick, _view.State.Document.Length))
            : e.KeyModifiers.HasFlag(KeyModifiers.Shift) ? new SourceRange(old.Anchor, old.Anchor)
            : new SourceRange(caret.Offset, caret.Offset);

        // A finger's drag scrolls.
        IsSelecting = isPrimary && e.Pointer.Type != PointerType.Touch;
        _hasMoved = false;
        _view.CancelComposition();
        if (isPrimary || !old.Range.Touches(caret.Offset))
            Select(_clicks > 1 ? new CaretPosition(_origin.To) : caret, _origin.From);
        if (_view.IsClosed)
            return;

        _view.Host.Focus(NavigationMethod.Pointer);
        if (IsSelecting)
            e.Pointer.Capture(_page);
        e.Handled = IsSelecting;
    }

    private void OnMoved(object? sender, PointerEventArgs e)
    {
        if (!_page.EnsureLayout() || _view.Plugins.Handle(props => props.HandlePointerMoved, e) || !_page.EnsureLayout())
            return;

        _position = e.GetPosition(_page);
        if (!IsSelecting)
        {
            _page.Cursor = PressableAt(_position).Ornament is null ? _text : _hand;
            return;
        }

        // A hand that trembles during a double click must not stretch the selection to wherever the text has moved.
        _hasMoved |= _clicks == 1 || ((Vector)(_position - _pressedAt)).Length > 4;
        Extend();
        if (Overshoot == 0)
            _autoScroll.Stop();
        else if (!_autoScroll.IsRunning)
            _autoScroll.Start(ScrollTick);
    }

    private void OnReleased(object? sender, PointerReleasedEventArgs e)
    {
        if (!_view.IsClosed)
            e.Handled = _view.Plugins.Handle(props => props.HandlePointerReleased, e);
        if (e.InitialPressMouseButton == MouseButton.Left)
            Stop();
    }

    private (Ornament? Ornament, int LineStart) PressableAt(Point point)
    {
        PageLine line = _view.Geometry.LineAt(point.Y);
        return (_view.IsEditable ? line.Layout.PressableAt(point.WithY(point.Y - _page.TopOf(line))) : null, line.Start);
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

        CaretPosition caret = _view.Geometry.CaretAt(_position.WithY(_position.Y - Overshoot));
        SourceRange unit = _clicks > 1 ? UnitAt(caret.Offset) : new SourceRange(caret.Offset, caret.Offset);
        if (unit.From < _origin.From)
            Select(caret with { Offset = unit.From }, _origin.To);
        else
            Select(caret with { Offset = Math.Max(unit.To, _origin.To) }, _origin.From);
    }

    private void Select(CaretPosition head, int anchor)
    {
        int length = _view.State.Document.Length;
        TextSelection selection = VisibleSelection.Between(_view, Math.Min(anchor, length), Math.Min(head.Offset, length));
        if (!_hasMoved || selection != _view.State.Selection)
            _view.Dispatch(_view.State.CreateTransaction().Select(selection), head.Upstream);
    }

    /// <summary>The visible word at an offset or, for a triple click, all the text of its line or cell.</summary>
    private SourceRange UnitAt(int offset)
    {
        PageLine line = _page.Lines.At(offset);
        VisibleText text = line.Layout.CellOf(offset - line.Start).Text;
        if (_clicks > 2 || text.Text.Length == 0)
            return new SourceRange(line.Start + text.From, line.Start + text.To);

        (int start, int end) = Words.Around(text.Text, text.IndexOf(offset - line.Start));
        return new SourceRange(line.Start + text.OffsetBefore(start), line.Start + text.OffsetAfter(end));
    }
}
