using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Hosting.Tests;

public class TimerTests
{
    private static readonly TimerKey A = new("AReady", TimeSpan.FromSeconds(2));
    private static readonly TimerKey B = new("BReady", TimeSpan.FromSeconds(30));

    private readonly FakeTimeProvider _time = new();
    private readonly PluginHost _host;

    public TimerTests() => _host = new PluginHost(new PluginHostOptions { Time = _time, EnableInspector = true });

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void A_timer_that_is_done_before_anyone_waits_stays_done() =>
        Assert.True(_host.Ctx.Record(A).Done(A).WaitAsync(A, Token).IsCompletedSuccessfully);

    [Fact]
    public async Task Waiting_for_several_ends_with_the_last()
    {
        await _host.StartAsync(EditorPlugin.Create("owner", ctx => ctx.Record(A).Record(B)));
        var wait = _host.Ctx.WaitAsync([A, B], Token);

        _host.Ctx.Done(B);
        Assert.False(wait.IsCompleted);
        _host.Ctx.Done(A);
        await wait;
    }

    [Fact]
    public async Task A_wait_can_be_cancelled_and_fails_when_its_timer_is_cleared()
    {
        await _host.StartAsync(EditorPlugin.Create("owner", ctx => ctx.Record(A)));
        using var cancellation = new CancellationTokenSource();
        var cancelled = _host.Ctx.WaitAsync(A, cancellation.Token);
        var cleared = _host.Ctx.WaitAsync(A, Token);

        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);
        _host.Ctx.Clear(A);

        Assert.Contains("cleared", (await Assert.ThrowsAsync<InvalidOperationException>(() => cleared)).Message);
        Assert.False(_host.Ctx.IsRecorded(A));
    }

    [Fact]
    public async Task Waiting_for_a_timer_that_nobody_recorded_fails_at_once_and_names_both()
    {
        var error = await Assert.ThrowsAsync<PluginException>(() => _host.StartAsync(Waiter("eager", A)));

        Assert.Contains("'eager' waits for the timer 'AReady', which nobody recorded", error.Message);
    }

    [Fact]
    public async Task A_timeout_names_who_waits_for_what_and_who_owes_it()
    {
        var start = _host.StartAsync(Waiter("patient", A), EditorPlugin.Create("forgetful", ctx => ctx.Record(A)));

        _time.Advance(TimeSpan.FromSeconds(1.9));
        Assert.False(start.IsCompleted);
        _time.Advance(TimeSpan.FromSeconds(0.1));

        var error = await Assert.ThrowsAsync<PluginException>(() => start);
        Assert.IsType<TimeoutException>(error.InnerException);
        Assert.Contains("'patient' waits for the timer 'AReady', which 'forgetful' owes", error.Message);
    }

    [Fact]
    public async Task An_owner_that_is_kept_waiting_is_not_timed_out()
    {
        await _host.StartAsync(EditorPlugin.Create("slow", ctx => ctx.Record(B)));
        var start = _host.StartAsync(Waiter("last", A), Waiter("middle", B, A));

        _time.Advance(TimeSpan.FromSeconds(10));
        Assert.False(start.IsCompleted);
        _host.Ctx.Done(B);
        await start;
    }

    [Fact]
    public async Task A_cycle_is_reported_at_once_as_a_cycle()
    {
        var error = await Assert.ThrowsAsync<PluginException>(() => _host.StartAsync(Waiter("hen", B, A), Waiter("egg", A, B)));

        Assert.Contains("cycle", error.Message);
        Assert.Contains("'hen' waits for the timer 'BReady'", error.Message);
        Assert.Contains("'egg' waits for the timer 'AReady'", error.Message);
    }

    [Fact]
    public async Task The_inspector_gives_slices_and_timers_with_status_and_duration()
    {
        var slice = new SliceKey<int>("count", 0);
        await _host.StartAsync(EditorPlugin.Create(new PluginMeta("owner", "Pack", "Group"), ctx => ctx.Inject(slice).Record(A).Record(B).Get(slice)));
        _time.Advance(TimeSpan.FromSeconds(1));
        _host.Ctx.Done(A);
        _time.Advance(TimeSpan.FromSeconds(2));

        var report = Assert.Single(_host.Inspect());
        Assert.Equal(new PluginMeta("owner", "Pack", "Group"), report.Meta);
        Assert.Equal(["count"], report.InjectedSlices);
        Assert.Equal(["count"], report.ReadSlices);
        Assert.Equal([new("AReady", TimerStatus.Done, default, TimeSpan.FromSeconds(1)), new TimerReport("BReady", TimerStatus.Pending, default, TimeSpan.FromSeconds(3))], report.Timers);
    }

    private static IEditorPlugin Waiter(string name, TimerKey awaited, TimerKey owed = null) => EditorPlugin.Create(
        name,
        ctx => _ = owed is null ? ctx : ctx.Record(owed),
        async (ctx, cancellation) =>
        {
            await ctx.WaitAsync(awaited, cancellation);
            if (owed is not null)
                ctx.Done(owed);
        });
}
