namespace EditorTooltips.Hosting;

/// <summary>Makes plugins from lambdas.</summary>
public static class EditorPlugin
{
    /// <summary>A plugin with the given phases; see <see cref="IEditorPlugin"/>.</summary>
    public static IEditorPlugin Create(string name, Action<Ctx>? prepare = null, Func<Ctx, CancellationToken, ValueTask>? run = null, Func<Ctx, ValueTask>? cleanUp = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new LambdaPlugin(new PluginMeta(name), prepare, run, cleanUp);
    }

    /// <summary>A plugin with the given phases, and a package and group for the inspector.</summary>
    public static IEditorPlugin Create(PluginMeta meta, Action<Ctx>? prepare = null, Func<Ctx, CancellationToken, ValueTask>? run = null, Func<Ctx, ValueTask>? cleanUp = null)
    {
        ArgumentNullException.ThrowIfNull(meta);
        return new LambdaPlugin(meta, prepare, run, cleanUp);
    }

    private sealed class LambdaPlugin(PluginMeta meta, Action<Ctx>? prepare, Func<Ctx, CancellationToken, ValueTask>? run, Func<Ctx, ValueTask>? cleanUp) : IEditorPlugin
    {
        public PluginMeta Meta => meta;

        public void Prepare(Ctx ctx) => prepare?.Invoke(ctx);

        public ValueTask RunAsync(Ctx ctx, CancellationToken cancellation) => run?.Invoke(ctx, cancellation) ?? default;

        public ValueTask CleanUpAsync(Ctx ctx) => cleanUp?.Invoke(ctx) ?? default;
    }
}
