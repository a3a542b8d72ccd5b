using Avalonia.Controls.Primitives;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>
/// Keeps the text still, or moving by exactly what was scrolled. AvaloniaEdit only guesses the height of a line that it
/// has not built, so a pixel offset alone would jump whenever one above the viewport is built, edited or wrapped anew.
/// </summary>
internal sealed class ScrollAnchor(PageView page)
{
    /// <summary>The room kept between a revealed caret and the edge.</summary>
    private const double Margin = 16;

    private int _offset;
    private double _y;
    private double _scroll;
    private CaretPosition? _target;

    public void Map(ChangeSet changes)
    {
        _offset = changes.Map(_offset, Bias.Before);
        if (_target is { } target)
            _target = target with { Offset = changes.Map(target.Offset) };
    }

    public void Reveal(CaretPosition caret) => _target = caret;

    /// <summary>Chooses the scroll offset for the layout that is about to be made.</summary>
    public void Settle(double viewport)
    {
        CaretPosition? target = _target;
        _target = null;
        if (double.IsInfinity(viewport) || viewport <= 0)
            return;

        double scrolled = page.VerticalOffset - _scroll;
        bool isJump = Math.Abs(scrolled) > 2 * viewport;
        if (isJump && page.VerticalOffset + viewport >= ((ILogicalScrollable)page).Extent.Height - 1)
            Pin(page.Lines.At(page.Document.TextLength), 0, viewport);
        else if (isJump || page.VerticalOffset == 0)
            Pin(page.Lines.Of(page.GetDocumentLineByVisualTop(page.VerticalOffset)), null, viewport);
        else
            Pin(page.Lines.At(_offset), _y - scrolled, viewport);

        if (target is { } caret)
            Show(caret, viewport);
    }

    private void Show(CaretPosition caret, double viewport)
    {
        PageLine line = page.Lines.At(caret.Offset);
        Avalonia.Rect row = line.Layout.CaretRow(caret.Shift(-line.Start), 0, out _);
        double margin = Math.Clamp((viewport - row.Height) / 2, 0, Margin);
        double top = page.TopOf(line) + row.Top;
        if (top < -viewport || top > 2 * viewport)
            Pin(line, ((viewport - row.Height) / 2) - row.Top, viewport);
        else if (top < margin)
            Pin(line, margin - row.Top, viewport);
        else if (top + row.Height > viewport - margin)
            Pin(line, viewport - margin - row.Bottom, viewport);
    }

    /// <summary>Scrolls so that a line's top is at a y, or as near as the ends of the document allow. It builds every line that then shows.</summary>
    private void Pin(PageLine line, double? at, double viewport)
    {
        double y = at ?? page.TopOf(line);
        while (y > 0 && page.Lines.Before(line) is { } previous)
            (line, y) = (previous, y - previous.Visual.Height);
        y = Math.Min(y, 0);

        (PageLine last, double bottom) = (line, y + line.Visual.Height);
        while (bottom < viewport && page.Lines.After(last) is { } next)
            (last, bottom) = (next, bottom + next.Visual.Height);
        if (bottom < viewport)
            y += viewport - bottom;

        while (y > 0 && page.Lines.Before(line) is { } previous)
            (line, y) = (previous, y - previous.Visual.Height);
        while (y + line.Visual.Height <= 0 && page.Lines.After(line) is { } next)
            (line, y) = (next, y + line.Visual.Height);

        (_offset, _y) = (line.Start, Math.Min(y, 0));
        page.ScrollTo(page.GetVisualTopByDocumentLine(line.Visual.FirstDocumentLine.LineNumber) - _y);
        _scroll = page.VerticalOffset;
    }
}
