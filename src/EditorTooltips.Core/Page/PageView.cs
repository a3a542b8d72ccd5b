using System.Reflection;
using Avalonia;
using Avalonia.Controls.Documents;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Media;
using AvaloniaEdit;
using AvaloniaEdit.Document;
using AvaloniaEdit.Rendering;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>AvaloniaEdit's view, showing the editor's state: it builds only the lines in sight, draws them and scrolls.</summary>
internal sealed class PageView : TextView, ILogicalScrollable
{
    private const int ManyEdits = 256;
    private const int DenseSpacing = 256;

    /// <summary>
    /// AvaloniaEdit tells its view of an edit by reflection, for which the runtime compiles a stub. Unless someone holds
    /// the method, each garbage collection drops that stub, and a later key waits for a new one.
    /// </summary>
    private static readonly MethodInfo? EditNotice = typeof(EventHandler<DocumentChangeEventArgs>).GetMethod("Invoke");

    private readonly TextDocument _lines;
    private readonly ViewState _shown;
    private readonly ThemeCache _theme;
    private readonly Func<PageLayers> _makeLayers;
    private readonly ScrollAnchor _anchor;
    private PageLayers? _layers;
    private Size? _available;
    private SourceRange? _unmeasured;
    private bool _measuring;
    private bool _scrolled;

    public PageView(TextDocument document, ViewState shown, PassageDecorator decorator, ThemeCache theme, LivePlugins plugins, TimeProvider time)
    {
        GC.KeepAlive(EditNotice);
        (_lines, _shown, _theme) = (document, shown, theme);
        _anchor = new ScrollAnchor(this);
        _makeLayers = () => new PageLayers(this, shown, theme, plugins, time);
        Geometry = new PageGeometry(this);
        Passages = new Passages(this, shown, decorator, theme, plugins);
        Stops = new CaretStops(Passages.Before, Passages.After);
    }

    /// <summary>Raised at the end of each layout.</summary>
    public event Action? LaidOut;

    /// <summary>Raised when someone needs the page laid out. See <see cref="WaitingPage"/>.</summary>
    public event Action? Wanted;

    /// <summary>Raised when the lines may look different, even if none is built.</summary>
    public event Action? Outdated;

    public Passages Passages { get; }

    public CaretStops Stops { get; }

    public PageGeometry Geometry { get; }

    public WidgetLayer Widgets => OwnLayers.Widgets;

    /// <summary>The lines in sight, as last laid out.</summary>
    public Passage[] Visible => Passages.InSight();

    public Size Viewport => _available is { } size ? new Size(Bounds.Width > 0 ? Bounds.Width : DesiredSize.Width, double.IsInfinity(size.Height) ? DocumentHeight : size.Height) : default;

    public double AvailableHeight => _available?.Height ?? 0;

    /// <summary>Whether the height of each line is found out, and not guessed until it is in sight.</summary>
    public bool KeepsAllHeights
    {
        get;
        set => (field, _unmeasured) = (value, value ? AllText : null);
    }

    /// <summary>As a window on a tall editor, how far the page has scrolled since its frame last placed it.</summary>
    public Matrix PendingMove => Matrix.CreateTranslation(0, KeepsAllHeights ? VerticalOffset - Bounds.Y : 0);

    private static SourceRange AllText => new(0, int.MaxValue);

    public int LineCount => _lines.LineCount;

    public double BodySize => _theme.Body.Size;

    private PageLayers OwnLayers => _layers ?? throw new InvalidOperationException("The page is not set up.");

    Size ILogicalScrollable.PageScrollSize => Viewport;

    /// <summary>Call it before the page joins a window. Most pages of a long list never do, and are spared this.</summary>
    public void SetUp()
    {
        if (_shown.IsClosed)
            return;

        _layers ??= Equip();
        Document = _lines;
    }

    /// <summary>Lets go of every line, until the page is set up again.</summary>
    public void PutAway()
    {
        Passages.Clear();
        Document = null;
        _available = null;

        // The base class and the layers drop what they drew only in a layout.
        Measure(default);
        OwnLayers.FollowLayout();
    }

    /// <summary>The y of a line's top in the viewport.</summary>
    public double TopOf(Passage line) => GetVisualTopByDocumentLine(line.Visual.FirstDocumentLine.LineNumber) - VerticalOffset;

    /// <summary>Lays the page out now if anything changed. False if it has never been shown, and so has no geometry.</summary>
    public bool EnsureLayout()
    {
        Wanted?.Invoke();
        if (_available is not { } size || Document is null)
            return false;
        if (!_measuring && !(IsMeasureValid && VisualLinesValid))
        {
            InvalidateMeasure();
            Measure(size);
        }

        return VisualLinesValid;
    }

    public void Apply(ChangeSet changes, TextSnapshot after)
    {
        // The base class would not notice that text below the viewport makes the page longer.
        InvalidateMeasure();
        _anchor.Map(changes);
        if (KeepsAllHeights)
            MeasureLater(changes);

        // Each edit costs as much as a key. Those of one line go as one, and so do the thousands that renumber a long list.
        (int from, int to) = (changes[0].From, changes[^1].To);
        bool isDense = to - from < (long)changes.Count * DenseSpacing;
        if (isDense && (changes.Count > ManyEdits || (changes.Count > 1 && to <= _lines.GetLineByOffset(from).EndOffset)))
        {
            _lines.Replace(from, to - from, after.GetText(from, after.Length - (_lines.TextLength - to)));
            return;
        }

        using (_lines.RunUpdate())
        {
            for (int index = changes.Count - 1; index >= 0; index--)
                _lines.Replace(changes[index].From, changes[index].To - changes[index].From, changes[index].Text);
        }
    }

