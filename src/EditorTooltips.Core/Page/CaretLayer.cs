using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>Draws the caret, alone, so that a blink repaints nothing else.</summary>
internal sealed class CaretLayer : Control
{
    private const double Thickness = 2;

    /// <summary>In a gap between blocks the caret lies on its side, and is this long.</summary>
    private const double GapLength = 28;

    private static readonly TimeSpan Blink = TimeSpan.FromMilliseconds(530);

    private readonly ViewState _shown;
    private readonly ThemeCache _theme;
    private readonly PageGeometry _geometry;
    private readonly UiTimer _timer;
    private bool _lit;

    public CaretLayer(ViewState shown, ThemeCache theme, PageGeometry geometry, TimeProvider time)
    {
        (_shown, _theme, _geometry) = (shown, theme, geometry);
        _timer = new UiTimer(time, () => Light(!_lit));
        IsHitTestVisible = false;
    }

    /// <summary>Lights the caret and starts its blink afresh, or stops it where there is no caret to show.</summary>
    public void Restart()
    {
        bool hasCaret = _shown.Selection.IsEmpty || _shown.Composition is not null;
        bool shows = hasCaret && _shown.HasFocus && !_shown.IsClosed;
        Light(shows);
        if (shows)
            _timer.Start(Blink);
        else
            _timer.Stop();
    }

    public override void Render(DrawingContext context)
    {
        if (!_lit || _geometry.FindCaret(_shown.Caret, _shown.Composition?.Cursor ?? 0) is not var (stop, row, baseline))
            return;

        ResolvedStyle font = stop.Passage.Layout.Plan.Style;
        double left = Math.Round(row.X - (Thickness / 2));
        double thickness = _shown.IsEditable ? Thickness : 1;
        Rect bar = stop.Cell.Place.IsGap && _shown.Composition is null
            ? new Rect(left, Math.Round(row.Center.Y - 1), GapLength, thickness)
            : new Rect(left, Math.Round(baseline - font.Ascent), thickness, Math.Ceiling(font.Ascent + font.Descent));
        context.FillRectangle(_theme.Get(_shown.IsEditable ? EditorTheme.Accent : EditorTheme.Muted), bar);
    }

    private void Light(bool lit)
    {
        if (lit || _lit)
            InvalidateVisual();
        _lit = lit;
    }
}
