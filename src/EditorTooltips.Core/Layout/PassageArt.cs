using Avalonia;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>A rounded fill under the text and the selection.</summary>
internal readonly record struct Fill(RoundedRect Shape, IBrush? Brush, IPen? Pen);

/// <summary>Draws a measured passage: its fills, ornaments, text and wavy underlines.</summary>
internal sealed class PassageArt
{
    /// <summary>How far a span's background reaches beyond its text.</summary>
    private static readonly Thickness SpanInset = new(2.5, 1.5);

    /// <summary>Neighbouring backgrounds overlap by this much, or a seam would show at some scales.</summary>
    private static readonly Thickness Overlap = new(0, 0, 0, 0.75);

    private readonly List<(Ornament Ornament, OrnamentArea Area, bool Scrolls)> _ornaments = [];
    private readonly List<(Geometry Shape, IPen Pen)> _waves = [];
    private readonly List<Fill> _fills = [];
    private readonly PassageLayout _layout;
    private readonly ThemeCache _theme;
    private readonly LivePlugins _plugins;

    public PassageArt(PassageLayout layout, ThemeCache theme, LivePlugins plugins)
    {
        (_layout, _theme, _plugins) = (layout, theme, plugins);
        foreach (Layer layer in layout.Plan.Layers)
            AddLayer(layer);
        foreach (RangeStyle span in layout.Plan.Styles)
            AddSpan(span);
    }

    public IReadOnlyList<Fill> Fills => _fills;

    /// <summary>What a passage that scrolls sideways is cut to.</summary>
    public Rect? Clip => _layout.Plan.SidewaysScroll is null ? null : _layout.Body;

    public Ornament? PressableAt(Point point) =>
        _ornaments.Find(placed => placed.Ornament.IsPressable && placed.Area.FirstRow.Contains(point)).Ornament;

    public void Draw(DrawingContext context)
    {
        DrawOrnaments(context, scrolling: false);
        foreach (CellLayout gap in _layout.Stops.Where(cell => cell.Place.IsGap))
            gap.Draw(context);

        using DrawingContext.PushedState? clip = Clip is { } body ? context.PushClip(body) : null;
        DrawOrnaments(context, scrolling: true);
        foreach (CellLayout cell in _layout.Cells)
            cell.Draw(context);
        foreach ((Geometry shape, IPen pen) in _waves)
            context.DrawGeometry(null, pen, shape);
    }

    private static StreamGeometry Wave(double left, double right, double y)
    {
        const double step = 2.5;
        const double swing = 2.4;
        var wave = new StreamGeometry();
        using StreamGeometryContext path = wave.Open();
        path.BeginFigure(new Point(left, y), isFilled: false);
        for (int crest = 0; left + ((crest + 1) * step) <= right + 1; crest++)
        {
            double x = left + (crest * step);
            path.QuadraticBezierTo(new Point(x + (step / 2), crest % 2 == 0 ? y + swing : y - swing), new Point(x + step, y));
        }

        path.EndFigure(isClosed: false);
        return wave;
    }

    private void DrawOrnaments(DrawingContext context, bool scrolling)
    {
        foreach ((Ornament ornament, OrnamentArea area, _) in _ornaments.Where(placed => placed.Scrolls == scrolling))
        {
            try
            {
                ornament.Draw(context, area);
            }
            catch (Exception error)
            {
                _plugins.Failures.ReportLater(ornament.GetType().Name, "drawing", error);
            }
        }
    }

    private void AddLayer(Layer layer)
    {
        var bounds = new Rect(_layout.Mirror(layer.X, layer.Width), _layout.Body.Top, layer.Width, _layout.Body.Height);
        switch (layer.What)
        {
            case Backdrop { Background: var background }:
                _fills.Add(new Fill(new RoundedRect(bounds.Inflate(Overlap), background.CornerRadius), _theme.Get(background.Brush), null));
                break;
            case Indentation { Ornament: { } ornament }:
                AddOrnament(ornament, bounds, scrolls: false);
                break;
            case Drawing drawing:
                AddOrnament(drawing.Ornament, bounds.WithX(bounds.X - (_layout.Plan.SidewaysScroll ?? 0)), scrolls: true);
                break;
        }
    }

    private void AddOrnament(Ornament ornament, Rect bounds, bool scrolls)
    {
        Row first = _layout.Cells[^1].FirstRow;
        Rect firstRow = bounds.WithY(first.Top).WithHeight(first.Height);
        _ornaments.Add((ornament, _plugins.AreaFor(bounds, firstRow, first.Baseline, _layout.Plan.IsRightToLeft), scrolls));
    }

    private void AddSpan(RangeStyle span)
    {
        TextStyle style = span.Style;
        bool isBoxed = style.Background is not null || style.Border is not null;
        bool isWavy = style.UnderlineStyle == UnderlineStyle.Wavy;
        if (!isBoxed && !isWavy)
            return;

        foreach ((Rect letters, ResolvedStyle font) in LettersOf(span))
        {
            if (isBoxed)
                AddBox(letters.Inflate(SpanInset), style);
            if (isWavy)
                AddWave(letters, font, style);
        }
    }

    private void AddBox(Rect bounds, TextStyle style)
    {
        IBrush? brush = style.Background is { } background ? _theme.Get(background) : null;
        IPen? pen = style.Border is { } border ? new Pen(_theme.Get(border)) : null;
        _fills.Add(new Fill(new RoundedRect(bounds, _theme.Get(EditorTheme.SpanCornerRadius)), brush, pen));
    }

    private void AddWave(Rect letters, ResolvedStyle font, TextStyle style)
    {
        IBrush? brush = style.UnderlineBrush is { } own ? _theme.Get(own) : font.Properties.ForegroundBrush;
        _waves.Add((Wave(letters.Left, letters.Right, letters.Bottom - 0.5), new Pen(brush, 1.1)));
    }

    /// <summary>The boxes of a range, as tall as its letters and not as its rows.</summary>
    private IEnumerable<(Rect Letters, ResolvedStyle Font)> LettersOf(RangeStyle span)
    {
        foreach (CellLayout cell in _layout.Cells)
        {
            (int start, int end) = (cell.Text.IndexOf(span.From), cell.Text.IndexOf(span.To));
            foreach (Row row in cell.RowsOf(span.From, span.To, cell.Drawn.Top, cell.Drawn.Bottom))
            {
                ResolvedStyle font = cell.Text.StyleAt(start);
                foreach (Rect box in cell.Boxes(row, start, end))
                    yield return (new Rect(box.X, row.Baseline - font.Ascent, box.Width, font.Ascent + font.Descent), font);
            }
        }
    }
}
