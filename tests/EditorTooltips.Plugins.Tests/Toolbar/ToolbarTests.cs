using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Plugins.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Toolbar;

public sealed class ToolbarTests
{
    private const string Above = "one\n\ntwo\n\n";
    private static readonly string[] Usual = ["Block type", "Bold", "Italic", "Strikethrough", "Code", "Clear formatting"];

    [AvaloniaFact]
    public async Task It_appears_50_ms_after_a_drag_8_pixels_above_the_first_row()
    {
        string words = string.Concat(Enumerable.Repeat("word ", 20));
        await using var test = await OpenAsync(Above + "some rather long opening " + words + "end");
        test.DragOver(words + "end");
        test.Advance(49);
        Assert.Null(test.Surface("Formatting"));
        test.Advance(1);
        Assert.Equal(Usual, test.Buttons());
        Assert.Equal(test.RectOf(words).Top - 8, BoundsOf(test).Bottom, tolerance: 0.5);
        Assert.Equal(test.RectOf(words).Center.X, BoundsOf(test).Center.X, tolerance: 1);
    }

    [AvaloniaFact]
    public async Task Near_the_top_it_goes_below_the_last_row_and_shifts_in()
    {
        await using var test = await OpenAsync("«one\n\ntwo»");
        Assert.Equal(test.RectOf("two").Bottom + 8, BoundsOf(test).Top, tolerance: 0.5);
        Assert.Equal(8, BoundsOf(test).Left);
    }

    [AvaloniaTheory]
    [InlineData("Bold", "a **«word»** b")]
    [InlineData("Italic", "a *«word»* b")]
    [InlineData("Strikethrough", "a ~~«word»~~ b")]
    [InlineData("Code", "a `«word»` b")]
    public async Task A_button_sets_its_mark_and_a_second_click_at_the_same_point_removes_it(string name, string expected)
    {
        await using var test = await OpenAsync("a «word» b");
        Point point = test.Window.BoundsOf(test.Button(name)).Center;
        test.Window.Click(point);
        Assert.Equal((expected, ToggleState.On, true), (test.Marked, StateOf(test, name), test.View.HasFocus));
        test.Window.Click(point);
        Assert.Equal(("a «word» b", ToggleState.Off), (test.Marked, StateOf(test, name)));
    }

    [AvaloniaFact]
    public async Task Automation_sees_a_named_toolbar_of_toggles_that_are_on_off_or_mixed()
    {
        await using var test = await OpenAsync("*«one **two** three»*");
        Assert.Equal(AutomationControlType.ToolBar, ControlAutomationPeer.CreatePeerForElement(test.Surface("Formatting")).GetAutomationControlType());
        Assert.Equal((ToggleState.Indeterminate, ToggleState.On, ToggleState.Off), (StateOf(test, "Bold"), StateOf(test, "Italic"), StateOf(test, "Code")));
    }

    [AvaloniaFact]
    public async Task In_a_code_block_the_marks_are_disabled()
    {
        await using var test = await OpenAsync("```\n«code»\n```");
        Assert.Equal((false, true), (test.Button("Bold").IsEnabled, test.Button("Block type").IsEnabled));
        Assert.Contains("Code block", test.Words());
    }

    [AvaloniaFact]
    public async Task A_hint_shows_the_shortcut_as_it_is_bound_now()
    {
        await using var test = await OpenAsync("«word»");
        test.View.Keymap.Rebind(EditingCommands.ToggleBold, "F7");
        test.Press("Shift+Left");
        test.Window.MoveTo(test.Button("Bold"));
        test.Advance(400);
        Assert.Equal(["Text", "Bold", "F7"], test.Words());
    }

    [AvaloniaFact]
    public async Task The_drop_down_changes_the_block_and_is_named_after_it()
    {
        await using var test = await OpenAsync("«word»");
        test.Click("Block type");
        test.Advance(200);
        test.Click("Heading 2");
        Assert.Equal(("## «word»", true), (test.Marked, test.View.HasFocus));
        Assert.Equal(["Heading 2"], test.Words());
    }

    [AvaloniaTheory]
    [InlineData("Alt+F10")]
    [InlineData("Ctrl+OemPeriod")]
    public async Task It_works_wholly_by_keyboard(string enter)
    {
        await using var test = await OpenAsync("‸word");
        test.Press("Shift+End", enter, "Right");
        Assert.Contains(":focus-visible", test.Button("Bold").Classes);
        test.Press("Enter", "Right", "Space");
        Assert.Equal(("***«word»***", "Italic"), (test.Marked, test.Focused()));
        test.Press("End", "Enter");
        Assert.Equal("«word»", test.Marked);
        test.Press("Ctrl+E", "Home", "Down", "Escape");
        Assert.Equal("Block type", test.Focused());
        test.Press("Enter");
        test.Type("q\n");
        Assert.Equal("Block type", test.Focused());
        test.Press("Escape");
        Assert.Equal(("> `«word»`", true, null), (test.Marked, test.View.HasFocus, test.Surface("Formatting")));
        test.Press(enter, "Tab");
        Assert.Equal(("> `«word»`", true), (test.Marked, test.View.HasFocus));
    }

    [AvaloniaFact]
    public async Task With_nothing_selected_its_key_is_left_to_others()
    {
        await using var test = await OpenAsync("word");
        Assert.False(test.View.Commands.Execute(ToolbarPlugin.Focus));
    }

