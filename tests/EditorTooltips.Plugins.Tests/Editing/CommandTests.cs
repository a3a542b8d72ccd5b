using System.Text;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.Platform;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Editing;

public sealed class CommandTests
{
    [AvaloniaTheory]
    [InlineData("**«a»** b", CommandActivity.On)]
    [InlineData("«**a** <b>b</b> »", CommandActivity.On)]
    [InlineData("«- **a**\n- **b**»", CommandActivity.On)]
    [InlineData("**«a** b»", CommandActivity.Mixed)]
    [InlineData("**a** «b»", CommandActivity.Off)]
    [InlineData("**a‸**", CommandActivity.On)]
    [InlineData("**a**‸", CommandActivity.Off)]
    public async Task A_mark_is_on_off_or_mixed(string marked, CommandActivity activity)
    {
        await using TestEditor test = await OpenAsync(marked);

        Assert.Equal(activity, test.View.Commands.GetActivity(EditingCommands.ToggleBold));
    }

    [AvaloniaFact]
    public async Task A_waiting_mark_is_on_until_the_caret_moves()
    {
        await using TestEditor test = await OpenAsync("a ‸");

        test.Press("Ctrl+B");
        Assert.True(test.View.Commands.IsActive(EditingCommands.ToggleBold));

        test.Press("Left");
        Assert.False(test.View.Commands.IsActive(EditingCommands.ToggleBold));
    }

    [AvaloniaTheory]
    [InlineData("a‸", "SetParagraph")]
    [InlineData("## a‸", "ToggleHeading(2)")]
    [InlineData("- ‸", "ToggleBulletList")]
    [InlineData("1. [x] a‸", "ToggleTaskList")]
    [InlineData("> 1. a‸", "ToggleQuote ToggleNumberedList")]
    [InlineData("```\na‸\n```", "ToggleCodeBlock")]
    [InlineData("«## a\n\nb»", "")]
    public async Task The_block_commands_that_are_on_say_what_the_block_is(string marked, string expected)
    {
        await using TestEditor test = await OpenAsync(marked);
        CommandCall[] commands =
        [
            EditingCommands.SetParagraph, EditingCommands.ToggleHeading.With(2), EditingCommands.ToggleQuote, EditingCommands.ToggleBulletList,
            EditingCommands.ToggleNumberedList, EditingCommands.ToggleTaskList, EditingCommands.ToggleCodeBlock,
        ];

        Assert.Equal(expected, string.Join(' ', commands.Where(test.View.Commands.IsActive)));
    }

    [AvaloniaTheory]
    [InlineData("```\n«a»\n```")]
    [InlineData("<div>«a»</div>")]
    [InlineData("---\nkey: «a»\n---")]
    [InlineData("[a](«u»)")]
    [InlineData("> a«\n> »b")]
    public async Task Where_no_text_can_take_a_mark_its_command_says_so(string marked)
    {
        await using TestEditor test = await OpenAsync(marked);

        Assert.False(test.View.Commands.CanExecute(EditingCommands.ToggleBold));
    }

    [AvaloniaFact]
    public async Task Asking_about_a_whole_large_document_parses_only_its_start()
    {
        await using TestEditor test = await OpenAsync(string.Concat(Enumerable.Repeat("Some *plain* words.\n\n", 20_000)));
        test.Press("Ctrl+A");
        long before = test.View.State.Document.CharactersParsed;

        Assert.Equal(CommandActivity.Off, test.View.Commands.GetActivity(EditingCommands.ToggleBold));
        Assert.Equal(CommandActivity.Mixed, test.View.Commands.GetActivity(EditingCommands.ToggleItalic));
        Assert.Equal(CommandActivity.On, test.View.Commands.GetActivity(EditingCommands.SetParagraph));
        Assert.InRange(test.View.State.Document.CharactersParsed - before, 0, 20_000);
    }

    [AvaloniaFact]
    public async Task In_a_read_only_editor_every_command_refuses()
    {
        await using TestEditor test = await OpenAsync("- a\n- [**«b»**](u)");
        test.SetOptions(options => options with { Editable = false });
        CommandCall[] commands =
        [
            .. typeof(EditingCommands).GetProperties().Select(property => property.GetValue(null)).OfType<CommandKey>().Select(key => (CommandCall)key),
            EditingCommands.ToggleMark.With(Marks.Underline), EditingCommands.ToggleHeading.With(1), EditingCommands.SetLink.With(new LinkTarget("v")),
        ];

        Assert.DoesNotContain(commands, test.View.Commands.Execute);
        Assert.Equal("- a\n- [**«b»**](u)", test.Marked);
    }

