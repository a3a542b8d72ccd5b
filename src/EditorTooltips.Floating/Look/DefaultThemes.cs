using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Styling;

namespace EditorTooltips.Floating;

/// <summary>
/// Gives controls a <see cref="ControlTheme"/> without a style include. Each is a resource of the application under its
/// control's type, beneath all of the application's own, so that it is replaced or built on like any other.
/// </summary>
public static class DefaultThemes
{
    /// <summary>Call it from the constructor of a <typeparamref name="TControl"/>. A derived class without a theme of its own gets this one.</summary>
    /// <param name="control">The control that is being made.</param>
    /// <param name="makeTheme">Called once for each application.</param>
    public static void Use<TControl>(TControl control, Func<ControlTheme> makeTheme)
        where TControl : StyledElement
    {
        ArgumentNullException.ThrowIfNull(control);
        ArgumentNullException.ThrowIfNull(makeTheme);
        Offer(typeof(TControl), makeTheme);
        control.AttachedToLogicalTree += (_, _) =>
        {
            if (control.Theme is not null || Find(control, control.StyleKey) is not null)
                return;

            // Either the class is a derived one, or the application has replaced its dictionaries since.
            Offer(typeof(TControl), makeTheme);
            control.SetValue(StyledElement.ThemeProperty, Find(control, typeof(TControl)) ?? makeTheme(), BindingPriority.Style);
        };
    }

    private static ControlTheme? Find(StyledElement control, Type key) =>
        control.TryFindResource(key, out object? found) ? found as ControlTheme : null;

    private static void Offer(Type key, Func<ControlTheme> makeTheme)
    {
        if (Application.Current is not { } application)
            return;

        IList<IResourceProvider> dictionaries = application.Resources.MergedDictionaries;
        if (dictionaries.OfType<Provider>().FirstOrDefault() is not { } provider)
            dictionaries.Insert(0, provider = new Provider(application));
        provider.Offer(key, makeTheme);
    }

    private sealed class Provider(Application application) : ResourceProvider
    {
        private readonly Dictionary<Type, Lazy<ControlTheme>> _themes = [];

        public override bool HasResources => true;

        public void Offer(Type key, Func<ControlTheme> makeTheme)
        {
            if (!_themes.ContainsKey(key))
                _themes[key] = new Lazy<ControlTheme>(makeTheme);
        }

        public override bool TryGetResource(object key, ThemeVariant? theme, out object? value)
        {
            value = null;
            if (key is not Type type || !_themes.TryGetValue(type, out Lazy<ControlTheme>? offered))
                return false;

            // An application's dictionaries are asked before its styles, whose themes must still win over these.
            if (!application.Styles.TryGetResource(key, theme, out value))
                value = offered.Value;
            return true;
        }
    }
}
