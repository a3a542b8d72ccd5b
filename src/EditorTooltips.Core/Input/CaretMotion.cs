using Avalonia;
using Avalonia.Controls;
using Avalonia.VisualTree;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Moves the caret by what is on the screen, so that every press moves it visibly and hidden markup is never a stop.</summary>
internal sealed class CaretMotion(ViewState shown, PageView page, VisibleSelection selections, ChangeFlow flow)
{
    /// <summary>The x that a run of vertical moves keeps to, and the selection that the last of them left.</summary>
    private (double X, TextSelection Selection)? _goal;

    public bool Move(Motion motion, bool extend)
    {
        if (!page.EnsureLayout())
            return false;

        TextSelection old = shown.Selection;
        (Stop stop, CaretPosition caret) = selections.Head();
        double x = _goal is { } goal && goal.Selection == old ? goal.X : XOf(stop, caret);
        CaretPosition target = Target(motion, stop, caret, extend, x);

        (TextSelection next, CaretPosition side) = extend ? selections.Extend(old.Anchor, target) : selections.At(target);
        flow.Dispatch(shown.State.CreateTransaction().Select(next).ScrollIntoView(), side);
        _goal = motion is Motion.Up or Motion.Down or Motion.PageUp or Motion.PageDown ? (x, next) : null;
        return true;
    }

    /// <summary>The far edge of the character or word beside an offset. Null at the edge of its cell.</summary>
    public static int? Step(Stop stop, int offset, bool forward, bool byWord)
    {
        if ((forward ? stop.CharacterAfter(offset) : stop.CharacterBefore(offset)) is not { } character)
            return null;
        if (!byWord)
            return forward ? character.To : character.From;

        string text = stop.Cell.Text.Text;
        int index = stop.IndexOf(offset);
        return forward
            ? Math.Max(character.To, stop.SourceOf(index, Words.NextEnd(text, index)).To)
            : Math.Min(character.From, stop.SourceOf(Words.PreviousStart(text, index), index).From);
    }

    private static double XOf(Stop stop, CaretPosition caret) => stop.Passage.Layout.CaretRow(caret.Shift(-stop.Passage.Start), 0, out _).X;

    /// <summary>A prefix that shows as source shares its row with the text, and has no rows of its own to move through.</summary>
    private static Stop TextOf(Stop stop) => stop.Cell == stop.Passage.Layout.Prefix ? stop with { Cell = stop.Passage.Layout.Cells[1] } : stop;

    private CaretPosition Target(Motion motion, Stop stop, CaretPosition caret, bool extend, double x)
    {
        int row = stop.Cell.RowOf(stop.IndexOf(caret.Offset), caret.Upstream);
        bool forward = (motion is Motion.Right or Motion.WordRight) != stop.Cell.IsRightToLeft;
        return motion switch
        {
            Motion.Left or Motion.Right when !extend && !shown.Selection.IsEmpty && !stop.IsWhole => Collapse(forward),
            Motion.Left or Motion.Right => Sideways(stop, caret, forward, byWord: false, extend),
            Motion.WordLeft or Motion.WordRight => Sideways(stop, caret, forward, byWord: true, extend),
            Motion.Up => Vertical(TextOf(stop), row - 1, x),
            Motion.Down => Vertical(TextOf(stop), row + 1, x),
            Motion.PageUp => Page(-1, x),
            Motion.PageDown => Page(1, x),
            Motion.RowStart => stop.Of(stop.Cell.StartOf(row)),
            Motion.RowEnd => TextOf(stop).Of(TextOf(stop).Cell.EndOf(row)),
            Motion.ParagraphStart => TextOf(stop).First,
            Motion.ParagraphEnd => TextOf(stop).Last,
            Motion.DocumentStart => Edge(atEnd: false, extend),
            _ => Edge(atEnd: true, extend),
        };
    }

    private CaretPosition Collapse(bool forward) => new(forward ? shown.Selection.To : shown.Selection.From);

