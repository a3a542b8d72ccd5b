using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>What a tooltip asks of the positioning engine.</summary>
public sealed record TooltipPosition
{
    /// <summary>Default: <see cref="Placement.Top"/>.</summary>
    public Placement Placement { get; init; } = Placement.Top;

    /// <summary>Default: <see cref="Strategy.Absolute"/>.</summary>
    public Strategy Strategy { get; init; }

    /// <summary>Default: <see cref="AvaloniaPlatform"/>.</summary>
    public IPositioningPlatform Platform { get; init; } = AvaloniaPlatform.Instance;

    /// <summary>Replaces offset, flip, shift and <see cref="TooltipProviderOptions.Middleware"/>. Default: null, which keeps them.</summary>
    public IReadOnlyList<IMiddleware?>? Middleware { get; init; }
}
