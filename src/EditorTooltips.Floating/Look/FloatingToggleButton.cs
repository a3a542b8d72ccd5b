using Avalonia.Controls.Primitives;

namespace EditorTooltips.Floating;

/// <summary>A flat button for a surface that shows on, off or, when <c>IsChecked</c> is null, mixed.</summary>
public class FloatingToggleButton : ToggleButton
{
    /// <summary>A button that is off.</summary>
    public FloatingToggleButton() => DefaultThemes.Use(this, () => FloatingControlThemes.ToggleButton);
}
