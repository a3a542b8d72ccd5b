using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;

namespace EditorTooltips.Floating;

/// <summary>A hairline between groups. It lies across a column of items and stands upright in a row of buttons.</summary>
public sealed class FloatingSeparator : Border
{
    /// <summary>A line in the theme's border colour.</summary>
    public FloatingSeparator()
    {
        FloatingTheme.Border.Bind(this, BackgroundProperty);
        (MinWidth, MinHeight) = (1, 1);
    }

    /// <inheritdoc/>
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        double gap = FloatingTheme.Padding.Resolve(this).Left;
        SetCurrentValue(MarginProperty, Parent is StackPanel { Orientation: Orientation.Horizontal } ? new Thickness(gap, gap * 1.5) : new Thickness(0, gap));
    }
}
