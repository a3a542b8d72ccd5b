using Avalonia;
using Avalonia.Input;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Follows the pointer from a press on the selected text to its release, in this editor or another of the application.
/// </summary>
internal sealed class TextDrag : IDisposable
{
    private readonly EditorView _view;
    private DragGesture? _gesture;
    private EditorDrag? _overSource;
    private (EditorView View, EditorDrag Drag)? _overTarget;

    public TextDrag(EditorView view)
    {
        _view = view;
        DropTargets.Set(view.Control, view);
    }

    private static KeyModifiers Copies => OperatingSystem.IsMacOS() ? KeyModifiers.Alt : KeyModifiers.Control;

    public bool TryStart(PointerPressedEventArgs e)
    {
        bool isPlainPress =
            e is { ClickCount: 1, Properties.IsLeftButtonPressed: true, Pointer.Type: not PointerType.Touch }
            && !e.KeyModifiers.HasFlag(KeyModifiers.Shift);
        SourceRange range = _view.State.Selection.Range;
        if (!isPlainPress
            || range.IsEmpty
            || _view.GetCharacterAt(e.GetPosition(_view.Control)) is not { } offset
            || !range.Contains(offset))
            return false;

        _view.Focus();
        _gesture = new DragGesture(_view, e)
        {
            Moved = Move,
            Dropped = (point, keys) => Drop(point, copies: keys.HasFlag(Copies)),
            Clicked = PlaceCaret,
            Ended = End,
        };
        return true;
    }

    public void Dispose()
    {
        _gesture?.Dispose();
        DropTargets.Set(_view.Control, null);
    }

    private void Move(Point point)
    {
        _overSource ??= new EditorDrag(_view, _ => null);

        // Above or below its editor, with no other there, the pointer goes on scrolling that editor.
        bool isInColumn = _view.IsEditable && point.X >= 0 && point.X <= _view.Control.Bounds.Width;
        (EditorView View, Point Point)? target =
            DropTargets.At(_view.Control, point) ?? (isInColumn ? (_view, point) : null);
        if (target?.View != _overTarget?.View)
        {
            _overTarget?.Drag.Dispose();
            _overTarget = target is { View: var entered } ? (entered, new EditorDrag(entered)) : null;
        }

        _overTarget?.Drag.MoveTo(target!.Value.Point);
    }

    private void Drop(Point point, bool copies)
    {
        if (DropTargets.At(_view.Control, point) is var (target, inTarget)
            && target.GetOffsetAt(inTarget) is { } offset)
            TextMove.Run(_view, target, offset, copies);
    }

    private void PlaceCaret(Point point)
    {
        if (_view.GetOffsetAt(point) is { } offset)
            _view.Dispatch(_view.State.CreateTransaction().Select(offset));
    }

    private void End()
    {
        _overTarget?.Drag.Dispose();
        _overSource?.Dispose();
        (_gesture, _overSource, _overTarget) = (null, null, null);
    }
}
