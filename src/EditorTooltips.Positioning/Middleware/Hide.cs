namespace EditorTooltips.Positioning;

/// <summary>Which loss to look for. Add the middleware twice for both.</summary>
public sealed record HideOptions : OverflowOptions
{
    /// <summary><see cref="HideStrategy.ReferenceHidden"/> by default.</summary>
    public HideStrategy Strategy { get; init; }
}

/// <summary>A reason to hide a box.</summary>
public enum HideStrategy
{
    /// <summary>The reference is wholly clipped.</summary>
    ReferenceHidden,

    /// <summary>The box is wholly outside what clips the reference.</summary>
    Escaped,
}

/// <summary>How far an element is beyond each limit with its whole length; negative while some of it is inside.</summary>
public readonly record struct HideData(Insets Offsets)
{
    /// <summary>Whether it is beyond any limit. Touching one from outside counts.</summary>
    public bool IsHidden => Offsets.Top >= 0 || Offsets.Right >= 0 || Offsets.Bottom >= 0 || Offsets.Left >= 0;
}

internal static class HideStep
{
    public static void Apply(MiddlewareState state, HideOptions options)
    {
        if (options.Strategy == HideStrategy.Escaped)
        {
            Insets overflow = state.MeasureOverflow(options, options.ElementContext, altBoundary: true);
            state.Reports.Escaped = Beyond(overflow, state.Floating.Width, state.Floating.Height);
        }
        else
        {
            Insets overflow = state.MeasureOverflow(options, ElementContext.Reference, options.AltBoundary);
            state.Reports.ReferenceHidden = Beyond(overflow, state.Reference.Width, state.Reference.Height);
        }
    }

    private static HideData Beyond(Insets overflow, double width, double height) =>
        new(new Insets(overflow.Top - height, overflow.Right - width, overflow.Bottom - height, overflow.Left - width));
}
