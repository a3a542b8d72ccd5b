using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace EditorTooltips;

/// <summary>A value that the application can override with an Avalonia resource of the same key, and its defaults.</summary>
/// <param name="key">The resource key.</param>
/// <param name="light">The default in a light theme.</param>
/// <param name="dark">The default in a dark theme.</param>
public sealed class ThemeResource<T>(string key, T light, T dark)
    where T : notnull
{
    /// <summary>A resource with one default for both themes.</summary>
    public ThemeResource(string key, T value)
        : this(key, value, value)
    {
    }

    /// <summary>The resource key.</summary>
    public string Key { get; } = key;

    /// <summary>The default in a light theme.</summary>
    public T Light { get; } = light;

    /// <summary>The default in a dark theme.</summary>
    public T Dark { get; } = dark;
}

/// <summary>Makes theme resources.</summary>
public static class ThemeResource
{
    /// <summary>A solid brush from two colours such as "#RRGGBB" or "#AARRGGBB". The overriding resource can be a brush or a colour.</summary>
    public static ThemeResource<IBrush> Brush(string key, string light, string dark) =>
        new(key, new ImmutableSolidColorBrush(Color.Parse(light)), new ImmutableSolidColorBrush(Color.Parse(dark)));
}
