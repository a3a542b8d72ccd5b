using System.Diagnostics.CodeAnalysis;
using EditorTooltips.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace EditorTooltips;

/// <summary>A list of plugins and configurations, and the editor that they make once it is created. Use it on the UI thread.</summary>
public sealed class Editor : IAsyncDisposable
{
    private readonly List<IEditorPlugin> _plugins = [];
    private readonly List<Configuration> _configurations = [];
    private readonly AsyncServiceScope? _scope;
    private readonly PluginHostOptions _options;
    private PluginHost? _host;
    private Task _creating = Task.CompletedTask;
    private Task _destroying = Task.CompletedTask;
    private Task _additions = Task.CompletedTask;
    private Func<string>? _lastText;
    private bool _disposed;

    private Editor(EditorOptions? options, IServiceProvider? services)
    {
        _scope = services?.GetService<IServiceScopeFactory>()?.CreateAsyncScope();
        services = _scope?.ServiceProvider ?? services;
        options ??= services?.GetService<IOptions<EditorOptions>>()?.Value ?? new EditorOptions();
        _options = new PluginHostOptions
        {
            Time = options.Time ?? services?.GetService<TimeProvider>() ?? TimeProvider.System,
            Logger = services?.GetService<ILoggerFactory>()?.CreateLogger<Editor>() ?? (ILogger)NullLogger.Instance,
            EnableInspector = options.EnableInspector,
            CleanUpFailed = Report,
            SubscriberFailed = Report,
        };
        if (services is not null)
            _options = _options with { Services = services };
    }

    /// <summary>Raised after each change of <see cref="Status"/>, with the new one.</summary>
    public event EventHandler<EditorStatus>? StatusChanged;

    /// <summary>A plugin failed where no caller can catch it: in a view, handler, decoration or clean-up, or on joining a live editor.</summary>
    public event EventHandler<PluginException>? PluginFailed;

    /// <summary>Starts as <see cref="EditorStatus.Idle"/>, and returns to that when creation fails.</summary>
    public EditorStatus Status { get; private set; }

    /// <summary>The context, from the start of creation until the editor is destroyed.</summary>
    public Ctx Ctx => Host.Ctx;

    /// <summary>The view of a created editor. Each creation makes a new one.</summary>
    public EditorView View => Ctx.Get(EditorSlices.View);

    /// <summary>The commands of a created editor.</summary>
    public CommandRegistry Commands => Ctx.Get(EditorSlices.Commands);

    internal IReadOnlyList<Configuration> Configurations => _configurations;

    private PluginHost Host => _host ?? throw new InvalidOperationException($"The editor is {Status}. Await CreateAsync first.");

    /// <summary>An editor of plain text, until it is given plugins.</summary>
    /// <param name="options">Default: those registered in <paramref name="services"/>, if any.</param>
    /// <param name="services">A container, in which the editor opens a scope of its own. Default: none.</param>
    public static Editor Make(EditorOptions? options = null, IServiceProvider? services = null) => new(options, services);

    /// <summary>Adds plugins; one that is there already is skipped. A live editor starts them at once, and reports a failure by <see cref="PluginFailed"/>.</summary>
    public Editor Use(params IEnumerable<IEditorPlugin> plugins)
    {
        ArgumentNullException.ThrowIfNull(plugins);
        ObjectDisposedException.ThrowIf(_disposed, this);
        IEditorPlugin[] added = [.. plugins.Where(IsNew).Distinct()];
        if (added.Contains(null))
            throw new ArgumentException("A plugin is null.", nameof(plugins));

        _plugins.AddRange(added);
        WhenLive(host => host.StartAsync(added.Where(_plugins.Contains).ToArray()), () => _plugins.RemoveAll(added.Contains));
        return this;
    }

    /// <summary>Adds a plugin that is built anew for each creation, with its constructor's arguments from the editor's scope.</summary>
    public Editor Use<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TPlugin>()
        where TPlugin : IEditorPlugin => _plugins.OfType<ActivatedPlugin<TPlugin>>().Any() ? this : Use(new ActivatedPlugin<TPlugin>());

