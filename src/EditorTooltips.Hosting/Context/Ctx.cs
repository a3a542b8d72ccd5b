using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using Microsoft.Extensions.Logging;

namespace EditorTooltips.Hosting;

/// <summary>
/// One plugin's door to the slices and timers that all plugins of a host share. Whatever the plugin injects, records,
/// adds or subscribes to through it is taken back, last first, when the plugin stops.
/// </summary>
public sealed class Ctx
{
    private readonly PluginHost _host;
    private readonly CleanUpList _cleanUps = new();

    internal Ctx(PluginHost host, PluginMeta meta)
    {
        _host = host;
        Meta = meta;
        if (host.Options.EnableInspector)
            (Injected, Read) = ([], []);
    }

    /// <summary>The plugin that this context belongs to.</summary>
    public PluginMeta Meta { get; internal set; }

    /// <summary>The editor's own scope; without a container, a provider that has no services.</summary>
    public IServiceProvider Services => _host.Options.Services;

    /// <summary>The clock for every delay that a plugin makes.</summary>
    public TimeProvider Time => _host.Options.Time;

    /// <summary>Discards everything unless the host was given a logger.</summary>
    public ILogger Logger => _host.Options.Logger;

    /// <summary>For the inspector, and null without it.</summary>
    internal ConcurrentQueue<string>? Injected { get; }

    /// <inheritdoc cref="Injected" />
    internal ConcurrentDictionary<string, bool>? Read { get; }

    /// <summary>Adds a slice that holds its key's default. A name that is taken is an error.</summary>
    public Ctx Inject<T>(SliceKey<T> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        ThrowIfClosed();
        var slice = new Slice<T>(key, this);
        _host.Slices.Add(slice);
        Injected?.Enqueue(key.Name);
        _cleanUps.Add((Slice)slice, static slice => slice.Owner._host.Slices.Remove(slice));
        return this;
    }

    /// <summary>Adds a slice that holds <paramref name="value"/>.</summary>
    public Ctx Inject<T>(SliceKey<T> key, T value) => Inject(key).Set(key, value);

    /// <summary>Takes a slice away, with its subscriptions. Does nothing if it is absent.</summary>
    public Ctx Remove(SliceKey key)
    {
        ArgumentNullException.ThrowIfNull(key);
        ThrowIfClosed();
        if (_host.Slices.Find(key) is { } slice)
            _host.Slices.Remove(slice);
        return this;
    }

    /// <summary>False for another key of the same name.</summary>
    public bool IsInjected(SliceKey key) => _host.Slices.Find(key ?? throw new ArgumentNullException(nameof(key))) is not null;

    /// <summary>Whether any slice has this name.</summary>
    public bool IsInjected(string name) => _host.Slices.Find(name) is not null;

    /// <summary>Throws if the slice is absent, or is not set yet and has a <see cref="SliceKey.ReadyAfter"/>.</summary>
    public T Get<T>(SliceKey<T> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        Read?.TryAdd(key.Name, true);
        return _host.Slices.Read(key);
    }

    /// <summary>Reads a slice whose key is out of reach.</summary>
    public T Get<T>(string name) => Get(FindKey<T>(name));

    /// <summary>The key of the slice with this name. Throws if there is none, or it holds another type.</summary>
    public SliceKey<T> FindKey<T>(string name) => _host.Slices.Find(name)?.Key switch
    {
        SliceKey<T> key => key,
        null => throw new InvalidOperationException($"No slice named '{name}' is injected."),
        { } other => throw new InvalidOperationException($"The slice '{name}' holds {other.GetType().GenericTypeArguments[0]}, not {typeof(T)}."),
    };

    /// <summary>Subscribers hear of it before this returns, unless the value equals the old one.</summary>
    public Ctx Set<T>(SliceKey<T> key, T value)
    {
        ArgumentNullException.ThrowIfNull(key);
        ThrowIfClosed();
        _host.Slices.Require(key).Update(value, static (_, value) => value);
        return this;
    }

