using Avalonia;
using Avalonia.Headless.XUnit;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.SlashMenu;
using EditorTooltips.Plugins.Tests.Toolbar;
using EditorTooltips.Plugins.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.SlashMenu;

public sealed class SlashMenuTests
{
    [AvaloniaFact]
    public async Task A_command_opens_it_without_a_slash_also_after_an_Escape()
    {
        await using var test = await OpenAsync("text\n\n‸");
        foreach (string key in new[] { "Escape", "Q" })
        {
            Assert.True(test.View.Commands.Execute(SlashMenuPlugin.Open));
            test.Window.Settle();
            Assert.Equal(("text\n\n‸", 15), (test.Marked, test.Rows().Length));
            test.Press(key);
        }

        test.Type("quo\n");
        Assert.Equal("text\n\n> ‸", test.Marked);
    }

    [AvaloniaTheory]
    [InlineData("‸", true)]
    [InlineData("text\n\n‸\n\nmore", true)]
    [InlineData("text\r\n‸\r\n", true)]
    [InlineData("- a\n- ‸", true)]
    [InlineData("- [ ] ‸", true)]
    [InlineData("> 1. ‸", true)]
    [InlineData("## ‸", true)]
    [InlineData("a‸b", false)]
    [InlineData("a ‸", false)]
    [InlineData("‸text", false)]
    [InlineData("```\n‸\n```", false)]
    [InlineData("    ‸", false)]
    [InlineData("`a\n‸\nb`", false)]
    [InlineData("| a |\n|---|\n| ‸ |", false)]
    public async Task A_slash_opens_it_only_at_the_start_of_an_empty_block(string text, bool opens)
    {
        await using var test = await OpenAsync(text);
        test.Type("/");
        Assert.Equal(opens, test.Surface("Blocks") is not null);
    }

    [AvaloniaFact]
    public async Task A_slash_that_was_there_already_opens_nothing()
    {
        await using var test = await OpenAsync("‸/");
        test.Press("End");
        test.Type("t");
        Assert.Empty(test.Rows());
    }

    [AvaloniaTheory]
    [InlineData("ta", "Task list,Table")]
    [InlineData("H2", "Heading 2")]
    [InlineData("heading 3", "Heading 3")]
    [InlineData("list", "Bullet list,Numbered list,Task list")]
    [InlineData("c", "Code block,Table,Quote,Task list")]
    [InlineData("todo", "Task list")]
    [InlineData("vid", "Divider")]
    public async Task Typing_filters_and_highlights_the_first_match_while_the_focus_stays_in_the_text(string query, string rows)
    {
        await using var test = await OpenAsync("");
        test.Type("/");
        test.Press("Up");
        test.Type(query);
        Assert.Equal(rows.Split(','), test.Rows());
        Assert.Equal((test.Rows()[0], true), (Active(test), test.View.HasFocus));
    }

    [AvaloniaTheory]
    [InlineData("Enter")]
    [InlineData("Tab")]
    [InlineData("click")]
    public async Task A_choice_applies_in_one_undo_step(string way)
    {
        await using var test = await OpenAsync("text\n\n‸");
        test.Type("/head");
        test.Press("Down", "Down", "Up");
        if (way == "click")
            test.Click("Heading 2");
        else
            test.Press(way);
        Assert.Equal(("text\n\n## ‸", true, null), (test.Marked, test.View.HasFocus, test.Surface("Blocks")));
        test.Press("Ctrl+Z");
        Assert.Equal(("text\n\n/head‸", null), (test.Marked, test.Surface("Blocks")));
    }

    [AvaloniaTheory]
    [InlineData("text", "paragraph")]
    [InlineData("h6", "heading")]
    [InlineData("quote", "quote")]
    [InlineData("rule", "rule")]
    [InlineData("bullet", "list")]
    [InlineData("numbered", "list")]
    [InlineData("task", "list")]
    [InlineData("code", "codeBlock")]
    [InlineData("table", "table")]
    [InlineData("image", "image")]
    public async Task Each_item_makes_its_block_wherever_the_menu_opens(string query, string node)
    {
        await using var test = await OpenAsync("");
        foreach (string place in new[] { "‸", "before\n\n‸\n\nafter", "before\n‸", "- before\n- ‸", "> ‸" })
        {
            test.Load(place);
            test.Type($"/{query}\nx");
            Documents.MarkdownDocument document = test.View.State.Document;
            Assert.True(document.NodesIn(new(0, document.Length)).Any(found => found.Type.Name == node) && !test.Text.Contains('/'), test.Marked);
            Assert.DoesNotContain(document.BlocksIn(new(0, 1)), block => place.Contains("before") && block.Type.Name is "heading" or "codeBlock");
        }
    }

