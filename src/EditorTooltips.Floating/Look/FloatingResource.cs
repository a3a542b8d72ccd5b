using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Styling;

namespace EditorTooltips.Floating;

/// <summary>A theme resource with defaults of its own, so that it needs no set-up. Define its key in any resources to replace them.</summary>
public sealed class FloatingResource<T>(string key, T light, T dark)
    where T : notnull
{
    /// <summary>A resource that is the same in light and dark.</summary>
    public FloatingResource(string key, T value)
        : this(key, value, value)
    {
    }

    /// <summary>The key to define.</summary>
    public string Key => key;

    /// <summary>The value for a control, in its present theme.</summary>
    public T Resolve(Control control) => OrDefault(control.TryFindResource(key, control.ActualThemeVariant, out object? found) ? found : null, control);

    /// <summary>Keeps a property at the resource's value as themes change. A local value or a style still wins.</summary>
    public IDisposable Bind(Control control, AvaloniaProperty property) =>
        control.Bind(property, control.GetResourceObservable(key, found => OrDefault(found, control)), BindingPriority.Style);

    private T OrDefault(object? found, Control control) => found is T value ? value : IsDark(control.ActualThemeVariant) ? dark : light;

    private static bool IsDark(ThemeVariant? variant) => variant is not null && (variant == ThemeVariant.Dark || IsDark(variant.InheritVariant));
}
