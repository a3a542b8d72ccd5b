namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Makes the plugin of a tooltip. What it shows is the <see cref="PluginSpec"/> that is set under its <see cref="TooltipPlugin.Key"/>.</summary>
public static class TooltipFactory
{
    /// <summary>A plugin that does nothing until it is given a spec.</summary>
    /// <param name="id">Unique within an editor; a repeated one fails the editor's creation.</param>
    public static TooltipPlugin Create(string id) => new(id, new PluginKey(NameOf(id)));

    /// <summary>A plugin whose spec has a <see cref="StateField{T}"/>, which its plugin key reads.</summary>
    /// <inheritdoc cref="Create(string)"/>
    public static TooltipPlugin<TState> Create<TState>(string id) => new(id, new PluginKey<TState>(NameOf(id)));

    private static string NameOf(string id) =>
        string.IsNullOrWhiteSpace(id) ? throw new ArgumentException("A tooltip needs an id that is not empty.", nameof(id)) : $"{id}_TOOLTIP";
}
