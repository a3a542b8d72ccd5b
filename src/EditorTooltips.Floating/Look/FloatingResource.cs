using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Data.Converters;
using Avalonia.Markup.Xaml.MarkupExtensions;
using Avalonia.Markup.Xaml.MarkupExtensions.CompiledBindings;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using Avalonia.Styling;

namespace EditorTooltips.Floating;

/// <summary>A theme resource with defaults of its own, so that it needs no set-up. Define its key in any resources to replace them.</summary>
/// <remarks>A colour can stand for a brush, and an integer for a number. A value of another type is ignored.</remarks>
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

    /// <summary>The default in a light theme.</summary>
    public T Light => light;

    /// <summary>The default in a dark theme.</summary>
    public T Dark => dark;

    /// <summary>The value for a control, in its present theme.</summary>
    public T Resolve(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        control.TryFindResource(key, control.ActualThemeVariant, out object? found);
        return OrDefault(found, control.ActualThemeVariant);
    }

    /// <summary>Keeps a property at the resource's value as themes change. A local value or a style still wins.</summary>
    public IDisposable Bind(Control control, AvaloniaProperty property) =>
        control.Bind(property, control.GetResourceObservable(key, found => OrDefault(found, control.ActualThemeVariant)), BindingPriority.Style);

    /// <summary>The same for a setter of a style or a control theme.</summary>
    public BindingBase ToBinding() => new MultiBinding
    {
        Bindings = { new DynamicResourceExtension(key), OwnThemeVariant() },
        Converter = new FuncMultiValueConverter<object?, object>(values => OrDefault(values[0], values[1] as ThemeVariant)),
    };

    private static CompiledBinding OwnThemeVariant() => new(new CompiledBindingPathBuilder()
        .Self()
        .Property(ThemeVariantScope.ActualThemeVariantProperty, PropertyInfoAccessorFactory.CreateAvaloniaPropertyAccessor)
        .Build());

    private T OrDefault(object? found, ThemeVariant? variant)
    {
        object? converted = found switch
        {
            Color color when typeof(T) == typeof(IBrush) => new ImmutableSolidColorBrush(color),
            int number when typeof(T) == typeof(double) => (double)number,
            _ => found,
        };
        return converted is T value ? value : IsDark(variant) ? dark : light;
    }

    private static bool IsDark(ThemeVariant? variant) => variant is not null && (variant == ThemeVariant.Dark || IsDark(variant.InheritVariant));
}