    /// <summary>Removes plugins. A live editor cleans them up at once, and keeps its text, selection and history.</summary>
    public Task RemoveAsync(params IEnumerable<IEditorPlugin> plugins)
    {
        IEditorPlugin[] removed = [.. plugins.Where(_plugins.Contains)];
        _plugins.RemoveAll(removed.Contains);
        return _host?.StopAsync(removed) ?? Task.CompletedTask;
    }

    /// <summary>Removes the plugins of one class, however they were added.</summary>
    public Task RemoveAsync<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TPlugin>()
        where TPlugin : IEditorPlugin => RemoveAsync(_plugins.FindAll(plugin => plugin is TPlugin or ActivatedPlugin<TPlugin>));

    /// <summary>Adds code that sets slices. It runs at each creation, in order, after every plugin's prepare phase; in a live editor, now too.</summary>
    /// <param name="configure">Also the handle for <see cref="RemoveConfiguration"/>.</param>
    /// <param name="name">What an error calls it. Default: "Configuration" and its number.</param>
    public Editor Configure(Action<Ctx> configure, string? name = null) => Configure(configure, name, ctx =>
    {
        configure(ctx);
        return Task.CompletedTask;
    });

    /// <inheritdoc cref="Configure(Action{Ctx}, string?)" />
    public Editor Configure(Func<Ctx, Task> configure, string? name = null) => Configure(configure, name, configure);

    /// <summary>Leaves a configuration out of later creations. What it has already set stays.</summary>
    public Editor RemoveConfiguration(Delegate configure)
    {
        _configurations.RemoveAll(configuration => configuration.Handle.Equals(configure));
        return this;
    }

    /// <summary>Starts every plugin. On a live editor it only waits for plugins that are still joining.</summary>
    /// <param name="cancellation">Destroys what has been started.</param>
    /// <exception cref="PluginException">A plugin or configuration failed. All is cleaned up, and creation can be tried again.</exception>
    /// <exception cref="OperationCanceledException">The editor was destroyed meanwhile.</exception>
    public async Task<Editor> CreateAsync(CancellationToken cancellation = default)
    {
        while (Status == EditorStatus.Destroying)
            await _destroying;

        ObjectDisposedException.ThrowIf(_disposed, this);
        cancellation.ThrowIfCancellationRequested();
        Task creating = _host is null ? Begin(out _creating, StartAsync) : _creating;
        try
        {
            await creating.WaitAsync(cancellation);
        }
        catch (OperationCanceledException) when (!creating.IsCompleted)
        {
            await DestroyAsync();
            throw;
        }

        await _additions;
        return this;
    }

    /// <summary>Stops every plugin and takes the editor out of its root. Safe at any moment; it can be created again.</summary>
    public Task DestroyAsync() => _host is null || Status == EditorStatus.Destroying ? _destroying : Begin(out _destroying, StopAsync);

    /// <summary>Destroys the editor for good, and disposes its scope.</summary>
    public async ValueTask DisposeAsync()
    {
        bool first = !_disposed;
        _disposed = true;
        await DestroyAsync();
        if (first && _scope is { } scope)
            await scope.DisposeAsync();
    }

    /// <summary>Runs code against the context of a created editor.</summary>
    public void Action(Action<Ctx> action) => (action ?? throw new ArgumentNullException(nameof(action)))(Ctx);

    /// <inheritdoc cref="Action(Action{Ctx})" />
    public T Action<T>(Func<Ctx, T> action) => (action ?? throw new ArgumentNullException(nameof(action)))(Ctx);

    /// <summary>The text as it stands; after the editor is destroyed, as it stood then.</summary>
    public string GetMarkdown() => Status != EditorStatus.Created && _lastText is { } last
        ? last()
        : Ctx.Get(EditorSlices.Serializer)(Ctx.Get(EditorSlices.State).Document);

    /// <summary>Replaces the text of a created editor, and keeps caret and scroll where it can. The undo history is forgotten: this may be another document.</summary>
    public void SetMarkdown(string markdown) =>
        View.Dispatch(TextDifference.To(markdown ?? throw new ArgumentNullException(nameof(markdown)), View).WithHistory(HistoryMode.Reset));

