namespace EditorTooltips.Hosting.Tests;

public class SliceTests
{
    private static readonly SliceKey<int> Count = new("count", 7);
    private static readonly SliceKey<IReadOnlyList<string>> Words = new("words", []);

    private readonly Ctx _ctx = new PluginHost().Ctx;

    [Fact]
    public void With_nobody_to_tell_what_a_subscriber_throws_reaches_the_setter_after_the_others_have_heard()
    {
        List<int> heard = [];
        _ctx.Inject(Count).Subscribe(Count, _ => throw new FormatException());
        _ctx.Subscribe(Count, heard.Add);

        Assert.Throws<FormatException>(() => _ctx.Set(Count, 1));
        Assert.Equal([1], heard);
    }

    [Fact]
    public void A_slice_holds_its_default_until_it_is_set_or_updated()
    {
        Assert.Equal(7, _ctx.Inject(Count).Get(Count));
        Assert.Equal(2, _ctx.Set(Count, 2).Get(Count));
        Assert.Equal(6, _ctx.Update(Count, count => count * 3).Get(Count));
    }

    [Fact]
    public void A_removed_slice_cannot_be_read_and_comes_back_with_its_default()
    {
        _ctx.Inject(Count, 1).Remove(Count);

        Assert.False(_ctx.IsInjected(Count));
        Assert.Contains("'count' is not injected", Assert.Throws<InvalidOperationException>(() => _ctx.Get(Count)).Message);
        Assert.Equal(7, _ctx.Inject(Count).Get(Count));
    }

    [Fact]
    public void A_slice_is_found_by_name_and_a_wrong_name_or_type_is_explained()
    {
        _ctx.Inject(Count, 3);

        Assert.True(_ctx.IsInjected("count"));
        Assert.Equal(3, _ctx.Get<int>("count"));
        Assert.Contains("System.Int32, not System.String", Assert.Throws<InvalidOperationException>(() => _ctx.Get<string>("count")).Message);
        Assert.Contains("'other'", Assert.Throws<InvalidOperationException>(() => _ctx.Get<int>("other")).Message);
    }

    [Fact]
    public void A_name_can_be_injected_only_once() =>
        Assert.Contains("already injected", Assert.Throws<InvalidOperationException>(() => _ctx.Inject(Count).Inject(new SliceKey<string>("count", ""))).Message);

    [Fact]
    public void A_subscriber_hears_each_change_until_it_is_disposed()
    {
        List<int> heard = [];
        var subscription = _ctx.Inject(Count).Subscribe(Count, heard.Add);

        _ctx.Set(Count, 1).Set(Count, 1).Set(Count, 2);
        subscription.Dispose();
        _ctx.Set(Count, 3);

        Assert.Equal([1, 2], heard);
    }

    [Fact]
    public void Reading_too_early_names_the_timer_to_wait_for()
    {
        var late = new SliceKey<int>("late", 0) { ReadyAfter = new TimerKey("LateReady") };

        Assert.Contains("'LateReady'", Assert.Throws<InvalidOperationException>(() => _ctx.Inject(late).Get(late)).Message);
        Assert.Equal(0, _ctx.Set(late, 0).Get(late));
    }

    [Fact]
    public async Task What_a_plugin_injected_recorded_added_and_subscribed_to_leaves_with_it()
    {
        await using var host = new PluginHost();
        var ready = new TimerKey("Ready");
        var heard = 0;
        var plugin = EditorPlugin.Create("guest", ctx =>
        {
            ctx.Inject(Count).Record(ready).Add(Words, "b");
            ctx.Subscribe(Words, _ => heard++);
        });
        host.Ctx.Inject(Words).Add(Words, "a");

        await host.StartAsync(plugin);
        Assert.Equal(["a", "b"], host.Ctx.Get(Words));
        await host.StopAsync(plugin);
        host.Ctx.Add(Words, "c");

        Assert.Equal(["a", "c"], host.Ctx.Get(Words));
        Assert.False(host.Ctx.IsInjected(Count));
        Assert.False(host.Ctx.IsRecorded(ready));
        Assert.Equal(0, heard);
    }
}
