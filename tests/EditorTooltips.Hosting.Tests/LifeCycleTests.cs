using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Hosting.Tests;

public class LifeCycleTests
{
    private readonly List<string> _log = [];

    [Fact]
    public async Task All_are_prepared_then_run_and_cleaned_up_in_reverse()
    {
        var host = new PluginHost();
        await host.StartAsync(Logged("a"), Logged("b"));
        await host.DisposeAsync();
        await host.DisposeAsync();

        Assert.Equal(["prepare a", "prepare b", "run a", "run b", "clean b", "clean a"], _log);
    }

    [Fact]
    public async Task A_plugin_that_throws_is_named_and_all_that_had_started_are_cleaned_up()
    {
        var cause = new FormatException("bad");
        var error = await Assert.ThrowsAsync<PluginException>(() => new PluginHost().StartAsync(Logged("a"), Logged("b"), EditorPlugin.Create("broken", _ => throw cause), Logged("c")));

        Assert.Equal("broken", error.PluginName);
        Assert.Same(cause, error.InnerException);
        Assert.Equal(["prepare a", "prepare b", "clean b", "clean a"], _log);
    }

    [Fact]
    public async Task A_clean_up_that_throws_is_reported_and_the_others_still_run()
    {
        var host = new PluginHost(new PluginHostOptions { CleanUpFailed = error => _log.Add($"failed {error.PluginName}") });
        await host.StartAsync(Logged("a"), EditorPlugin.Create("broken", cleanUp: _ => throw new FormatException()));
        await host.DisposeAsync();

        Assert.Equal(["failed broken", "clean a"], _log[^2..]);
    }

    [Fact]
    public async Task A_plugin_that_never_returns_is_named_after_the_phase_timeout()
    {
        var time = new FakeTimeProvider();
        var start = new PluginHost(new PluginHostOptions { Time = time }).StartAsync(Stuck());
        time.Advance(TimeSpan.FromMinutes(2));

        Assert.Equal("stuck", (await Assert.ThrowsAsync<PluginException>(() => start)).PluginName);
    }

    [Fact]
    public async Task Disposing_ends_a_start_even_if_a_plugin_ignores_cancellation()
    {
        var host = new PluginHost();
        var start = host.StartAsync(Logged("a"), Stuck());
        await host.DisposeAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => start);
        Assert.Single(_log, "clean a");
    }

    private static IEditorPlugin Stuck() => EditorPlugin.Create("stuck", run: (_, _) => new ValueTask(new TaskCompletionSource().Task));

    private IEditorPlugin Logged(string name) => EditorPlugin.Create(name, _ => _log.Add($"prepare {name}"), (_, _) => Log($"run {name}"), _ => Log($"clean {name}"));

    private ValueTask Log(string entry)
    {
        _log.Add(entry);
        return default;
    }
}
