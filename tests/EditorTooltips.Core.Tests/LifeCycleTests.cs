using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EditorTooltips.Hosting;
using EditorTooltips.Testing;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Core.Tests;

public class LifeCycleTests
{
    private static readonly TimerKey[] Stages =
    [
        EditorTimers.ConfigReady, EditorTimers.InitReady, EditorTimers.SchemaReady, EditorTimers.ParserReady, EditorTimers.SerializerReady,
        EditorTimers.CommandsReady, EditorTimers.KeymapReady, EditorTimers.EditorStateReady, EditorTimers.EditorViewReady,
    ];

    [AvaloniaFact]
    public async Task Create_destroy_and_create_again_goes_through_every_status()
    {
        var panel = new Panel();
        List<EditorStatus> seen = [];
        await using Editor editor = Editor.Make().Configure(ctx => ctx.Set(EditorSlices.Root, panel).Set(EditorSlices.DefaultValue, "text"));
        editor.StatusChanged += (_, status) => seen.Add(status);
        Assert.Equal(EditorStatus.Idle, editor.Status);

        await editor.CreateAsync();
        await editor.DestroyAsync();
        await editor.DestroyAsync();
        Assert.Empty(panel.Children);
        Assert.Equal("text", editor.GetMarkdown());
        await editor.CreateAsync();

        Assert.Equal([EditorStatus.Creating, EditorStatus.Created, EditorStatus.Destroying, EditorStatus.Destroyed, EditorStatus.Creating, EditorStatus.Created], seen);
        Assert.Same(editor.View.Control, Assert.Single(panel.Children));
        Assert.Equal("text", editor.Action(ctx => ctx.Get(EditorSlices.State).Document.ToString()));
    }

    [AvaloniaFact]
    public async Task Destroying_in_the_middle_of_create_cancels_it_and_cleans_up()
    {
        int cleanUps = 0;
        var never = new TaskCompletionSource();
        await using Editor editor = Editor.Make().Configure(_ => never.Task).Use(EditorPlugin.Create("counted", cleanUp: _ => { cleanUps++; return default; }));

        Task<Editor> creating = editor.CreateAsync();
        await editor.DestroyAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => creating);
        Assert.Equal((EditorStatus.Destroyed, 1), (editor.Status, cleanUps));
    }

    [AvaloniaFact]
    public async Task A_removed_configuration_is_left_out_of_the_next_creation()
    {
        Action<Ctx> greet = ctx => ctx.Set(EditorSlices.DefaultValue, "hello");
        await using Editor editor = await Editor.Make().Configure(greet).RemoveConfiguration(greet).CreateAsync();

        Assert.Equal("", editor.GetMarkdown());
    }

    [AvaloniaFact]
    public async Task A_plugin_joins_and_leaves_a_live_editor_which_keeps_text_selection_and_history()
    {
        await using TestEditor test = await TestEditor.OpenAsync("a‸");
        test.Type("b");
        IEditorPlugin shout = EditorPlugin.Create("shout", ctx => ctx.Add(EditorSlices.InputRules, new InputRule(new("x"), "X")));

        test.Editor.Use(shout);
        test.Type("x");
        await test.Editor.RemoveAsync(shout);
        test.Type("x");

        Assert.Equal("abXx‸", test.Marked);
        test.Press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z");
        Assert.Equal("a‸", test.Marked);
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_plugin_holds_a_stage_back_from_either_phase(bool fromPrepare)
    {
        var loaded = new TimerKey("Loaded");
        var gate = new TaskCompletionSource();
        void Hold(Ctx ctx) => ctx.Record(loaded).Add(StageTimers.EditorState, loaded);
        await using Editor editor = Editor.Make(new EditorOptions { EnableInspector = true }).Use(EditorPlugin.Create("loader", fromPrepare ? Hold : null, async (ctx, _) =>
        {
            if (!fromPrepare)
                Hold(ctx);
            await gate.Task;
            ctx.Set(EditorSlices.DefaultValue, "late").Done(loaded);
        }));

        Task<Editor> creating = editor.CreateAsync();
        Avalonia.Threading.Dispatcher.UIThread.RunJobs();
        string[] done = [.. editor.Inspect().SelectMany(plugin => plugin.Timers).Where(timer => timer.Status == TimerStatus.Done).Select(timer => timer.Name)];
        gate.SetResult();
        await creating;

        Assert.Equal(Stages[..7].Select(stage => stage.Name), done);
        Assert.Equal("late", editor.GetMarkdown());
    }

    [AvaloniaFact]
    public async Task A_slow_configuration_does_not_time_the_stages_out()
    {
        var clock = new FakeTimeProvider();
        await using Editor editor = Editor.Make(new EditorOptions { Time = clock }).Configure(_ => Task.Delay(TimeSpan.FromSeconds(10), clock));

        Task<Editor> creating = editor.CreateAsync();
        clock.Advance(TimeSpan.FromSeconds(10));

        Assert.Equal(EditorStatus.Created, (await creating).Status);
    }

    [AvaloniaFact]
    public async Task The_inspector_lists_the_nine_system_plugins_with_their_slices_and_timers()
    {
        await using Editor editor = await Editor.Make(new EditorOptions { EnableInspector = true }).CreateAsync();

        PluginReport[] system = [.. editor.Inspect().Where(plugin => plugin.Meta.Group == "System")];

        Assert.Equal(Stages.Select(stage => stage.Name), system.Select(plugin => Assert.Single(plugin.Timers).Name));
        Assert.Contains("parser", system[3].InjectedSlices);
        Assert.Contains("schema", system[3].ReadSlices);
    }

    [AvaloniaFact]
    public async Task The_root_can_be_a_content_control_a_name_or_nothing()
    {
        var content = new ContentControl();
        var named = new Panel { Name = "here" };
        var window = new Window { Content = new StackPanel { Children = { content, named } } };
        window.Show();
        var attributes = new RootAttributes { Name = "mine", Classes = ["wide"], AutomationName = "Notes" };

        await using Editor first = await Editor.Make().Configure(ctx => ctx.Set(EditorSlices.Root, content).Set(EditorSlices.RootAttributes, attributes)).CreateAsync();
        await using Editor second = await Editor.Make().Configure(ctx => ctx.Set(EditorSlices.Root, EditorRoot.FromName("here", window))).CreateAsync();
        await using Editor third = await Editor.Make().CreateAsync();

        Assert.Same(first.View.Control, content.Content);
        Assert.Equal("mine", first.View.Control.Name);
        Assert.Contains("wide", first.View.Control.Classes);
        Assert.Same(named, second.View.Control.Parent);
        Assert.Null(third.View.Control.Parent);
        window.Close();
    }
}
