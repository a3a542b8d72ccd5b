using Avalonia;
using Avalonia.Controls;
using Avalonia.Metadata;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>The half of a <see cref="FloatingHandle"/> that says what floats and where. A change positions a shown box at once.</summary>
public abstract class FloatingLayout : AvaloniaObject
{
    /// <summary>Defines <see cref="Content"/>.</summary>
    public static readonly StyledProperty<Control?> ContentProperty = AvaloniaProperty.Register<FloatingLayout, Control?>(nameof(Content));

    /// <summary>Defines <see cref="Root"/>.</summary>
    public static readonly StyledProperty<Panel?> RootProperty = AvaloniaProperty.Register<FloatingLayout, Panel?>(nameof(Root));

    /// <summary>Defines <see cref="Arrow"/>.</summary>
    public static readonly StyledProperty<FloatingArrow?> ArrowProperty = AvaloniaProperty.Register<FloatingLayout, FloatingArrow?>(nameof(Arrow));

    /// <summary>Defines <see cref="Placement"/>.</summary>
    public static readonly StyledProperty<Placement> PlacementProperty = AvaloniaProperty.Register<FloatingLayout, Placement>(nameof(Placement), Placement.Bottom);

    /// <summary>Defines <see cref="Strategy"/>.</summary>
    public static readonly StyledProperty<Strategy> StrategyProperty = AvaloniaProperty.Register<FloatingLayout, Strategy>(nameof(Strategy));

    /// <summary>Defines <see cref="Offset"/>.</summary>
    public static readonly StyledProperty<double> OffsetProperty = AvaloniaProperty.Register<FloatingLayout, double>(nameof(Offset));

    /// <summary>Defines <see cref="Flip"/>.</summary>
    public static readonly StyledProperty<bool> FlipProperty = AvaloniaProperty.Register<FloatingLayout, bool>(nameof(Flip));

    /// <summary>Defines <see cref="Shift"/>.</summary>
    public static readonly StyledProperty<bool> ShiftProperty = AvaloniaProperty.Register<FloatingLayout, bool>(nameof(Shift));

    /// <summary>Defines <see cref="EdgePadding"/>.</summary>
    public static readonly StyledProperty<double> EdgePaddingProperty = AvaloniaProperty.Register<FloatingLayout, double>(nameof(EdgePadding));

    /// <summary>Defines <see cref="Middleware"/>.</summary>
    public static readonly StyledProperty<IReadOnlyList<IMiddleware?>> MiddlewareProperty =
        AvaloniaProperty.Register<FloatingLayout, IReadOnlyList<IMiddleware?>>(nameof(Middleware), []);

    /// <summary>Defines <see cref="Platform"/>.</summary>
    public static readonly StyledProperty<IPositioningPlatform> PlatformProperty =
        AvaloniaProperty.Register<FloatingLayout, IPositioningPlatform>(nameof(Platform), AvaloniaPlatform.Instance);

    /// <summary>Defines <see cref="MovesContent"/>.</summary>
    public static readonly StyledProperty<bool> MovesContentProperty = AvaloniaProperty.Register<FloatingLayout, bool>(nameof(MovesContent), true);

    private Positioner? _positioner;
    private PositionOptions? _options;

    private protected FloatingLayout()
    {
    }

    /// <summary>
    /// The box. One with no parent is shown in <see cref="Root"/>; one that has a parent stays there, and the handle takes
    /// over its visibility and render transform. It gets the pseudo-class of its side, such as <c>:top</c>.
    /// </summary>
    [Content]
    public Control? Content { get => GetValue(ContentProperty); set => SetValue(ContentProperty, value); }

    /// <summary>The panel to float in, and so to be clipped by; the window's overlay by default.</summary>
    [ResolveByName]
    public Panel? Root { get => GetValue(RootProperty); set => SetValue(RootProperty, value); }

    /// <summary>Drawn on the edge of a box that has no parent of its own, pointing at the reference. None by default.</summary>
    public FloatingArrow? Arrow { get => GetValue(ArrowProperty); set => SetValue(ArrowProperty, value); }

    /// <summary>The placement to try first; bottom by default.</summary>
    public Placement Placement { get => GetValue(PlacementProperty); set => SetValue(PlacementProperty, value); }

    /// <summary>Whose coordinates the position is in; the parent's by default.</summary>
    public Strategy Strategy { get => GetValue(StrategyProperty); set => SetValue(StrategyProperty, value); }

    /// <summary>The gap to the reference; 0 by default.</summary>
    public double Offset { get => GetValue(OffsetProperty); set => SetValue(OffsetProperty, value); }

    /// <summary>Adds the flip middleware. Off by default.</summary>
    public bool Flip { get => GetValue(FlipProperty); set => SetValue(FlipProperty, value); }

    /// <summary>Adds the shift middleware. Off by default.</summary>
    public bool Shift { get => GetValue(ShiftProperty); set => SetValue(ShiftProperty, value); }

    /// <summary>The room that <see cref="Flip"/> and <see cref="Shift"/> keep from the edges; 0 by default.</summary>
    public double EdgePadding { get => GetValue(EdgePaddingProperty); set => SetValue(EdgePaddingProperty, value); }

    /// <summary>Runs after offset, flip and shift, and before the arrow. While a hide step says so, the box is not drawn.</summary>
    public IReadOnlyList<IMiddleware?> Middleware { get => GetValue(MiddlewareProperty); set => SetValue(MiddlewareProperty, value); }

    /// <summary>What measures the elements; <see cref="AvaloniaPlatform"/> by default.</summary>
    public IPositioningPlatform Platform { get => GetValue(PlatformProperty); set => SetValue(PlatformProperty, value); }

    /// <summary>On by default. Off, positions are still computed and reported, but the box stays where it is.</summary>
    public bool MovesContent { get => GetValue(MovesContentProperty); set => SetValue(MovesContentProperty, value); }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == PlatformProperty)
            _positioner = null;
        else if (change.Property.OwnerType == typeof(FloatingLayout) && change.Property != MovesContentProperty)
            _options = null;
    }

    private protected PositionResult Compute(object anchor, Control content)
    {
        _positioner ??= new Positioner(Platform);
        _options ??= new PositionOptions
        {
            Placement = Placement,
            Strategy = Strategy,
            Middleware =
            [
                Offset == 0 ? null : Positioning.Middleware.Offset(Offset),
                Flip ? Positioning.Middleware.Flip(new() { Padding = EdgePadding }) : null,
                Shift ? Positioning.Middleware.Shift(new() { Padding = EdgePadding }) : null,
                .. Middleware,
                Arrow is { } arrow ? Positioning.Middleware.Arrow(_ => new() { Element = arrow, Padding = arrow.CornerPadding }) : null,
            ],
        };
        return _positioner.Compute(anchor, content, _options);
    }
}
