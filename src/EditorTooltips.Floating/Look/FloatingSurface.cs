using Avalonia.Controls;

namespace EditorTooltips.Floating;

/// <summary>The usual look of a box: rounded, with a hairline border and a soft shadow, from <see cref="FloatingTheme"/>.</summary>
public class FloatingSurface : Border
{
    /// <summary>An empty surface.</summary>
    public FloatingSurface() => DefaultThemes.Use(this, () => FloatingControlThemes.Surface);
}
