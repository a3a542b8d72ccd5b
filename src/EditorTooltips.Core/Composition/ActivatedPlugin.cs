using System.Diagnostics.CodeAnalysis;
using EditorTooltips.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace EditorTooltips;

/// <summary>Builds a plugin in its prepare phase, so that a failing constructor is reported like any other failure.</summary>
internal sealed class ActivatedPlugin<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TPlugin> : IEditorPlugin
    where TPlugin : IEditorPlugin
{
    private IEditorPlugin? _instance;

    public PluginMeta Meta => _instance?.Meta ?? PluginMeta.Of(typeof(TPlugin));

    public void Prepare(Ctx ctx)
    {
        _instance = ActivatorUtilities.CreateInstance<TPlugin>(ctx.Services);
        _instance.Prepare(ctx);
    }

    public ValueTask RunAsync(Ctx ctx, CancellationToken cancellation) => _instance?.RunAsync(ctx, cancellation) ?? default;

    public async ValueTask CleanUpAsync(Ctx ctx)
    {
        if (Interlocked.Exchange(ref _instance, null) is not { } instance)
            return;

        try
        {
            await instance.CleanUpAsync(ctx);
        }
        finally
        {
            if (instance is IAsyncDisposable asynchronous)
                await asynchronous.DisposeAsync();
            else
                (instance as IDisposable)?.Dispose();
        }
    }
}
