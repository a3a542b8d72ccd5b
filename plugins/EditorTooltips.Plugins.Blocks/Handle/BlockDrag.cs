using Avalonia;
using Avalonia.Input;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>Carries blocks from a press on the grip to where the drop line stands.</summary>
internal sealed class BlockDrag(EditorView view, BlockMarking marking) : IDisposable
{
    private DragGesture? _gesture;
    private EditorDrag? _drag;
    private IReadOnlyList<SyntaxNode> _blocks = [];

    /// <param name="press">On the grip.</param>
    /// <param name="take">Gives the blocks, once the pointer has moved.</param>
    /// <param name="click">Runs if it does not move.</param>
    public void Start(PointerPressedEventArgs press, Func<IReadOnlyList<SyntaxNode>> take, Action click) =>
        _gesture = new DragGesture(view, press)
        {
            Moved = point =>
            {
                if (_drag is null)
                {
                    _drag = new EditorDrag(view, DropLine);
                    marking.Mark(_blocks = take());
                }

                _drag.MoveTo(point);
            },
            Dropped = (point, _) => Drop(point),
            Clicked = _ => click(),
            Ended = End,
        };

    public void Dispose() => _gesture?.Dispose();

    private void Drop(Point point)
    {
        if (PlaceAt(point) is var (target, after)
            && BlockMoves.Move(_blocks, view.State.Selection, target, after) is { } edit)
            view.Dispatch(view.State.CreateTransaction().Apply(edit));
    }

    private void End()
    {
        if (_drag is not null)
            marking.Clear();
        _drag?.Dispose();
        (_gesture, _drag, _blocks) = (null, null, []);
    }

    /// <summary>
    /// The block that the pointer is level with, or else the nearest, and whether the pointer is in its lower half.
    /// </summary>
    private (SyntaxNode Target, bool After)? PlaceAt(Point point)
    {
        point = point.WithY(Math.Clamp(point.Y, 0, view.Control.Bounds.Height));
        if (view.GetOffsetAt(point) is not { } offset
            || BlockMoves.TargetAt(_blocks, NearestText(offset)) is not { } target)
            return null;
        Rect? bounds = view.GetBlockRect(target.Range);
        return (target, After: bounds is null ? offset > target.Range.From : point.Y > bounds.Value.Center.Y);
    }

    /// <summary>From a blank line, the end of the block above.</summary>
    private int NearestText(int offset)
    {
        MarkdownDocument document = view.State.Document;
        while (BlockMoves.At(document, offset) is null && document.Text.LineAt(offset).From is > 0 and int start)
            offset = start - 1;
        return offset;
    }

    private Rect? DropLine(Point point)
    {
        if (PlaceAt(point) is not var (target, after) || view.GetBlockRect(target.Range) is not { } bounds)
            return null;

        // Between items the line starts at their text, which shows how deep the item will be.
        (double left, double right) = ToolParts.Column(view);
        double start = target.Type == Nodes.ListItem ? Math.Min(TextLeft(target) ?? left, right) : left;
        double thickness = view.Resolve(TransferTheme.DropMarkWidth);
        return new Rect(start, after ? bounds.Bottom : bounds.Top - thickness, right - start, thickness);
    }

    private double? TextLeft(SyntaxNode item) =>
        view.GetRects(new SourceRange(item.Content.From, item.Content.From)) is [var row, ..] ? row.Left : null;
}
