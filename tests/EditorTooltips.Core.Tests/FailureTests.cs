using System.Runtime.CompilerServices;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using EditorTooltips.Hosting;
using EditorTooltips.Testing;

namespace EditorTooltips.Core.Tests;

public class FailureTests
{
    private static readonly FormatException Cause = new("broken");

    [AvaloniaFact]
    public async Task A_plugin_that_throws_is_named_all_is_cleaned_up_in_reverse_and_create_can_be_tried_again()
    {
        bool fails = true;
        List<string> cleaned = [];
        IEditorPlugin Plugin(string name) => EditorPlugin.Create(
            name, run: (_, _) => name == "bad" && fails ? throw Cause : default, cleanUp: _ => { cleaned.Add(name); return default; });
        await using Editor editor = Editor.Make().Use(Plugin("first"), Plugin("second"), Plugin("bad"));

        PluginException error = await Assert.ThrowsAsync<PluginException>(() => editor.CreateAsync());

        Assert.Equal(("bad", Cause), (error.PluginName, error.InnerException));
        Assert.Equal(["bad", "second", "first"], cleaned);
        fails = false;
        Assert.Equal(EditorStatus.Created, (await editor.CreateAsync()).Status);
    }

    [AvaloniaFact]
    public async Task A_configuration_that_throws_is_named()
    {
        await using Editor editor = Editor.Make().Configure(new Action<Ctx>(_ => throw Cause), "Settings");

        PluginException error = await Assert.ThrowsAsync<PluginException>(() => editor.CreateAsync());

        Assert.Equal(("Settings", Cause), (error.PluginName, error.InnerException));
    }

    [AvaloniaFact]
    public async Task Reading_the_view_too_early_names_the_timer_to_wait_for()
    {
        await using Editor editor = Editor.Make().Configure(ctx => ctx.Get(EditorSlices.View));

        Assert.Contains("EditorViewReady", (await Assert.ThrowsAsync<PluginException>(() => editor.CreateAsync())).Message);
    }

    [AvaloniaFact]
    public async Task Holding_back_a_stage_while_waiting_for_a_later_one_is_reported_as_a_cycle()
    {
        var mine = new TimerKey("Mine");
        await using Editor editor = Editor.Make().Use(EditorPlugin.Create(
            "knot", ctx => ctx.Record(mine).Add(StageTimers.Schema, mine), async (ctx, cancellation) => await ctx.WaitAsync(EditorTimers.EditorViewReady, cancellation)));

        Assert.Contains("cycle", (await Assert.ThrowsAsync<PluginException>(() => editor.CreateAsync())).Message);
    }

    [AvaloniaTheory]
    [InlineData("state")]
    [InlineData("key")]
    [InlineData("text")]
    [InlineData("decoration")]
    [InlineData("view")]
    public async Task A_part_that_throws_later_is_reported_and_typing_goes_on(string part)
    {
        var key = new PluginKey("faulty");
        PluginSpec spec = part switch
        {
            "state" => new() { State = new StateField<int>(_ => 0, (_, _, _) => throw Cause) },
            "key" => new() { Props = new() { HandleKeyDown = (_, _) => throw Cause } },
            "text" => new() { Props = new() { HandleTextInput = (_, _) => throw Cause } },
            "decoration" => new() { Props = new() { Decorations = _ => throw Cause } },
            _ => new() { View = _ => new Spy(() => throw Cause) },
        };
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.Configure(ctx => ctx.Add(EditorSlices.PluginSpecs, spec with { Key = key })));

        test.Type("ab");

        Assert.Equal("ab", test.Drawn);
        Assert.Equal(("faulty", Cause), Assert.Single(test.TakeFailures().Select(failure => (failure.PluginName, failure.InnerException)).Distinct()));
    }

    [AvaloniaFact]
    public async Task After_destroy_neither_time_nor_input_calls_a_plugin()
    {
        int updates = 0;
        var spy = new Spy(() => updates++);
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.Configure(ctx => ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { View = _ => spy })));
        test.Type("a");

        await test.Editor.DestroyAsync();
        int before = updates;
        test.Advance(60_000);
        test.Type("b");

        Assert.Equal((before, 1, "a"), (updates, spy.Disposals, test.Text));
    }

    [AvaloniaFact]
    public async Task A_hundred_destroyed_editors_are_all_collected()
    {
        var window = new Window { Content = new Panel() };
        window.Show();
        List<WeakReference> views = [];
        for (int count = 0; count < 100; count++)
            views.Add(await UseOnceAsync(window));

        await Task.Yield();
        window.Content = new TextBox();
        window.Settle();
        ((Control)window.Content).Focus();
        window.CaptureRenderedFrame().Dispose();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();

        Assert.Equal(0, views.Count(view => view.IsAlive));
        window.Close();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static async Task<WeakReference> UseOnceAsync(Window window)
    {
        await using Editor editor = await Editor.Make().Configure(ctx => ctx.Set(EditorSlices.Root, (Panel)window.Content)).CreateAsync();
        window.Settle();
        editor.View.Focus();
        window.Type("a");
        return new WeakReference(editor);
    }

    private sealed class Spy(Action update) : IPluginView
    {
        public int Disposals { get; private set; }

        public void Update(EditorView view, EditorState previous) => update();

        public void Dispose() => Disposals++;
    }
}