    /// <summary>Each plugin with its slices and timers. Needs <see cref="EditorOptions.EnableInspector"/>.</summary>
    public IReadOnlyList<PluginReport> Inspect() => Host.Inspect();

    /// <summary>Logs a failure, to the container's logger and to Avalonia's, and raises <see cref="PluginFailed"/>. It never throws.</summary>
    public void Report(PluginException error)
    {
        ArgumentNullException.ThrowIfNull(error);
        Log(error);

        // A handler that fails is only logged: to report it would call it again.
        Listeners.Raise(PluginFailed, this, error, cause => Log(new("A PluginFailed handler", "hearing of a failure", cause)));
    }

    private void Log(PluginException error)
    {
        EditorLog.WriteToAvalonia(this, error);
        try
        {
            _options.Logger.PluginFailed(error.PluginName, error);
        }
        catch (Exception cause)
        {
            EditorLog.WriteToAvalonia(this, new PluginException("The logger", "logging a failure", cause));
        }
    }

    /// <summary>Publishes an operation's task before it starts, since a plugin or a status handler may call back into the editor.</summary>
    private static Task Begin(out Task published, Func<Task> operation)
    {
        var starter = new Task<Task>(operation);
        Task task = published = starter.Unwrap();
        starter.RunSynchronously(TaskScheduler.Default);
        return task;
    }

    private async Task StartAsync()
    {
        PluginHost host = _host = new PluginHost(_options);
        _lastText = null;
        host.Ctx.Inject(EditorSlices.Editor, this);
        SetStatus(EditorStatus.Creating);
        try
        {
            await host.StartAsync([.. EditorStages.All, .. _plugins]);
        }
        catch when (IsCreating(host))
        {
            await host.DisposeAsync();
            if (IsCreating(host))
            {
                _host = null;
                SetStatus(EditorStatus.Idle);
            }

            throw;
        }

        if (!IsCreating(host))
            throw new OperationCanceledException("The editor was destroyed while it was being created.");
        SetStatus(EditorStatus.Created);
    }

    private async Task StopAsync()
    {
        PluginHost host = Host;
        if (Status == EditorStatus.Created)
            _lastText = Ctx.Get(EditorSlices.State).Document.Text.ToString;
        SetStatus(EditorStatus.Destroying);
        await host.DisposeAsync();
        _host = null;
        SetStatus(EditorStatus.Destroyed);
    }

    private bool IsNew(IEditorPlugin plugin) => !_plugins.Contains(plugin) && !EditorStages.All.Contains(plugin);

    private bool IsCreating(PluginHost host) => _host == host && Status == EditorStatus.Creating;

    private Editor Configure(Delegate handle, string? name, Func<Ctx, Task> run)
    {
        ArgumentNullException.ThrowIfNull(handle, "configure");
        ObjectDisposedException.ThrowIf(_disposed, this);
        var configuration = new Configuration(handle, name ?? $"Configuration {_configurations.Count + 1}", run);
        _configurations.Add(configuration);
        WhenLive(host => configuration.RunAsync(host.Ctx), () => _configurations.Remove(configuration));
        return this;
    }

    private void WhenLive(Func<PluginHost, Task> add, Action withdraw)
    {
        if (_host is { } live && Status != EditorStatus.Destroying)
            _additions = _additions.IsCompleted ? AddAsync() : Task.WhenAll(_additions, AddAsync());

        async Task AddAsync()
        {
            if (Status == EditorStatus.Creating)
                await _creating.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
            try
            {
                if (_host == live && Status == EditorStatus.Created)
                    await add(live);
            }
            catch (PluginException error)
            {
                withdraw();
                Report(error);
            }
            catch (OperationCanceledException)
            {
                // The editor was destroyed meanwhile. The addition stays listed for the next creation.
            }
        }
    }

    private void SetStatus(EditorStatus status)
    {
        Status = status;
        _options.Logger.StatusChanged(status);
        Listeners.Raise(StatusChanged, this, status, error => Report(new("A StatusChanged handler", $"hearing of {status}", error)));
    }
}