    private CaretPosition Sideways(Stop stop, CaretPosition caret, bool forward, bool byWord, bool extend)
    {
        // Once a selection has left its cell of a table it is a rectangle, which grows by cells.
        bool growsByCells = extend && stop.Passage.Layout.IsGrid && !stop.Range.Touches(shown.Selection.Anchor);
        if (!growsByCells && !stop.IsWhole && Step(stop, caret.Offset, forward, byWord) is { } offset)
            return new CaretPosition(offset);

        // A selection that has only reached a rule takes it in before it goes on.
        if (extend && stop.IsWhole && caret.Offset != (forward ? stop.Range.To : stop.Range.From))
            return forward ? stop.Last : stop.First;
        if (forward)
            return page.Stops.After(stop)?.First ?? EndOfText(stop);
        if (!byWord && !extend && EntersPrefix(stop, caret))
            return new CaretPosition(stop.Range.From - 1);
        if (page.Stops.Before(stop) is not { } previous)
            return shown.Options.IsRich || stop.Cell.Place != default || stop.Passage.Layout.IsGrid ? stop.First : new CaretPosition(0);

        // A prefix ends where its text starts, which would be no step.
        return previous.Cell == stop.Passage.Layout.Prefix ? new CaretPosition(stop.Range.From - 1) : previous.Last;
    }

    private CaretPosition EndOfText(Stop last) => shown.Options.IsRich || last.Passage.Layout.IsGrid ? last.Last : new CaretPosition(last.Passage.End);

    /// <summary>In Live mode, Left at the start of an item's text goes into its marker, which then shows.</summary>
    private bool EntersPrefix(Stop stop, CaretPosition caret)
    {
        PassageLayout layout = stop.Passage.Layout;
        bool hasHiddenPrefix = stop.Cell == layout.Cells[0] && !layout.IsGrid && stop.Range.From > stop.Passage.Start;
        return shown.RevealsMarkup && hasHiddenPrefix && caret.Offset >= stop.Range.From;
    }

    private CaretPosition Vertical(Stop stop, int row, double x)
    {
        if (stop.Cell.RowAtIndex(row) is not null)
            return stop.Hit(row, x);

        bool up = row < 0;
        Stop? next = stop;
        do
            next = up ? page.Stops.Before(next.Value) : page.Stops.After(next.Value);
        while (next is { } beside && IsOnSameLevel(beside, stop));

        if (next is not { } found)
            return up ? stop.First : EndOfText(stop);

        Stop under = found.Cell.Place.IsGap ? found : found with { Cell = found.Passage.Layout.CellAt(x, includePrefix: false) };
        return under.Hit(up ? under.Cell.LastRowIndex : 0, x);

        static bool IsOnSameLevel(Stop one, Stop other) => one.Passage == other.Passage && !one.Cell.Place.IsGap && !other.Cell.Place.IsGap;
    }

    private CaretPosition Edge(bool atEnd, bool extend)
    {
        var edge = new CaretPosition(atEnd ? shown.Document.Length : 0);
        if (extend)
            return edge;

        (Stop stop, CaretPosition caret) = page.Find(edge);
        return shown.Options.IsRich || stop.Passage.Layout.IsGrid ? caret : edge;
    }

    private CaretPosition Page(int direction, double x)
    {
        double height = page.Viewport.Height;
        double y = Math.Clamp(page.Geometry.CaretRow(shown.Caret)?.Center.Y ?? height / 2, 0, height);

        // An editor as tall as its text has no page of its own, but the scroll viewer around it has.
        double outer = page.FindAncestorOfType<EditorHost>()?.FindAncestorOfType<ScrollViewer>()?.Viewport.Height ?? 0;
        double further = y + (direction * Stride(outer));
        if (outer > 0 && outer < height && further > 0 && further < height)
            return page.Geometry.CaretAt(new Point(x, further));

        Passage landmark = page.Geometry.PassageAt(height / 2);
        (int start, double top) = (landmark.Start, page.TopOf(landmark));
        page.ScrollTo(page.VerticalOffset + (direction * Stride(height)));
        page.EnsureLayout();

        // At an end the page may still give a little, since it keeps a margin around the caret.
        bool hasStayed = page.Geometry.VisiblePassageOf(start) is { } same && Math.Abs(page.TopOf(same) - top) < Math.Min(height / 4, 3 * page.BodySize);
        return hasStayed ? Edge(atEnd: direction > 0, extend: false) : page.Geometry.CaretAt(new Point(x, y));

        // A few rows stay in sight, to read on from.
        double Stride(double room) => Math.Max(room / 2, room - (3 * page.BodySize));
    }
}
