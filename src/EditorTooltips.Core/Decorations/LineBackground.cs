using Avalonia;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>A fill behind a line, from its indent so far to the column's right edge. Those of neighbouring lines join without a seam.</summary>
/// <param name="Brush">Best opaque, since neighbours overlap slightly.</param>
public sealed record LineBackground(ThemeResource<IBrush> Brush)
{
    /// <summary>Round the top corners on a block's first line and the bottom ones on its last. Default: square.</summary>
    public CornerRadius CornerRadius { get; init; }

    /// <summary>How far the text keeps from its left and right edges. Default: 0.</summary>
    public double Padding { get; init; }
}
