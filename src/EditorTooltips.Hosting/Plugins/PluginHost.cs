namespace EditorTooltips.Hosting;

/// <summary>Starts and stops plugins around one shared context. Once disposed it stays so: make another.</summary>
public sealed class PluginHost : IAsyncDisposable
{
    private readonly Lock _lock = new();
    private readonly long _createdAt;
    private volatile RunningPlugin[] _running = [];
    private bool _disposed;

    /// <summary>A host with no plugins yet.</summary>
    public PluginHost(PluginHostOptions? options = null)
    {
        Options = options ?? new PluginHostOptions();
        Timers = new TimerTable(Options.Time);
        Ctx = new Ctx(this, new PluginMeta("The application"));
        _createdAt = Options.Time.GetTimestamp();
    }

    /// <summary>The context for code that is not a plugin.</summary>
    public Ctx Ctx { get; }

    internal PluginHostOptions Options { get; }

    internal SliceTable Slices { get; } = new();

    internal TimerTable Timers { get; }

    internal StartGate Gate { get; } = new();

    /// <summary>Prepares the plugins in order, then runs them side by side. One that is running already is skipped.</summary>
    /// <exception cref="PluginException">One failed. All of this call's plugins have been cleaned up.</exception>
    /// <exception cref="OperationCanceledException">The host was disposed meanwhile.</exception>
    public async Task StartAsync(params IEnumerable<IEditorPlugin> plugins)
    {
        ArgumentNullException.ThrowIfNull(plugins);
        List<RunningPlugin> batch = [];
        try
        {
            foreach (IEditorPlugin plugin in plugins)
            {
                if (Admit(plugin) is { } admitted)
                {
                    batch.Add(admitted);
                    admitted.Prepare();
                }
            }

            await RunAsync(batch);
            ThrowIfDisposed();
        }
        catch
        {
            await StopAsync(batch);
            throw;
        }
    }

    /// <summary>Cancels the plugins and cleans them up, the last started first. One that is not running is skipped.</summary>
    public Task StopAsync(params IEnumerable<IEditorPlugin> plugins)
    {
        HashSet<IEditorPlugin> leaving = [.. plugins];
        return StopAsync(Array.FindAll(_running, running => leaving.Contains(running.Plugin)));
    }

    /// <summary>What each running plugin injected, read and recorded.</summary>
    /// <exception cref="InvalidOperationException">The inspector is not enabled.</exception>
    public IReadOnlyList<PluginReport> Inspect()
    {
        if (!Options.EnableInspector)
            throw new InvalidOperationException("The inspector is off. Enable it before the editor is created.");

        return [.. _running.Select(running => running.Ctx).Select(ctx => new PluginReport(
            ctx.Meta, [.. ctx.Injected!], [.. ctx.Read!.Keys.Order(StringComparer.Ordinal)], [.. Timers.OwnedBy(ctx).Select(Describe)]))];
    }

    /// <summary>Stops every plugin. Safe at any moment, and more than once.</summary>
    public async ValueTask DisposeAsync()
    {
        lock (_lock)
            _disposed = true;

        Timers.CancelWaits(Ctx);
        await StopAsync(_running);
        Ctx.Close(error => Options.CleanUpFailed?.Invoke(new PluginException(Ctx.Meta.Name, "cleaning up", error)));
    }

    private RunningPlugin? Admit(IEditorPlugin plugin)
    {
        lock (_lock)
        {
            ThrowIfDisposed();
            if (Array.Exists(_running, running => running.Plugin.Equals(plugin)))
                return null;

            var admitted = new RunningPlugin(plugin, this);
            _running = [.. _running, admitted];
            return admitted;
        }
    }

    private async Task RunAsync(List<RunningPlugin> batch)
    {
        var failed = new TaskCompletionSource<PluginException>();
        Gate.Close();
        Task[] runs = [.. batch.TakeWhile(_ => !failed.Task.IsCompleted).Select(WatchAsync)];
        if (failed.Task.IsCompleted)
            batch.ForEach(running => running.Cancel());
        Gate.Open();

        await Task.WhenAny(Task.WhenAll(runs), failed.Task);
        if (failed.Task.IsCompleted)
            throw await failed.Task;

        async Task WatchAsync(RunningPlugin running)
        {
            try
            {
                await running.RunAsync();
            }
            catch (PluginException error)
            {
                failed.TrySetResult(error);
            }
        }
    }

    private async Task StopAsync(IReadOnlyList<RunningPlugin> plugins)
    {
        // All are cancelled before any is cleaned up, so that none wakes to find another's slices gone.
        foreach (RunningPlugin running in plugins)
            running.Cancel();

        foreach (RunningPlugin running in plugins.Reverse())
        {
            await running.DisposeAsync();
            lock (_lock)
                _running = Array.FindAll(_running, other => other != running);
        }
    }

    private TimerReport Describe(RecordedTimer timer) => new(
        timer.Key.Name,
        timer.Status,
        Options.Time.GetElapsedTime(_createdAt, timer.RecordedAt),
        Options.Time.GetElapsedTime(timer.RecordedAt, timer.EndedAt ?? Options.Time.GetTimestamp()));

    private void ThrowIfDisposed()
    {
        if (_disposed)
            throw new OperationCanceledException("The plugins were stopped before they had all started.");
    }
}
