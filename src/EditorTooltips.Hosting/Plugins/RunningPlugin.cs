namespace EditorTooltips.Hosting;

/// <summary>One plugin in one host, from its prepare phase to its clean-up.</summary>
internal sealed class RunningPlugin(IEditorPlugin plugin, PluginHost host) : IAsyncDisposable
{
    private readonly CancellationTokenSource _life = new();
    private TaskCompletionSource? _stopped;

    public IEditorPlugin Plugin { get; } = plugin;

    public Ctx Ctx { get; } = new(host, plugin.Meta);

    private bool IsCancelled => _life.IsCancellationRequested;

    public void Prepare()
    {
        try
        {
            Plugin.Prepare(Ctx);

            // A plugin that a container builds knows its own name only now.
            Ctx.Meta = Plugin.Meta;
        }
        catch (Exception error)
        {
            throw new PluginException(Ctx.Meta.Name, "preparing", error);
        }
    }

    /// <summary>Ends, without an error, as soon as the plugin is cancelled, whether or not the plugin heeds that.</summary>
    public async Task RunAsync()
    {
        if (IsCancelled)
            return;

        try
        {
            await WithinLimit(Plugin.RunAsync(Ctx, _life.Token), _life.Token);
        }
        catch (Exception error)
        {
            if (!IsCancelled)
                throw error as PluginException ?? new PluginException(Ctx.Meta.Name, "running", error);
        }
    }

    public void Cancel()
    {
        try
        {
            _life.Cancel();
        }
        catch (AggregateException error)
        {
            Report(error);
        }
    }

    public async ValueTask DisposeAsync()
    {
        var stopped = new TaskCompletionSource();
        if (Interlocked.CompareExchange(ref _stopped, stopped, null) is null)
        {
            Cancel();
            try
            {
                await WithinLimit(Plugin.CleanUpAsync(Ctx), CancellationToken.None);
            }
            catch (Exception error)
            {
                Report(error);
            }

            Ctx.Close(Report);
            stopped.SetResult();
        }

        await _stopped.Task;
    }

    private async Task WithinLimit(ValueTask phase, CancellationToken cancellation)
    {
        Task task = phase.AsTask();
        try
        {
            await task.WaitAsync(host.Options.PhaseTimeout, host.Options.Time, cancellation);
        }
        catch (TimeoutException) when (!task.IsCompleted)
        {
            throw new TimeoutException($"It did not finish within {host.Options.PhaseTimeout}.");
        }
    }

    private void Report(Exception error) => host.Options.CleanUpFailed?.Invoke(new PluginException(Ctx.Meta.Name, "cleaning up", error));
}
