namespace EditorTooltips.Hosting;

/// <summary>
/// A part of an editor. Every member is optional. All plugins are prepared, in order, before any runs; then they run
/// side by side and order themselves by timers; they are cleaned up in reverse order.
/// </summary>
public interface IEditorPlugin
{
    /// <summary>Default: the name of the class, and of its assembly.</summary>
    PluginMeta Meta => PluginMeta.Of(GetType());

    /// <summary>Injects slices, records timers and adds to other plugins' lists.</summary>
    void Prepare(Ctx ctx)
    {
    }

    /// <summary>Does the work of starting. The editor is created when every plugin has returned from this.</summary>
    /// <param name="ctx">The same context as in <see cref="Prepare"/>.</param>
    /// <param name="cancellation">Cancelled when the plugin stops, even long after this has returned.</param>
    ValueTask RunAsync(Ctx ctx, CancellationToken cancellation) => default;

    /// <summary>Runs exactly once for each call of <see cref="Prepare"/>, even one that threw. The plugin's slices are still there.</summary>
    ValueTask CleanUpAsync(Ctx ctx) => default;
}
