using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>One tooltip, made by <see cref="TooltipFactory"/>. It holds no state, so it can serve any number of editors.</summary>
public class TooltipPlugin : IEditorPlugin
{
    internal TooltipPlugin(string id, PluginKey pluginKey)
    {
        Id = id;
        PluginKey = pluginKey;
        Key = new SliceKey<PluginSpec>($"{id}_TOOLTIP_SPEC", new PluginSpec());
        Meta = PluginMeta.Of(typeof(TooltipPlugin)) with { Name = $"Tooltip<{id}>", Group = "Tooltip" };
    }

    /// <summary>The id that it was made with.</summary>
    public string Id { get; }

    /// <summary>The slice of its spec, named <c>{id}_TOOLTIP_SPEC</c>. Setting it in a live editor replaces the tooltip.</summary>
    public SliceKey<PluginSpec> Key { get; }

    /// <summary>Named <c>{id}_TOOLTIP</c>. It replaces any key that the spec has.</summary>
    public PluginKey PluginKey { get; }

    /// <summary>Named <c>Tooltip&lt;id&gt;</c>.</summary>
    public PluginMeta Meta { get; }

    /// <summary>The slice to set, and the plugin to use.</summary>
    public void Deconstruct(out SliceKey<PluginSpec> spec, out IEditorPlugin plugin) => (spec, plugin) = (Key, this);

    /// <summary>Injects <see cref="Key"/>. A plugin that contains a tooltip calls this from its own prepare phase.</summary>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        if (ctx.IsInjected(Key.Name))
            throw new InvalidOperationException($"The editor already has a tooltip with the id '{Id}'. Give each tooltip its own.");

        IDisposable? listed = null;
        ctx.Inject(Key).Subscribe(Key, spec =>
        {
            listed?.Dispose();
            listed = ctx.Add(EditorSlices.PluginSpecs, spec with { Key = PluginKey });
        });
    }
}

/// <summary>A tooltip with a plugin state.</summary>
public sealed class TooltipPlugin<TState> : TooltipPlugin
{
    internal TooltipPlugin(string id, PluginKey<TState> pluginKey)
        : base(id, pluginKey) => PluginKey = pluginKey;

    /// <summary>Reads the tooltip's state from an editor state.</summary>
    public new PluginKey<TState> PluginKey { get; }
}
