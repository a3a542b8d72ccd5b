using System.Windows.Input;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using EditorTooltips.Testing;

namespace EditorTooltips.Core.Tests;

public class CommandTests
{
    private static readonly CommandKey<string> Write = new("write");

    [AvaloniaFact]
    public async Task A_command_answers_without_running_and_works_as_an_ICommand()
    {
        await using TestEditor test = await OpenAsync();
        ICommand command = test.Editor.Commands.ToCommand(Write);
        int changes = 0;
        command.CanExecuteChanged += (_, _) => changes++;

        Assert.True(command.CanExecute("a"));
        Assert.False(test.Editor.Commands.IsActive(Write.With("a")));
        command.Execute("a");
        Assert.True(test.Editor.Commands.IsActive(Write.With("a")));
        test.SetOptions(options => options with { Editable = false });

        Assert.False(command.CanExecute("a"));
        Assert.Equal(("a", 2), (test.Text, changes));
    }

    [AvaloniaFact]
    public async Task Shortcuts_chain_by_priority_until_one_applies()
    {
        await using TestEditor test = await OpenAsync(new("Mod+J", Write.With("low")), new("Mod+J", Write.With("high"), 1), new("Mod+J", Write.With(""), 2));

        test.Press("Ctrl+J");

        Assert.Equal("high", test.Text);
    }

    [AvaloniaFact]
    public async Task A_rebound_command_leaves_its_old_gesture()
    {
        await using TestEditor test = await OpenAsync(new Shortcut("Mod+J", Write.With("x")));

        test.View.Keymap.Rebind(Write.With("x"), "F2");
        test.Press("Ctrl+J", "F2");

        Assert.Equal(("x", new KeyGesture(Key.F2)), (test.Text, test.View.Keymap.GetGesture(Write.With("x"))));
    }

    [AvaloniaFact]
    public async Task A_character_typed_with_AltGr_is_no_shortcut()
    {
        await using TestEditor test = await OpenAsync(new Shortcut("Ctrl+Alt+2", Write.With("shortcut")));

        test.Window.KeyPress(Key.D2, RawInputModifiers.Control | RawInputModifiers.Alt, PhysicalKey.Digit2, "@");
        test.Window.KeyTextInput("@");

        Assert.Equal("@", test.Text);
    }

    [AvaloniaFact]
    public async Task One_undo_takes_back_an_input_rule_and_leaves_what_was_typed()
    {
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.Configure(ctx => ctx.Add(EditorSlices.InputRules, new InputRule(new("->"), "→"))));

        test.Type("a->");
        Assert.Equal("a→‸", test.Marked);
        test.Press("Ctrl+Z");
        Assert.Equal("a->‸", test.Marked);
    }

    [Fact]
    public void A_gesture_that_is_none_says_how_to_write_one() =>
        Assert.Contains("Mod+Shift+X", Assert.Throws<ArgumentException>(() => new Shortcut("Mod+Nonsense", CoreCommands.Undo)).Message);

    private static Task<TestEditor> OpenAsync(params Shortcut[] shortcuts) => TestEditor.OpenAsync("", editor => editor.Configure(ctx =>
    {
        ctx.Add(EditorSlices.Shortcuts, shortcuts);
        ctx.Add(EditorSlices.CommandDefinitions, Write.Define(
            (view, text) =>
            {
                view.Dispatch(view.State.CreateTransaction().ReplaceSelection(text));
                return true;
            },
            (_, text) => text.Length > 0,
            (view, text) => view.State.Document.ToString() == text ? CommandActivity.On : CommandActivity.Off));
    }));
}
