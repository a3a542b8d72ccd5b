using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class Configuration(Delegate handle, string name, Func<Ctx, Task> run)
{
    public Delegate Handle { get; } = handle;

    public async Task RunAsync(Ctx ctx)
    {
        try
        {
            await run(ctx);
        }
        catch (Exception error)
        {
            throw new PluginException(name, "configuring the editor", error);
        }
    }
}
