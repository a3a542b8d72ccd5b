using System.Globalization;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;
using Avalonia.Styling;

namespace EditorTooltips;

/// <summary>Theme resources and text styles as they resolve for one control, remembered until its theme changes.</summary>
internal sealed class ThemeCache(Control owner)
{
    private readonly Dictionary<object, object> _values = [];
    private ResolvedStyle? _body;

    public ResolvedStyle Body => _body ??= new ResolvedStyle(this, new TextStyle(), owner.GetValue(TextBlock.FontFamilyProperty), Get(EditorTheme.FontSize));

    public T Get<T>(ThemeResource<T> resource)
        where T : notnull
    {
        if (!_values.TryGetValue(resource, out object? value))
            _values[resource] = value = Find(resource);
        return (T)value;
    }

    /// <summary>Text in the body's style, with another over it.</summary>
    public FormattedText Format(string text, TextStyle? style)
    {
        TextRunProperties font = (style is null ? Body : Body.With(style)).Properties;
        return new FormattedText(
            text, CultureInfo.CurrentCulture, FlowDirection.LeftToRight, font.Typeface, font.FontRenderingEmSize, font.ForegroundBrush);
    }

    public void Clear()
    {
        _values.Clear();
        _body = null;
    }

    private static bool IsDark(ThemeVariant? variant) => variant is not null && (variant == ThemeVariant.Dark || IsDark(variant.InheritVariant));

    private T Find<T>(ThemeResource<T> resource)
        where T : notnull
    {
        owner.TryFindResource(resource.Key, owner.ActualThemeVariant, out object? found);
        found = found switch
        {
            Color color when typeof(T) == typeof(IBrush) => new SolidColorBrush(color),
            int number when typeof(T) == typeof(double) => (double)number,
            _ => found,
        };
        return found is T value ? value : IsDark(owner.ActualThemeVariant) ? resource.Dark : resource.Light;
    }
}
