using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Metadata;
using Avalonia.Controls.Shapes;
using Avalonia.Media;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>A tip in the colours of a <see cref="FloatingSurface"/>, for a handle's arrow. Its width is its base, and twice its height.</summary>
[PseudoClasses(":top", ":right", ":bottom", ":left")]
public class FloatingArrow : Control
{
    /// <summary>Defines <see cref="Fill"/>.</summary>
    public static readonly StyledProperty<IBrush?> FillProperty = Shape.FillProperty.AddOwner<FloatingArrow>();

    /// <summary>Defines <see cref="Stroke"/>.</summary>
    public static readonly StyledProperty<IBrush?> StrokeProperty = Shape.StrokeProperty.AddOwner<FloatingArrow>();

    /// <summary>Defines <see cref="Placement"/>.</summary>
    public static readonly DirectProperty<FloatingArrow, Placement> PlacementProperty =
        AvaloniaProperty.RegisterDirect<FloatingArrow, Placement>(nameof(Placement), arrow => arrow.Placement);

    /// <summary>Defines <see cref="Side"/>.</summary>
    public static readonly DirectProperty<FloatingArrow, Side> SideProperty = AvaloniaProperty.RegisterDirect<FloatingArrow, Side>(nameof(Side), arrow => arrow.Side);

    /// <summary>Defines <see cref="Rotation"/>.</summary>
    public static readonly DirectProperty<FloatingArrow, double> RotationProperty =
        AvaloniaProperty.RegisterDirect<FloatingArrow, double>(nameof(Rotation), arrow => arrow.Rotation);

    // The arrow lies over the box's border, so that no line runs across its base.
    private const double Overlap = 1;

    static FloatingArrow() => AffectsRender<FloatingArrow>(FillProperty, StrokeProperty);

    /// <summary>An arrow in the theme's colours and size.</summary>
    public FloatingArrow() => DefaultThemes.Use(this, () => FloatingControlThemes.Arrow);

    /// <summary>The surface's background by default.</summary>
    public IBrush? Fill { get => GetValue(FillProperty); set => SetValue(FillProperty, value); }

    /// <summary>The surface's border by default.</summary>
    public IBrush? Stroke { get => GetValue(StrokeProperty); set => SetValue(StrokeProperty, value); }

    /// <summary>The room to keep from the box's rounded corners; 8 by default.</summary>
    public double CornerPadding { get; set; } = 8;

    /// <summary>The box's final placement.</summary>
    public Placement Placement { get; private set => SetAndRaise(PlacementProperty, ref field, value); }

    /// <summary>The side of the reference that the box is on; also a pseudo-class, such as <c>:top</c>.</summary>
    public Side Side { get; private set => SetAndRaise(SideProperty, ref field, value); }

    /// <summary>Degrees clockwise from pointing down. It has been applied already, so a derived arrow draws itself pointing down.</summary>
    public double Rotation { get; private set => SetAndRaise(RotationProperty, ref field, value); }

    /// <inheritdoc/>
    protected override bool BypassFlowDirectionPolicies => true;

    /// <inheritdoc/>
    public override void Render(DrawingContext context)
    {
        double size = Bounds.Width, middle = size / 2;
        var tip = new PolylineGeometry([new Point(0, middle), new Point(middle, size), new Point(size, middle)], isFilled: true);
        context.DrawGeometry(Fill, null, tip);
        using (context.PushTransform(Matrix.CreateTranslation(0, Overlap / 2)))
        {
            context.DrawLine(new Pen(Stroke, lineCap: PenLineCap.Round), tip.Points[0], tip.Points[1]);
            context.DrawLine(new Pen(Stroke, lineCap: PenLineCap.Round), tip.Points[2], tip.Points[1]);
        }
    }

    internal void Point(in PositionResult position, Size box, double scale)
    {
        Placement = position.Placement;
        Side = Placement.GetSide();
        PseudoClasses.SetSide(Side);

        double half = DesiredSize.Width / 2, x = (position.Data.Arrow?.X ?? 0) * scale, y = (position.Data.Arrow?.Y ?? 0) * scale;
        (Rotation, x, y) = Side switch
        {
            Side.Top => (0, x, box.Height - half - Overlap),
            Side.Right => (90, Overlap - half, y),
            Side.Bottom => (180, x, Overlap - half),
            _ => (270, box.Width - half - Overlap, y),
        };
        RenderTransform = new MatrixTransform(Matrix.CreateRotation(Matrix.ToRadians(Rotation)) * Matrix.CreateTranslation(x, y));
    }

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize) => new(Width, Width);
}
