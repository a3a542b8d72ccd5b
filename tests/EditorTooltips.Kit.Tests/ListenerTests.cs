using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests;

public class ListenerTests
{
    [AvaloniaFact]
    public void A_subscriber_of_the_state_that_throws_is_named_and_the_bound_text_keeps_up()
    {
        var editor = new MarkdownEditor { Plugins = { EditorPlugin.Create("Faulty", ctx => ctx.Subscribe(EditorSlices.State, _ => Fail())) } };
        HashSet<string> failed = [];
        editor.PluginFailed += (_, failure) => failed.Add(failure.PluginName);

        TypeInto(editor, "ab");

        Assert.Equal(("ab", "Faulty"), (editor.Markdown, Assert.Single(failed)));
    }

    [AvaloniaFact]
    public void With_no_logger_and_no_handler_a_failure_reaches_the_log_of_Avalonia()
    {
        using var log = new AvaloniaLog();

        TypeInto(new MarkdownEditor { Plugins = { EditorPlugin.Create("Early", _ => Fail()) } }, "");
        TypeInto(new MarkdownEditor { Plugins = { EditorPlugin.Create("Late", ctx => ctx.Subscribe(EditorSlices.State, _ => Fail())) } }, "a");

        Assert.Contains(log.Errors, error => error.Contains("'Early' failed while preparing: broken", StringComparison.Ordinal));
        Assert.Contains(log.Errors, error => error.Contains("'Late' failed while hearing of the slice 'state'", StringComparison.Ordinal));
    }

    [AvaloniaFact]
    public void Every_event_of_the_control_and_its_editor_reaches_the_handler_after_one_that_throws()
    {
        var editor = new MarkdownEditor();
        SortedSet<string> heard = [];
        editor.EditorCreating += (_, _) => Fail();
        editor.EditorCreating += (_, made) =>
        {
            made.StatusChanged += (_, _) => Fail();
            made.StatusChanged += (_, _) => heard.Add("status");
            made.PluginFailed += (_, _) => heard.Add("editor failed");
        };
        editor.EditorCreated += (_, _) => Fail();
        editor.EditorCreated += (_, made) =>
        {
            made.Commands.Changed += (_, _) => Fail();
            made.Commands.Changed += (_, _) => heard.Add("registry");
        };
        editor.PluginFailed += (_, _) => Fail();
        editor.PluginFailed += (_, _) => heard.Add("control failed");
        editor.Commands.Bold.CanExecuteChanged += (_, _) => Fail();
        editor.Commands.Undo.CanExecuteChanged += (_, _) => heard.Add("command");

        TypeInto(editor, "ab");

        Assert.Equal("ab", editor.Markdown);
        Assert.Equal(["command", "control failed", "editor failed", "registry", "status"], heard);
    }

    [AvaloniaFact]
    public async Task A_tooltip_and_a_box_reach_the_handler_after_one_that_throws()
    {
        using var log = new AvaloniaLog();
        SortedSet<string> heard = [];
        var tooltip = new TooltipProvider(new() { Content = new TextBlock { Text = "Tip" } });
        tooltip.Shown += (_, _) => Fail();
        tooltip.Shown += (_, _) => heard.Add("shown");
        tooltip.Hidden += (_, _) => Fail();
        tooltip.Hidden += (_, _) => heard.Add("hidden");
        await using TestEditor test = await TestEditor.OpenAsync("«a»", editor =>
            editor.Configure(ctx => ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { View = _ => tooltip })));
        using var box = new FloatingHandle { Reference = test.View.Control, Content = new Border() };
        box.OpenChanged += (_, _) => Fail();
        box.OpenChanged += (_, _) => heard.Add("opened");
        box.Positioned += (_, _) => Fail();
        box.Positioned += (_, _) => heard.Add("positioned");

        tooltip.Show();
        tooltip.Hide();
        box.Open();

        Assert.Equal(["hidden", "opened", "positioned", "shown"], heard);
        Assert.Equal(2, test.TakeFailures().Count);
        Assert.Contains(log.Errors, error => error.StartsWith("A handler failed", StringComparison.Ordinal));
    }

    private static void Fail() => throw new FormatException("broken");

    private static void TypeInto(MarkdownEditor editor, string text)
    {
        var window = new Window { Content = editor };
        window.Show();
        window.Settle();
        editor.Focus();
        window.Type(text);
        window.Close();
    }
}
