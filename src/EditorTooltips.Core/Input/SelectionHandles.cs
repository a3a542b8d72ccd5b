using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using AvaloniaEdit.Rendering;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>The two handles by which a finger moves the ends of a selection that a finger made.</summary>
internal sealed class SelectionHandles(
    ViewState shown, PageView page, VisibleSelection selections, ChangeFlow flow, ThemeCache theme)
{
    /// <summary>Made at the first touch, which most editors never get.</summary>
    private SelectionHandle[] _handles = [];

    /// <summary>The handle under the finger, and the way from the finger to the place that it points at.</summary>
    private (SelectionHandle Handle, Vector ToTarget)? _drag;

    public void Update()
    {
        bool isWanted = shown.UsesTouch && shown.HasFocus && !shown.Selection.IsEmpty;
        if (isWanted && _handles.Length == 0)
            Create();

        // While the page waits for a layout it has no geometry. This runs again afterwards.
        if (isWanted && !(page.IsMeasureValid && page.VisualLinesValid))
            return;

        foreach (SelectionHandle handle in _handles)
            handle.IsVisible = (isWanted && Place(handle)) || handle == _drag?.Handle;
    }

    private void Create()
    {
        _handles = [new(isStart: true), new(isStart: false)];
        var layer = new Canvas();
        layer.Children.AddRange(_handles);
        page.InsertLayer(layer, KnownLayer.Caret, LayerInsertionPosition.Above);
        page.InvalidateMeasure();
        foreach (SelectionHandle handle in _handles)
        {
            handle.PointerPressed += (_, e) => Grab(handle, e);
            handle.PointerMoved += (_, e) => Drag(e);
            handle.PointerReleased += (_, e) => e.Handled = true;
            handle.PointerCaptureLost += (_, _) => Drop();
            handle.ContextRequested += (_, e) => e.Handled = true;
        }
    }

    private bool Place(SelectionHandle handle)
    {
        TextSelection selection = shown.Selection;
        CaretPosition end = handle.IsStart ? new(selection.From) : new(selection.To, Upstream: true);
        if (page.Geometry.FindCaret(end, 0) is not var (stop, row, _) || row.Bottom < 0
            || row.Top > page.Viewport.Height)
            return false;

        handle.PointAt(row, page.Viewport, leansLeft: handle.IsStart != stop.Cell.IsRightToLeft, theme);
        return true;
    }

    private void Grab(SelectionHandle handle, PointerPressedEventArgs e)
    {
        // The scroll viewer would take the drag for its own.
        e.PreventGestureRecognition();
        e.Pointer.Capture(handle);
        e.Handled = true;
        _drag = (handle, handle.Target - e.GetPosition(page));
        shown.IsPointerSelecting = true;
        flow.Refresh();
    }

    private void Drag(PointerEventArgs e)
    {
        if (_drag is not var (handle, toTarget) || !page.EnsureLayout())
            return;

        e.Handled = true;
        int anchor = handle.IsStart ? shown.Selection.To : shown.Selection.From;
        CaretPosition head = page.Geometry.CaretAt(e.GetPosition(page) + toTarget);
        (TextSelection next, CaretPosition side) = selections.Extend(anchor, head);

        // A handle stops short of the other.
        bool isOnItsSide = handle.IsStart ? next.Head < next.Anchor : next.Head > next.Anchor;
        if (isOnItsSide && next != shown.Selection)
            flow.Dispatch(shown.State.CreateTransaction().Select(next).ScrollIntoView(), side);
    }

    private void Drop()
    {
        _drag = null;
        shown.IsPointerSelecting = false;
        flow.Refresh();
    }
}