    /// <summary>Brings the page up to date with whatever changed, short of the theme.</summary>
    public void Refresh()
    {
        Passages.Revalidate();
        _layers?.FollowState();
        Outdated?.Invoke();
    }

    /// <summary>Call it once the view is closed. The page is blank from then on.</summary>
    public void Close()
    {
        _layers?.FollowState();
        Document = null;
        Outdated?.Invoke();
    }

    /// <summary>Builds every line anew, as after a change of theme or mode.</summary>
    public void Rebuild()
    {
        _unmeasured = KeepsAllHeights ? AllText : null;
        _layers?.FollowTheme();
        Redraw();
        Outdated?.Invoke();
    }

    /// <summary>The stop that holds a caret or is nearest to it, and the caret there. It may be out of sight.</summary>
    public (Stop Stop, CaretPosition Caret) Find(CaretPosition caret) => Stops.Nearest(Passages.At(caret.Offset), caret);

    public void ScrollTo(CaretPosition caret, ScrollAlignment alignment = ScrollAlignment.Nearest)
    {
        _anchor.Show(caret, alignment);
        InvalidateMeasure();
    }

    /// <summary>Before all the text wraps anew: keeps the caret's row in its place if that is in sight, and else the top row.</summary>
    public void HoldPlace(CaretPosition caret)
    {
        if (!EnsureLayout() || VerticalOffset == 0)
            return;

        bool isInSight = Geometry.CaretRow(caret) is { } row && row.Top >= 0 && row.Bottom <= Viewport.Height;
        CaretPosition held = isInSight ? caret : Geometry.CaretAt(default);
        if (Geometry.CaretRow(held) is { } place)
            _anchor.Hold(held, place.Top);
    }

    public void ScrollTo(double y)
    {
        if (Math.Abs(y - VerticalOffset) < 0.01)
            return;

        ((IScrollable)this).Offset = new Vector(0, Math.Max(0, y));
        _scrolled = true;
    }

    /// <summary>Places the column of text in the available width.</summary>
    /// <returns>The width of the page.</returns>
    public double FitColumn(double available)
    {
        Thickness padding = _theme.Get(EditorTheme.PagePadding);
        double widest = _theme.Get(EditorTheme.ColumnWidth);
        double page = double.IsInfinity(available) ? Math.Min(widest, EditorTheme.ColumnWidth.Light) + padding.Left + padding.Right : available;
        double room = Math.Max(1, page - padding.Left - padding.Right);
        double width = Math.Min(room, widest);
        var column = new Rect(padding.Left + Math.Floor((room - width) / 2), 0, width, 0);
        if (column != Passages.Column)
        {
            Passages.Column = column;
            Rebuild();
        }

        return page;
    }

    // The base class has this drawn again at each layout, so all that is drawn is in the layers.
    public override void Render(DrawingContext drawingContext)
    {
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        if (Document is null)
            return base.MeasureOverride(availableSize);

        _available = availableSize;
        _measuring = true;
        try
        {
            double width = FitColumn(availableSize.Width);
            Options.LineHeightFactor = _theme.Get(EditorTheme.FontSize);
            Widgets.DropResized();
            MeasureOutOfSight();
            Size size = MeasureInSight(availableSize);
            Passages.Forget();
            Widgets.DropUnused();
            if (_scrolled)
                ((ILogicalScrollable)this).RaiseScrollInvalidated(EventArgs.Empty);
            _scrolled = false;
            OwnLayers.FollowLayout();
            return size.WithWidth(width);
        }
        finally
        {
            _measuring = false;
        }
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        Size size = base.ArrangeOverride(finalSize);
        LaidOut?.Invoke();
        return size;
    }

    // The base class would reset the cursor and look for elements of its own.
    protected override void OnPointerMoved(PointerEventArgs e)
    {
    }

    private PageLayers Equip()
    {
        Options = new TextEditorOptions
        {
            EnableHyperlinks = false,
            EnableEmailHyperlinks = false,
            ShowBoxForControlCharacters = false,
            AllowScrollBelowDocument = false,
        };

        // No line is lower than the base class's own text. With that next to nothing, LineHeightFactor is the least height in pixels.
        TextElement.SetFontSize(this, 0.01);
        FlowDirection = FlowDirection.LeftToRight;
        ((ILogicalScrollable)this).CanHorizontallyScroll = false;
        ElementGenerators.Add(Passages);
        LineTransformers.Add(Passages);
        PageLayers layers = _makeLayers();
        LogicalChildren.AddRange(layers.Logical);
        return layers;
    }

    private void MeasureLater(ChangeSet changes)
    {
        SourceRange earlier = _unmeasured ?? new SourceRange(changes[0].From, changes[0].From);
        int end = Math.Min(_lines.TextLength, Math.Max(earlier.To, changes[^1].To));
        _unmeasured = new SourceRange(Math.Min(earlier.From, changes[0].From), changes.Map(end, Bias.After));
    }

    private void MeasureOutOfSight()
    {
        if (_unmeasured is { } range)
            Passages.MeasureAll(range with { From = Math.Min(range.From, _lines.TextLength) });
        _unmeasured = null;
    }

    /// <summary>Only when the page has settled is it known which part of a very long passage is in sight.</summary>
    private Size MeasureInSight(Size available)
    {
        const int mostRounds = 3;
        _anchor.Settle(available.Height);
        for (int round = 0; round < mostRounds && Passages.DropOutdated(); round++)
            _anchor.Settle(available.Height, again: true);
        double settled = VerticalOffset;
        Size size = base.MeasureOverride(available);

        // A scroll viewer that hears of a shorter page first fits its old offset into that, and hands it back.
        if (VerticalOffset > settled)
            ScrollTo(settled);
        return size;
    }
}