    [AvaloniaFact]
    public async Task Choosing_what_the_block_is_already_keeps_it()
    {
        await using var test = await OpenAsync("- a\n- ‸");
        test.Type("/bullet\n");
        Assert.Equal("- a\n- ‸", test.Marked);
    }

    [AvaloniaFact]
    public async Task Escape_leaves_the_typed_text_and_further_typing_does_not_reopen_it()
    {
        await using var test = await OpenAsync("");
        test.Type("/ta");
        test.Press("Escape");
        test.Type("b");
        Assert.Empty(test.Rows());
        test.Type("\n/");
        Assert.StartsWith("/tab\n", test.Text);
        Assert.Equal(15, test.Rows().Length);
    }

    [AvaloniaFact]
    public async Task With_no_match_it_hides_and_returns_when_the_typo_is_deleted()
    {
        await using var test = await OpenAsync("");
        test.Type("/quoz");
        Assert.Null(test.Surface("Blocks"));
        test.Press("Back");
        Assert.Equal("Quote", Active(test));
        test.Press("Back", "Back", "Back", "Back");
        Assert.Null(test.Surface("Blocks"));
    }

    [AvaloniaFact]
    public async Task It_flips_and_shrinks_to_the_room_and_scrolls_to_the_active_row()
    {
        await using var test = await TestEditor.OpenAsync("a\n\nb\n\nc\n\nd\n\ne\n\n‸", editor => editor.UseGfm().UseSlashMenu(), height: 320);
        test.Type("/");
        Rect menu = test.Window.BoundsOf(test.Surface("Blocks"));
        Assert.Equal(8, menu.Top, tolerance: 1);
        Assert.Equal(test.RectOf("/").Top - 6, menu.Bottom, tolerance: 1);
        test.Press("Up");
        Assert.True(menu.Contains(test.Window.BoundsOf(test.Button("Image"))));
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_plugin_adds_an_item_from_before_or_after(bool before)
    {
        await using var test = await TestEditor.OpenAsync("", editor => (before ? editor.Use<SignaturePlugin>().UseSlashMenu() : editor.UseSlashMenu().Use<SignaturePlugin>()).UseGfm());
        test.Type("/bye\n");
        Assert.Equal("Kind regards‸", test.Marked);
    }

    [AvaloniaFact]
    public async Task An_application_removes_items_and_translates_words()
    {
        await using var test = await TestEditor.OpenAsync("", editor =>
        {
            editor.UseSlashMenu(new SlashMenuOptions { Items = items => items.Where(item => item.Id != "image") });
            editor.UseGfm().UseSlashMenu();
        });
        test.Window.Resources["EditorBlockQuote"] = "Zitat";
        test.Window.Resources["EditorBlockQuoteKeywords"] = "Ausspruch";
        test.Type("/");
        Assert.DoesNotContain("Image", test.Rows());
        test.Type("aus");
        Assert.Equal(["Zitat"], test.Rows());
    }

    private static Task<TestEditor> OpenAsync(string text) => TestEditor.OpenAsync(text, editor => editor.UseGfm().UseSlashMenu());

    private static string Active(TestEditor test) => OnScreen.NameOf(test.Visible<FloatingItem>().Single(FloatingList.GetIsActive));

    private sealed class SignaturePlugin : IEditorPlugin
    {
        public void Prepare(Ctx ctx) => ctx.AddItems(
            new ToolbarItem("sign", "Sign") { Action = Sign },
            new SlashItem("sign", "Signature") { Action = Sign, Keywords = "regards bye" });

        private static void Sign(EditorView view) => view.Dispatch(view.State.CreateTransaction().ReplaceSelection("Kind regards"));
    }
}
