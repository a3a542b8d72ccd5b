using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Metadata;
using Avalonia.Layout;

namespace EditorTooltips.Floating;

/// <summary>A hairline between groups. It lies across a column of items and stands upright in a row of buttons.</summary>
[PseudoClasses(":vertical")]
public sealed class FloatingSeparator : Border
{
    /// <summary>A line in the theme's border colour.</summary>
    public FloatingSeparator() => DefaultThemes.Use(this, () => FloatingControlThemes.Separator);

    /// <inheritdoc/>
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        PseudoClasses.Set(":vertical", Parent is StackPanel { Orientation: Orientation.Horizontal });
    }
}