    [AvaloniaFact]
    public async Task Without_GFM_its_commands_refuse()
    {
        await using TestEditor test = await TestEditor.OpenAsync("«a»", editor => editor.UseCommonMark());

        Assert.DoesNotContain<CommandCall>([EditingCommands.ToggleStrikethrough, EditingCommands.ToggleTaskList, EditingCommands.InsertTable], test.View.Commands.CanExecute);
        Assert.True(test.View.Commands.CanExecute(EditingCommands.ToggleBold));
    }

    [AvaloniaFact]
    public async Task A_character_typed_with_AltGr_is_not_taken_for_a_headings_shortcut()
    {
        await using TestEditor test = await OpenAsync("x‸");

        test.Window.KeyPress(Key.D2, RawInputModifiers.Control | RawInputModifiers.Alt, PhysicalKey.Digit2, "²");
        test.Window.KeyTextInput("²");

        Assert.Equal("x²‸", test.Marked);
    }

    [AvaloniaFact]
    public async Task In_source_mode_Backspace_deletes_one_character()
    {
        await using TestEditor test = await OpenAsync("- ‸**a**");
        test.Press("Ctrl+OemQuestion", "Back", "End", "Back");

        Assert.Equal("-**a*‸", test.Marked);
    }

    [AvaloniaTheory]
    [InlineData("«x **b» c** y", "x **b**")]
    [InlineData("x **b« c** y»", " **c** y")]
    [InlineData("x **b«** y»", " y")]
    [InlineData("**a «b» c**", "b")]
    [InlineData("[*a«b*](u) c»", "[*b*](u) c")]
    [InlineData("«a\n\n```js\nb»\nc\n```", "a\n\n```js\nb\n```")]
    public async Task Copy_completes_the_pairs_that_it_takes_half_of(string marked, string markdown)
    {
        await using TestEditor test = await OpenAsync(marked);

        test.Press("Ctrl+C");

        Assert.Equal(markdown, await test.Window.Clipboard.TryGetTextAsync());
    }

    [AvaloniaFact]
    public async Task Cut_leaves_whole_pairs_behind_and_puts_html_beside_the_Markdown()
    {
        await using TestEditor test = await OpenAsync("«x **b»c** y");

        test.Press("Ctrl+X");

        Assert.Equal("‸**c** y", test.Marked);
        using IAsyncDataTransfer data = await test.Window.Clipboard.TryGetDataAsync();
        byte[] html = await data.TryGetValueAsync(data.Formats.OfType<DataFormat<byte[]>>().Single());
        Assert.Contains("<p>x <strong>b</strong></p>", Encoding.UTF8.GetString(html));
    }

    [AvaloniaTheory]
    [InlineData("go ‸", "go [a \\[b\\]](u)‸")]
    [InlineData("**«old»**", "[**«a \\[b\\]»**](u)")]
    [InlineData("[o‸ld](v 'T')", "[a \\[b\\]‸](u 'T')")]
    public async Task A_links_text_stays_text(string marked, string expected)
    {
        await using TestEditor test = await OpenAsync(marked + "\n\n[b]: /b");

        test.View.Commands.Execute(EditingCommands.SetLink.With(new LinkTarget("u", "a [b]")));

        Assert.Equal(expected + "\n\n[b]: /b", test.Marked);
    }

    [AvaloniaFact]
    public async Task The_manuals_examples_run_rebind_and_add_commands()
    {
        await using TestEditor test = await OpenAsync("«a»");
        Editor editor = test.Editor;
        Hosting.Ctx ctx = editor.Ctx;

        editor.View.Commands.Execute(EditingCommands.ToggleHeading.With(2));
        editor.View.Keymap.Rebind(EditingCommands.ToggleStrikethrough, "Mod+D");
        test.Press("Ctrl+D");

        var highlight = new MarkType("highlight", "==", htmlTags: ["mark"]);
        ctx.Add(EditorSlices.Syntax, SyntaxSpec.Span(highlight, new TextStyle()));
        ctx.Add(EditorSlices.Shortcuts, new Shortcut("Mod+Shift+H", EditingCommands.ToggleMark.With(highlight)));
        test.Press("Ctrl+Shift+H");

        Assert.Equal("## ==~~«a»~~==", test.Marked);
    }

    [Fact]
    public void The_manuals_example_edits_without_an_editor()
    {
        var document = MarkdownDocument.Parse("a cat", Schema.Gfm);
        if (MarkEdits.Toggle(document, new TextSelection(2, 5), Marks.Bold) is { } edit)
            document = document.Apply(edit.Changes);

        Assert.Equal("a **cat**", document.ToString());
    }

    private static Task<TestEditor> OpenAsync(string marked) => TestEditor.OpenAsync(marked, editor => editor.UseGfm());
}
