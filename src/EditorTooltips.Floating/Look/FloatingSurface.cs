using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Input;
using Avalonia.Media;

namespace EditorTooltips.Floating;

/// <summary>The usual look of a box: rounded, with a hairline border and a soft shadow, from <see cref="FloatingTheme"/>.</summary>
public class FloatingSurface : Border
{
    /// <summary>An empty surface.</summary>
    public FloatingSurface()
    {
        FloatingTheme.Background.Bind(this, BackgroundProperty);
        FloatingTheme.Border.Bind(this, BorderBrushProperty);
        FloatingTheme.BorderThickness.Bind(this, BorderThicknessProperty);
        FloatingTheme.CornerRadius.Bind(this, CornerRadiusProperty);
        FloatingTheme.Shadow.Bind(this, BoxShadowProperty);
        FloatingTheme.Padding.Bind(this, PaddingProperty);

        // A box inherits from its reference, whose bold text or I-beam is not meant for it.
        FloatingTheme.Foreground.Bind(this, TextElement.ForegroundProperty);
        FloatingTheme.FontSize.Bind(this, TextElement.FontSizeProperty);
        SetValue(TextElement.FontWeightProperty, FontWeight.Normal, Avalonia.Data.BindingPriority.Style);
        SetValue(TextElement.FontStyleProperty, FontStyle.Normal, Avalonia.Data.BindingPriority.Style);
        SetValue(CursorProperty, Cursor.Default, Avalonia.Data.BindingPriority.Style);
        FocusAdorner = null;
    }
}
