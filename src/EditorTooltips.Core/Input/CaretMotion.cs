using Avalonia;
using Avalonia.Controls;
using Avalonia.VisualTree;
using EditorTooltips.Documents;

namespace EditorTooltips;

internal enum Motion
{
    Left,
    Right,
    WordLeft,
    WordRight,
    Up,
    Down,
    PageUp,
    PageDown,
    RowStart,
    RowEnd,
    DocumentStart,
    DocumentEnd,
}

/// <summary>Moves the caret by what is on the screen, so that every press moves it visibly and hidden markup is never a stop.</summary>
internal sealed class CaretMotion(EditorView view)
{
    /// <summary>The x that a run of vertical moves keeps to, and the selection that the last of them left.</summary>
    private (double X, TextSelection Selection)? _goal;

    private PageLines Lines => view.Page.Lines;

    public bool Move(Motion motion, bool extend)
    {
        if (!view.Page.EnsureLayout())
            return false;

        TextSelection old = view.State.Selection;
        double x = _goal is { } goal && goal.Selection == old ? goal.X : CaretX(view.Caret);
        CaretPosition to = (motion, extend || old.IsEmpty) switch
        {
            (Motion.Left, false) => new CaretPosition(old.From),
            (Motion.Right, false) => new CaretPosition(old.To),
            _ => Target(motion, extend, x),
        };

        TextSelection next = extend ? VisibleSelection.Between(view, old.Anchor, to.Offset) : TextSelection.Caret(to.Offset);
        view.Dispatch(view.State.CreateTransaction().Select(next).ScrollIntoView(), to.Upstream);
        _goal = motion is Motion.Up or Motion.Down or Motion.PageUp or Motion.PageDown ? (x, next) : null;
        return true;
    }

    /// <summary>Where a horizontal motion would end.</summary>
    public int? Find(Motion motion) => view.Page.EnsureLayout() ? Target(motion, extend: true, 0).Offset : null;

    private double CaretX(CaretPosition caret)
    {
        PageLine line = Lines.At(caret.Offset);
        return line.Layout.CaretRow(caret.Shift(-line.Start), 0, out _).X;
    }

    private CaretPosition Target(Motion motion, bool extend, double x)
    {
        CaretPosition caret = view.Caret;
        PageLine line = Lines.At(caret.Offset);
        CellLayout cell = line.Layout.CellOf(caret.Offset - line.Start);
        int index = cell.Text.IndexOf(caret.Offset - line.Start);
        int row = cell.RowOf(index, caret.Upstream);
        string text = cell.Text.Text;
        return motion switch
        {
            Motion.Right or Motion.WordRight when index < text.Length
                && Forward(cell.Text, motion == Motion.Right ? Graphemes.Next(text, index) : Words.NextEnd(text, index), caret.Offset - line.Start) is { } offset
                => new CaretPosition(line.Start + offset),
            Motion.Left or Motion.WordLeft when index > 0
                && Backward(cell.Text, motion == Motion.Left ? Graphemes.Previous(text, index) : Words.PreviousStart(text, index), caret.Offset - line.Start) is { } offset
                => new CaretPosition(line.Start + offset),
            Motion.Right or Motion.WordRight => LeaveForward(line, caret.Offset),
            Motion.Left or Motion.WordLeft => LeaveBackward(line, caret.Offset, entersPrefix: motion == Motion.Left && !extend && view.IsEditable),
            Motion.Up => Vertical(line, cell, row - 1, x),
            Motion.Down => Vertical(line, cell, row + 1, x),
            Motion.PageUp => Page(-1, x),
            Motion.PageDown => Page(1, x),
            Motion.RowStart => cell.StartOf(row).Shift(line.Start),
            Motion.RowEnd => (cell == line.Layout.Prefix ? line.Layout.Cells[1] : cell).EndOf(row).Shift(line.Start),
            Motion.DocumentStart => new CaretPosition(0),
            _ => new CaretPosition(view.State.Document.Length),
        };
    }

    // Inserted text stands for no source, so a step over it alone would leave the offset where it was.
    private static int? Forward(VisibleText text, int index, int from)
    {
        while (index < text.Text.Length && text.OffsetAfter(index) <= from)
            index = Graphemes.Next(text.Text, index);
        return text.OffsetAfter(index) is var offset && offset > from ? offset : null;
    }

    private static int? Backward(VisibleText text, int index, int from)
    {
        while (index > 0 && text.OffsetBefore(index) >= from)
            index = Graphemes.Previous(text.Text, index);
        return text.OffsetBefore(index) is var offset && offset < from ? offset : null;
    }

    private CaretPosition LeaveForward(PageLine line, int caret)
    {
        int next = line.Layout.CellIndexOf(caret - line.Start) + 1;
        return next < line.Layout.Cells.Count ? new CaretPosition(line.Start + line.Layout.Cells[next].Text.From)
            : Lines.After(line) is { } below ? new CaretPosition(below.Start + below.Layout.Cells[0].Text.From)
            : new CaretPosition(line.End);
    }

    private CaretPosition LeaveBackward(PageLine line, int caret, bool entersPrefix)
    {
        int previous = line.Layout.CellIndexOf(caret - line.Start) - 1;
        int start = line.Start + line.Layout.Cells[previous + 1].Text.From;
        return entersPrefix && previous < 0 && start > line.Start && caret >= start ? new CaretPosition(start - 1)
            : previous >= 0 ? new CaretPosition(Math.Min(start - 1, line.Start + line.Layout.Cells[previous].Text.To))
            : Lines.Before(line) is { } above ? new CaretPosition(above.Start + above.Layout.Cells[^1].Text.To)
            : new CaretPosition(0);
    }

    private CaretPosition Vertical(PageLine line, CellLayout cell, int row, double x)
    {
        if (cell == line.Layout.Prefix)
            cell = line.Layout.Cells[1];
        if (row >= 0 && row < cell.Rows.Count)
            return cell.Hit(row, x).Shift(line.Start);

        bool up = row < 0;
        if ((up ? Lines.Before(line) : Lines.After(line)) is not { } other)
            return new CaretPosition(up ? line.Start + line.Layout.CellAt(0, includePrefix: false).Text.From : line.End);

        cell = other.Layout.CellAt(x, includePrefix: false);
        return cell.Hit(up ? cell.Rows.Count - 1 : 0, x).Shift(other.Start);
    }

    private CaretPosition Page(int direction, double x)
    {
        PageView page = view.Page;
        double height = page.Viewport.Height;
        double y = Math.Clamp(view.Geometry.CaretRow(view.Caret)?.Center.Y ?? height / 2, 0, height);

        // An editor as tall as its text has no page of its own, but the scroll viewer around it has.
        if (view.Control.FindAncestorOfType<ScrollViewer>() is { Viewport.Height: > 0 and var outer } && outer < height
            && y + (direction * Step(outer)) is var target && target > 0 && target < height)
        {
            return view.Geometry.CaretAt(new Point(x, target));
        }

        double Step(double room) => Math.Max(room / 2, room - (3 * view.Theme.Body.Size));

        (int Start, double Top) Mark() => page.Visible.Select(line => (line.Start, Math.Round(page.TopOf(line)))).First();

        (int, double) before = Mark();
        page.ScrollTo(page.VerticalOffset + (direction * Step(height)));
        page.EnsureLayout();
        return Mark() == before ? new CaretPosition(direction < 0 ? 0 : view.State.Document.Length) : view.Geometry.CaretAt(new Point(x, y));
    }
}
