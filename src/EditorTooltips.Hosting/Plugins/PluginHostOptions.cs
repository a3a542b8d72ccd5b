using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace EditorTooltips.Hosting;

/// <summary>What a <see cref="PluginHost"/> gives its plugins, and how long it waits for them.</summary>
public sealed record PluginHostOptions
{
    /// <summary>Default: a provider that has no services.</summary>
    public IServiceProvider Services { get; init; } = new NoServices();

    /// <summary>Default: the system's clock.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>Default: one that discards everything.</summary>
    public ILogger Logger { get; init; } = NullLogger.Instance;

    /// <summary>Whether to note the slices that each plugin reads, for <see cref="PluginHost.Inspect"/>. Default: false.</summary>
    public bool EnableInspector { get; init; }

    /// <summary>The longest that a run phase or a clean-up may take, so that nothing hangs. Default: 2 minutes.</summary>
    public TimeSpan PhaseTimeout { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>Told of each clean-up that fails; the others run all the same. Default: nobody.</summary>
    public Action<PluginException>? CleanUpFailed { get; init; }

    /// <summary>Told of each slice's subscriber that throws. Default: nobody, and whoever set the slice gets the error.</summary>
    public Action<PluginException>? SubscriberFailed { get; init; }

    private sealed class NoServices : IServiceProvider
    {
        public object? GetService(Type serviceType) => serviceType == typeof(IServiceProvider) ? this : null;
    }
}
