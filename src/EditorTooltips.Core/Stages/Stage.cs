using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>An internal plugin: it waits for the timers in its list, does its work and completes its own timer.</summary>
internal abstract class Stage(string name, SliceKey<IReadOnlyList<TimerKey>> waitsFor, TimerKey ready) : IEditorPlugin
{
    public PluginMeta Meta { get; } = new(name, "EditorTooltips.Core", "System");

    public void Prepare(Ctx ctx) => Inject(ctx.Inject(waitsFor).Record(ready));

    public async ValueTask RunAsync(Ctx ctx, CancellationToken cancellation)
    {
        // The list can grow during the wait: at the start of a later plugin's run phase, or in a configuration.
        IReadOnlyList<TimerKey> timers;
        do
        {
            timers = ctx.Get(waitsFor);
            await ctx.WaitAsync(timers, cancellation);
        }
        while (timers != ctx.Get(waitsFor));

        await CompleteAsync(ctx, cancellation);
        cancellation.ThrowIfCancellationRequested();
        ctx.Done(ready);
    }

    /// <summary>Calls back now and at each change, but not while the editor is being destroyed and every plugin withdraws its items.</summary>
    protected static void Follow<T>(Ctx ctx, SliceKey<T> key, Action<T> apply, CancellationToken cancellation)
    {
        apply(ctx.Get(key));
        cancellation.Register(ctx.Enforce(key, apply).Dispose);
    }

    protected virtual void Inject(Ctx ctx)
    {
    }

    protected virtual ValueTask CompleteAsync(Ctx ctx, CancellationToken cancellation) => default;
}
