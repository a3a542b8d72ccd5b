using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;

namespace EditorTooltips;

/// <summary>Reads a theme resource for any control, such as a widget or a tooltip's content.</summary>
public static class ThemeResourceExtensions
{
    /// <summary>The value for a control, in its present theme.</summary>
    public static T Resolve<T>(this ThemeResource<T> resource, Control control)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(resource);
        ArgumentNullException.ThrowIfNull(control);
        return new ThemeCache(control).Get(resource);
    }

    /// <summary>Keeps a property at the resource's value as themes change. A local value or a style still wins.</summary>
    public static IDisposable Bind<T>(this ThemeResource<T> resource, Control control, AvaloniaProperty property)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(resource);
        ArgumentNullException.ThrowIfNull(control);
        return control.Bind(property, control.GetResourceObservable(resource.Key, _ => resource.Resolve(control)), BindingPriority.Style);
    }
}