    [AvaloniaFact]
    public async Task In_a_narrow_window_the_rest_goes_into_a_menu_and_returns_with_the_room()
    {
        await using var test = await OpenAsync("«word»", width: 280);
        Assert.Equal(["Block type", "Bold", "Italic", "More"], test.Buttons());
        Assert.InRange(BoundsOf(test).Right, 200, 272);
        test.Click("More");
        test.Advance(200);
        Assert.Equal(["Strikethrough", "Code", "Clear formatting"], test.Rows());
        test.Click("Code");
        Assert.Equal("`word`", test.Text);
        test.Window.Width = 600;
        test.Advance(1);
        Assert.Equal(Usual, test.Buttons());
    }

    [AvaloniaFact]
    public async Task The_link_button_is_there_only_while_someone_defines_its_command()
    {
        await using var test = await OpenAsync("«word»");
        int edits = 0;
        IEditorPlugin links = EditorPlugin.Create("links", ctx => ctx.Add(EditorSlices.CommandDefinitions, EditingCommands.EditLink.Define(_ => ++edits > 0)));
        test.Editor.Use(links);
        test.Press("Shift+Left");
        test.Click("Link");
        Assert.Equal((1, ToggleState.Off), (edits, StateOf(test, "Link")));
        await test.Editor.RemoveAsync(links);
        test.Press("Shift+Left");
        Assert.Equal(Usual, test.Buttons());
    }

    [AvaloniaFact]
    public async Task Without_GFM_there_is_no_strikethrough()
    {
        await using var test = await TestEditor.OpenAsync("«word»", editor => editor.UseCommonMark().UseToolbar());
        test.Advance(50);
        Assert.Equal(Usual.Except(["Strikethrough"]), test.Buttons());
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_plugin_adds_a_button_from_before_or_after_and_only_that_stays_when_read_only(bool before)
    {
        List<string> comments = [];
        var plugin = EditorPlugin.Create("comments", ctx => ctx.AddItems(
            new ToolbarItem("comment", "Comment") { ShowsReadOnly = true, Action = view => comments.Add(view.State.Document.GetVisibleText(view.State.Selection.Range)) }));
        await using var test = await TestEditor.OpenAsync("«word»", editor => (before ? editor.Use(plugin).UseToolbar() : editor.UseToolbar().Use(plugin)).UseGfm());
        test.Advance(50);
        Assert.Equal([.. Usual, "Comment"], test.Buttons());
        test.SetOptions(options => options with { Editable = false });
        Assert.Equal(["Comment"], test.Buttons());
        test.Click("Comment");
        Assert.Equal(["word"], comments);
        await test.Editor.RemoveAsync(plugin);
        test.Window.Settle();
        Assert.Null(test.Surface("Formatting"));
    }

    [AvaloniaFact]
    public async Task An_application_arranges_the_items_and_a_later_plain_call_changes_nothing()
    {
        await using var test = await TestEditor.OpenAsync("«word»", editor =>
        {
            editor.UseToolbar(new ToolbarOptions
            {
                Items = items =>
                [
                    items.Single(item => item.Id == "italic"),
                    items.Single(item => item.Id == "bold") with { Label = "Strong", Icon = () => new FloatingIcon("M5 19L12 5l7 14") },
                    new ToolbarItem("quote", "Quote") { Command = EditingCommands.ToggleQuote, IsToggle = true, Group = "blocks" },
                ],
            });
            editor.UseGfm().UseToolbar();
        });
        test.Advance(50);
        Assert.Equal(["Italic", "Strong", "Quote"], test.Buttons());
        Assert.Single(test.Visible<FloatingSeparator>());
    }

    [AvaloniaFact]
    public async Task Its_buttons_are_made_once_and_unseen_while_the_first_selection_waits()
    {
        int iconsMade = 0;
        var item = new ToolbarItem("counted", "Counted") { Action = _ => { }, Icon = () => new TextBlock { Text = $"{++iconsMade}" } };
        await using var test = await TestEditor.OpenAsync("‸word", editor => editor.UseToolbar(new ToolbarOptions { Items = _ => [item] }));
        Assert.Equal(0, iconsMade);

        test.Press("Shift+End");
        Assert.Equal(1, iconsMade);
        Assert.Empty(test.Visible<FloatingButton>());

        test.Advance(50);
        Assert.Equal(["Counted"], test.Buttons());
        Assert.Equal(1, iconsMade);
    }

    [AvaloniaFact]
    public async Task An_icon_that_fails_is_reported_once_when_the_toolbar_is_due()
    {
        var item = new ToolbarItem("broken", "Broken") { Action = _ => { }, Icon = () => throw new InvalidOperationException("No icon.") };
        await using var test = await TestEditor.OpenAsync("‸word", editor => editor.UseToolbar(new ToolbarOptions { Items = _ => [item] }));

        test.Press("Shift+End");
        test.Advance(50);

        Assert.Contains("No icon.", Assert.Single(test.TakeFailures()).Message);
    }

    [AvaloniaFact]
    public async Task Its_words_are_resources()
    {
        await using var test = await OpenAsync("‸word");
        test.Window.Resources["EditorToolbarBold"] = "Fett";
        test.Window.Resources["EditorBlockText"] = "Absatz";
        test.Press("Shift+End");
        test.Advance(50);
        Assert.Equal(("Fett", "Absatz"), (test.Buttons()[1], test.Words()[0]));
    }

    private static async Task<TestEditor> OpenAsync(string text, double width = 800)
    {
        TestEditor test = await TestEditor.OpenAsync(text, editor => editor.UseGfm().UseToolbar(), width);
        test.Advance(50);
        return test;
    }

    private static Rect BoundsOf(TestEditor test) => test.Window.BoundsOf(test.Surface("Formatting"));

    private static ToggleState StateOf(TestEditor test, string name) => ControlAutomationPeer.CreatePeerForElement(test.Button(name)).GetProvider<IToggleProvider>().ToggleState;
}
