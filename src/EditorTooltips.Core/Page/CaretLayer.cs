using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>Draws the caret, alone, so that a blink repaints nothing else.</summary>
internal sealed class CaretLayer : Control
{
    private const double Thickness = 2;
    private static readonly TimeSpan Blink = TimeSpan.FromMilliseconds(530);

    private readonly EditorView _view;
    private readonly UiTimer _timer;
    private bool _lit;

    public CaretLayer(EditorView view)
    {
        _view = view;
        _timer = new UiTimer(view.Time, () => Light(!_lit));
        IsHitTestVisible = false;
    }

    /// <summary>Lights the caret and starts its blink afresh, or stops it where there is no caret to show.</summary>
    public void Restart()
    {
        bool shows = _view.HasFocus && (_view.State.Selection.IsEmpty || _view.IsComposing) && !_view.IsClosed;
        Light(shows);
        if (shows)
            _timer.Start(Blink);
        else
            _timer.Stop();
    }

    public override void Render(DrawingContext context)
    {
        CaretPosition caret = _view.Caret;
        if (!_lit || _view.Geometry.VisibleLineOf(caret.Offset) is not { } line)
            return;

        Rect row = line.Layout.CaretRow(caret.Shift(-line.Start), _view.Composition?.Cursor ?? 0, out double baseline);
        ResolvedStyle font = line.Layout.Style;
        double top = Math.Round(_view.Page.TopOf(line) + baseline - font.Ascent);
        IBrush brush = _view.Resolve(_view.IsEditable ? EditorTheme.Accent : EditorTheme.Muted);
        context.FillRectangle(brush, new Rect(Math.Round(row.X - (Thickness / 2)), top, _view.IsEditable ? Thickness : 1, Math.Ceiling(font.Ascent + font.Descent)));
    }

    private void Light(bool lit)
    {
        if (lit || _lit)
            InvalidateVisual();
        _lit = lit;
    }
}