    /// <summary>Sets a slice to a function of its value, in one step.</summary>
    public Ctx Update<T>(SliceKey<T> key, Func<T, T> update)
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(update);
        ThrowIfClosed();
        _host.Slices.Require(key).Update(update, static (old, update) => update(old));
        return this;
    }

    /// <summary>Appends to a slice that holds a list, until the result is disposed or the plugin stops.</summary>
    public IDisposable Add<T>(SliceKey<IReadOnlyList<T>> key, params IEnumerable<T> items)
    {
        ArgumentNullException.ThrowIfNull(key);
        ThrowIfClosed();
        T[] added = [.. items];
        Slice<IReadOnlyList<T>> slice = _host.Slices.Require(key);

        // Registered first, so that the items leave again even if a subscriber refuses them by throwing.
        IDisposable registration = _cleanUps.Add((slice, added), static both => both.slice.Update(both.added, Without));
        slice.Update(added, With);
        return registration;
    }

    /// <summary>Calls back after each change, not for the current value, until the result is disposed or the plugin stops.</summary>
    /// <remarks>What it throws goes to <see cref="PluginHostOptions.SubscriberFailed"/>, and harms nobody else.</remarks>
    public IDisposable Subscribe<T>(SliceKey<T> key, Action<T> changed)
    {
        ArgumentNullException.ThrowIfNull(changed);
        if (_host.Options.SubscriberFailed is not { } report)
            return Enforce(key, changed);

        return Enforce(key, value =>
        {
            try
            {
                changed(value);
            }
            catch (Exception error)
            {
                report(new PluginException(Meta.Name, $"hearing of the slice '{key}'", error));
            }
        });
    }

    /// <summary>
    /// Subscribes for a plugin that may refuse a value, such as a list with one key twice. What it throws reaches
    /// whoever set the value, once every other subscriber has heard.
    /// </summary>
    public IDisposable Enforce<T>(SliceKey<T> key, Action<T> changed)
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(changed);
        ThrowIfClosed();
        Slice<T> slice = _host.Slices.Require(key);
        slice.Subscribe(changed);
        return _cleanUps.Add((slice, changed), static both => both.slice.Unsubscribe(both.changed));
    }

    /// <summary>
    /// Runs <paramref name="undo"/> once: when the plugin stops, or when the result is disposed. One plugin object may
    /// serve several editors, so this is the place for what it holds for one of them.
    /// </summary>
    public IDisposable OnStop(Action undo)
    {
        ArgumentNullException.ThrowIfNull(undo);
        return _cleanUps.Add(undo, static undo => undo());
    }

    /// <summary>Promises to call <see cref="Done"/>. Record in the prepare phase, so that others can wait for it.</summary>
    public Ctx Record(TimerKey key)
    {
        ArgumentNullException.ThrowIfNull(key);
        ThrowIfClosed();
        RecordedTimer timer = _host.Timers.Record(key, this);
        _cleanUps.Add(timer, static timer => timer.Owner._host.Timers.Clear(timer));
        return this;
    }

    /// <summary>Releases all who wait for the timer, now or later.</summary>
    public Ctx Done(TimerKey key)
    {
        ArgumentNullException.ThrowIfNull(key);
        ThrowIfClosed();
        _host.Timers.Done(key);
        return this;
    }

    /// <summary>Forgets a timer. Whoever still waits for it fails.</summary>
    public Ctx Clear(TimerKey key)
    {
        ArgumentNullException.ThrowIfNull(key);
        ThrowIfClosed();
        if (_host.Timers.Find(key) is { } timer)
            _host.Timers.Clear(timer);
        return this;
    }

    /// <summary>True from <see cref="Record"/> until it is cleared, done or not.</summary>
    public bool IsRecorded(TimerKey key) => _host.Timers.Find(key) is not null;

    /// <summary>Waits until the timer is done.</summary>
    /// <exception cref="InvalidOperationException">Nobody recorded it, it was cleared, or waiting would close a cycle.</exception>
    /// <exception cref="TimeoutException">Its owner took longer than <see cref="TimerKey.Timeout"/>.</exception>
    public Task WaitAsync(TimerKey key, CancellationToken cancellation = default) => WaitAsync([key], cancellation);

    /// <summary>Waits until all the timers are done, and fails as soon as one of them does.</summary>
    public async Task WaitAsync(IEnumerable<TimerKey> keys, CancellationToken cancellation = default)
    {
        TimerKey[] awaited = [.. keys];

        // A plugin further down the list may yet record a timer, or hold a stage back, at the start of its run phase.
        await _host.Gate.PassAsync();
        cancellation.ThrowIfCancellationRequested();
        if (_cleanUps.IsClosed)
            throw new OperationCanceledException($"The plugin '{Meta.Name}' has stopped.");
        await _host.Timers.WaitAsync(this, awaited, cancellation);
    }

    internal void Close(Action<Exception> report)
    {
        _cleanUps.Close();
        _host.Timers.CancelWaits(this);
        _cleanUps.RunAll(report);
    }

    private static ReadOnlyCollection<T> With<T>(IReadOnlyList<T> list, T[] items) => new((T[])[.. list, .. items]);

    private static List<T> Without<T>(IReadOnlyList<T> list, T[] items)
    {
        List<T> rest = [.. list];
        foreach (T item in items)
        {
            if (rest.LastIndexOf(item) is >= 0 and var index)
                rest.RemoveAt(index);
        }

        return rest;
    }

    private void ThrowIfClosed()
    {
        if (_cleanUps.IsClosed)
            throw new ObjectDisposedException(nameof(Ctx), $"The plugin '{Meta.Name}' has stopped, and can no longer change the context.");
    }
}
