using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace EditorTooltips.Floating;

/// <summary>A line icon in the colour of the text around it.</summary>
public sealed class FloatingIcon : Control
{
    /// <summary>Defines <see cref="Data"/>.</summary>
    public static readonly StyledProperty<Geometry?> DataProperty = AvaloniaProperty.Register<FloatingIcon, Geometry?>(nameof(Data));

    private const double GridSize = 24;
    private const double StrokeWidth = 1.9;

    static FloatingIcon() => AffectsRender<FloatingIcon>(DataProperty, TextElement.ForegroundProperty);

    /// <summary>An icon of the theme's size that draws nothing yet.</summary>
    public FloatingIcon() => DefaultThemes.Use(this, () => FloatingControlThemes.Icon);

    /// <summary>An icon from path markup, as for <see cref="Data"/>.</summary>
    public FloatingIcon(string pathData)
        : this() => Data = Geometry.Parse(pathData);

    /// <summary>Lines on a grid of 24 by 24. They are stroked with round ends, not filled.</summary>
    public Geometry? Data { get => GetValue(DataProperty); set => SetValue(DataProperty, value); }

    /// <inheritdoc/>
    protected override bool BypassFlowDirectionPolicies => true;

    /// <inheritdoc/>
    public override void Render(DrawingContext context)
    {
        if (Data is not { } data)
            return;

        using (context.PushTransform(Matrix.CreateScale(Bounds.Width / GridSize, Bounds.Height / GridSize)))
            context.DrawGeometry(null, PenOf(TextElement.GetForeground(this)), data);
    }

    /// <summary>A pen that can change is a resource of the compositor, which costs far more. Only a brush that can change needs one.</summary>
    private static IPen PenOf(IBrush? brush) => brush is IImmutableBrush constant
        ? new ImmutablePen(constant, StrokeWidth, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round)
        : new Pen(brush, StrokeWidth, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round);
}
