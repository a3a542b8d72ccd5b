using Avalonia;

namespace EditorTooltips.Floating;

/// <summary>Where delays and transitions get their time. Set it on a window to give everything in it a fake clock.</summary>
public static class FloatingClock
{
    /// <summary>Inherited; the system's clock by default.</summary>
    public static readonly AttachedProperty<TimeProvider> TimeProviderProperty =
        AvaloniaProperty.RegisterAttached<StyledElement, TimeProvider>("TimeProvider", typeof(FloatingClock), TimeProvider.System, inherits: true);

    /// <summary>Reads <see cref="TimeProviderProperty"/>.</summary>
    public static TimeProvider GetTimeProvider(StyledElement element) => element.GetValue(TimeProviderProperty);

    /// <summary>Sets <see cref="TimeProviderProperty"/>.</summary>
    public static void SetTimeProvider(StyledElement element, TimeProvider value) => element.SetValue(TimeProviderProperty, value);
}
