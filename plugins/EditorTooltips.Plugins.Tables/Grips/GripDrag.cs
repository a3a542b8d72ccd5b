using Avalonia;
using Avalonia.Input;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Tables;

/// <summary>A press on a grip: it selects the row or column, and a drag carries that to where the drop line stands.</summary>
internal sealed class GripDrag : IDisposable
{
    private readonly EditorView _view;
    private readonly HoveredCell _start;
    private readonly bool _isRow;
    private readonly DragGesture _gesture;
    private EditorDrag? _drag;

    public GripDrag(EditorView view, PointerPressedEventArgs press, HoveredCell start, bool isRow)
    {
        (_view, _start, _isRow) = (view, start, isRow);
        _gesture = new DragGesture(view, press) { Moved = Move, Dropped = (point, _) => Drop(point), Ended = () => _drag?.Dispose() };
        Select(view, start, isRow);
    }

    public static void Select(EditorView view, HoveredCell cell, bool isRow)
    {
        TextSelection cells = isRow ? cell.Row.SelectRow(cell.Row.Rows.To) : cell.Row.SelectColumn(cell.Column);
        view.Dispatch(view.State.CreateTransaction().Select(cells));
        view.Focus();
    }

    public void Dispose() => _gesture.Dispose();

    private void Move(Point point) => (_drag ??= new EditorDrag(_view, DropLine)).MoveTo(point);

    private void Drop(Point point)
    {
        if (TargetAt(point) is not { } target)
            return;

        int by = DistanceTo(target);
        _view.Run((document, cells) => _isRow ? TableEdits.MoveRows(document, cells, by) : TableEdits.MoveColumns(document, cells, by));
    }

    private int DistanceTo(HoveredCell target) =>
        _isRow ? target.CountRowsAbove() - _start.CountRowsAbove() : target.Column - _start.Column;

    /// <summary>Beyond the table, its nearest cell.</summary>
    private HoveredCell? TargetAt(Point point)
    {
        if (_view.GetBlockRect(_start.Row.Table.Range) is not { } table)
            return null;

        HoveredCell? cell = HoveredCell.At(_view, point.WithY(Math.Clamp(point.Y, table.Top + 1, table.Bottom - 1)));
        return cell?.Row.Table == _start.Row.Table ? cell : null;
    }

    private Rect? DropLine(Point point)
    {
        if (TargetAt(point) is not { } target || DistanceTo(target) == 0)
            return null;

        bool isAfter = DistanceTo(target) > 0;
        double width = _view.Resolve(TransferTheme.DropMarkWidth);
        return _isRow
            ? target.Table.WithY((isAfter ? target.Bounds.Bottom : target.Bounds.Top) - (width / 2)).WithHeight(width)
            : target.Table.WithX((isAfter ? target.Bounds.Right : target.Bounds.Left) - (width / 2)).WithWidth(width);
    }
}
