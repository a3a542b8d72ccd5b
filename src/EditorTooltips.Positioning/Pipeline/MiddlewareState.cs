namespace EditorTooltips.Positioning;

/// <summary>A computation under way, as a middleware sees and changes it. It is valid only during the call.</summary>
public sealed class MiddlewareState
{
    internal MiddlewareData Reports;
    internal FlipMemory FlipMemory;
    internal AutoPlacementMemory AutoPlacementMemory;

    private PositionSubject _subject;
    private double _x;
    private double _y;
    private RestartKind _restart;
    private Placement _nextPlacement;
    private Box? _nextReference;

    internal MiddlewareState(IPositioningPlatform platform) => Platform = platform;

    private enum RestartKind
    {
        None,
        InPlace,
        AtPlacement,
        Remeasured,
    }

    /// <summary>The box's left edge. Set it to move the box.</summary>
    public double X { get => _x; set => _x = Require.Finite(value, "position", nameof(X)); }

    /// <summary>The box's top edge. Set it to move the box.</summary>
    public double Y { get => _y; set => _y = Require.Finite(value, "position", nameof(Y)); }

    /// <summary>The placement being tried.</summary>
    public Placement Placement { get; private set; }

    /// <summary>The placement that was asked for.</summary>
    public Placement InitialPlacement { get; private set; }

    /// <summary>The anchor in use, which after inline is only a part of the reference.</summary>
    public Box Reference { get; private set; }

    /// <summary>The box's size when it was last measured.</summary>
    public Dimensions Floating { get; private set; }

    /// <summary>Whether start means right.</summary>
    public bool IsRightToLeft { get; private set; }

    /// <summary>The elements and the strategy, as the platform wants them.</summary>
    public ref readonly PositionSubject Subject => ref _subject;

    /// <summary>What measures the elements.</summary>
    public IPositioningPlatform Platform { get; }

    /// <summary>What has been reported so far, before restarts too.</summary>
    public ref readonly MiddlewareData Data => ref Reports;

    internal bool IsMirrored => IsRightToLeft && Placement.EdgeAxis() == Axis.X;

    /// <summary>The side along the edge that the box grows towards, and so the one that overflows first.</summary>
    internal Side LeadSide
    {
        get
        {
            Axis edge = Placement.EdgeAxis();
            bool high = Placement.IsAligned() && (Placement.GetAlignment() == Alignment.Start) != IsMirrored;
            return high != (Reference.Length(edge) > Floating.Length(edge)) ? edge.HighSide() : edge.LowSide();
        }
    }

    internal double this[Axis axis]
    {
        get => axis == Axis.X ? _x : _y;
        set => (axis == Axis.X ? ref _x : ref _y) = value;
    }

    /// <summary>How far an element passes its limits on each side. Zero or less means that it fits.</summary>
    public Insets DetectOverflow(OverflowOptions? options = null)
    {
        options ??= OverflowOptions.Default;
        return MeasureOverflow(options, options.ElementContext, options.AltBoundary);
    }

    /// <summary>Adds to <see cref="Data"/>, for later steps, for this one after a restart, and for the caller.</summary>
    public void Report<T>(MiddlewareKey<T> key, T value)
    {
        ArgumentNullException.ThrowIfNull(key);
        Reports.Add(key, value);
    }

    /// <summary>After this step, runs all steps again from where the box now is. Only 50 restarts are granted.</summary>
    public void Restart() => _restart = RestartKind.InPlace;

    /// <summary>After this step, runs all steps again from the base position of a placement.</summary>
    public void Restart(Placement placement) => (_restart, _nextPlacement) = (RestartKind.AtPlacement, Require.Known(placement));

    /// <summary>After this step, measures again and starts over, at the given anchor or else the whole reference.</summary>
    public void Remeasure(Box? reference = null) => (_restart, _nextReference) = (RestartKind.Remeasured, reference);

    internal Insets MeasureOverflow(OverflowOptions options, ElementContext element, bool altBoundary)
    {
        bool ofBox = element == ElementContext.Floating;
        ElementContext clipped = ofBox != altBoundary ? ElementContext.Floating : ElementContext.Reference;
        Box limits = Require.Finite(Platform.GetClippingRect(_subject, clipped, options.Boundary, options.RootBoundary), "clippingRect");
        Box box = ofBox ? new Box(_x, _y, Floating.Width, Floating.Height) : Reference;
        Insets padding = options.Padding;
        return new Insets(
            Top: limits.Y - box.Y + padding.Top,
            Right: box.Right - limits.Right + padding.Right,
            Bottom: box.Bottom - limits.Bottom + padding.Bottom,
            Left: limits.X - box.X + padding.Left);
    }

    internal Dimensions MeasureFloating() => Require.Valid(Platform.GetDimensions(_subject, _subject.Floating), "floating");

    internal void Begin(in PositionSubject subject, Placement placement)
    {
        _subject = subject;
        InitialPlacement = Placement = placement;
        IsRightToLeft = Platform.IsRightToLeft(subject);
        Measure(null);
        MoveToBase();
    }

    internal bool TakeRestart(bool granted)
    {
        RestartKind restart = _restart;
        _restart = RestartKind.None;
        if (restart == RestartKind.None || !granted)
            return false;

        if (restart == RestartKind.AtPlacement)
            Placement = _nextPlacement;
        if (restart == RestartKind.Remeasured)
            Measure(_nextReference);
        if (restart != RestartKind.InPlace)
            MoveToBase();
        return true;
    }

    internal void End()
    {
        _subject = default;
        Reports = default;
        FlipMemory = default;
        AutoPlacementMemory = default;
    }

    private void Measure(Box? reference)
    {
        Reference = Require.Valid(reference ?? Platform.GetReferenceRect(_subject), nameof(reference));
        Floating = MeasureFloating();
    }

    private void MoveToBase()
    {
        Axis away = Placement.AwayAxis(), edge = Placement.EdgeAxis();
        this[away] = Reference.Start(away) + (Placement.GetSide().IsLow() ? -Floating.Length(away) : Reference.Length(away));

        double slack = Reference.Length(edge) - Floating.Length(edge);
        Alignment alignment = IsMirrored ? Placement.GetAlignment().Opposite() : Placement.GetAlignment();
        this[edge] = Reference.Start(edge) + alignment switch
        {
            Alignment.Start => 0,
            Alignment.End => slack,
            _ => slack / 2,
        };
    }
}
