using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class ConfigStage() : Stage("Config", StageTimers.Config, EditorTimers.ConfigReady)
{
    protected override async ValueTask CompleteAsync(Ctx ctx, CancellationToken cancellation)
    {
        foreach (Configuration configuration in ctx.Get(EditorSlices.Editor).Configurations.ToArray())
        {
            cancellation.ThrowIfCancellationRequested();
            await configuration.RunAsync(ctx);
        }
    }
}
