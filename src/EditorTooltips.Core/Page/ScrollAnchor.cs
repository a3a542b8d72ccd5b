using Avalonia;
using Avalonia.Controls.Primitives;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>
/// Keeps the text still, or moving by exactly what was scrolled. AvaloniaEdit only guesses the height of a line that it
/// has not built, so a pixel offset alone would jump whenever one above the viewport is built, edited or wrapped anew.
/// </summary>
internal sealed class ScrollAnchor(PageView page)
{
    /// <summary>The room kept between a caret that is scrolled to and the edge.</summary>
    private const double Margin = 16;

    private int _offset;
    private double _y;
    private double _scroll;
    private Target? _target;
    private Target? _shown;

    public void Map(ChangeSet changes)
    {
        _offset = changes.Map(_offset, Bias.Before);
        if (_target is { } target)
            _target = target with { Caret = target.Caret with { Offset = changes.Map(target.Caret.Offset) } };
    }

    public void Show(CaretPosition caret, ScrollAlignment alignment) => _target = new Target(caret, alignment, null);

    /// <summary>Has the row of a position be at a y after the next layout, however the text before it wraps then.</summary>
    public void Hold(CaretPosition caret, double y) => _target ??= new Target(caret, ScrollAlignment.Nearest, y);

    /// <summary>Chooses the scroll offset for the layout that is about to be made.</summary>
    /// <param name="viewport">Its height.</param>
    /// <param name="again">Whether this is another try for the same layout, which has the same target.</param>
    public void Settle(double viewport, bool again = false)
    {
        Target? target = _shown = again ? _shown : _target;
        _target = null;
        if (double.IsInfinity(viewport) || viewport <= 0)
            return;

        double scrolled = page.VerticalOffset - _scroll;
        bool isJump = Math.Abs(scrolled) > 2 * viewport;
        if (isJump && page.VerticalOffset + viewport >= ((ILogicalScrollable)page).Extent.Height - 1)
            Pin(page.Passages.At(page.Document.TextLength), 0, viewport);
        else if (isJump || page.VerticalOffset == 0)
            Pin(page.Passages.Of(page.GetDocumentLineByVisualTop(page.VerticalOffset)), null, viewport);
        else
            Pin(page.Passages.At(_offset), _y - scrolled, viewport);

        if (target is not null)
            Show(target, viewport);
    }

    private void Show(Target target, double viewport)
    {
        (Stop stop, CaretPosition caret) = page.Stops.Nearest(page.Passages.At(target.Caret.Offset), target.Caret);
        Passage passage = stop.Passage;
        Rect row = passage.Layout.CaretRow(caret.Shift(-passage.Start), 0, out _);
        double middle = (viewport - row.Height) / 2;
        double highest = Math.Clamp(middle, 0, Margin);
        double lowest = Math.Max(highest, viewport - highest - row.Height);
        double now = page.TopOf(passage) + row.Top;
        bool isFarAway = now < -viewport || now > 2 * viewport;
        double wanted = target.Y ?? target.Alignment switch
        {
            ScrollAlignment.Top => highest,
            ScrollAlignment.Bottom => lowest,
            ScrollAlignment.Nearest when !isFarAway => Math.Clamp(now, highest, lowest),
            _ => middle,
        };
        if (wanted != now)
            Pin(passage, wanted - row.Top, viewport);
    }

    /// <summary>Scrolls so that a line's top is at a y, or as near as the ends of the document allow. It builds every line that then shows.</summary>
    private void Pin(Passage line, double? at, double viewport)
    {
        double y = at ?? page.TopOf(line);
        while (y > 0 && page.Passages.Before(line) is { } previous)
            (line, y) = (previous, y - previous.Visual.Height);
        y = Math.Min(y, 0);

        (Passage last, double bottom) = (line, y + line.Visual.Height);
        while (bottom < viewport && page.Passages.After(last) is { } next)
            (last, bottom) = (next, bottom + next.Visual.Height);
        if (bottom < viewport)
            y += viewport - bottom;

        while (y > 0 && page.Passages.Before(line) is { } previous)
            (line, y) = (previous, y - previous.Visual.Height);
        while (y + line.Visual.Height <= 0 && page.Passages.After(line) is { } next)
            (line, y) = (next, y + line.Visual.Height);

        (_offset, _y) = (line.Start, Math.Min(y, 0));
        page.ScrollTo(page.GetVisualTopByDocumentLine(line.Visual.FirstDocumentLine.LineNumber) - _y);
        _scroll = page.VerticalOffset;
    }

    private sealed record Target(CaretPosition Caret, ScrollAlignment Alignment, double? Y);
}
