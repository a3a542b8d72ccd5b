using Avalonia.Headless.XUnit;
using EditorTooltips.Testing;

namespace EditorTooltips.Notes.Tests;

/// <summary>Keys go where the person who types them expects.</summary>
public sealed class FocusTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [AvaloniaTheory]
    [InlineData("_File", "Escape Escape")]
    [InlineData("_File", "Escape Escape Tab")]
    [InlineData("_File _File", "")]
    [InlineData("_View _Dark", "")]
    [InlineData("UTF-8", "Escape")]
    [InlineData("", "Tab")]
    [InlineData("", "Shift+Tab")]
    [InlineData("", "Ctrl+Shift+O Tab Escape")]
    public async Task Typing_goes_on_in_the_text_after_a_visit_elsewhere(string clicks, string keys)
    {
        using RunningNotes notes = await StartAsync("# Title\n\none");
        notes.Window.Press("Ctrl+End");

        foreach (string label in clicks.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            await notes.ClickAsync(label);
        notes.Window.Press(keys.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        notes.Window.Type(" two");

        Assert.Equal("# Title\n\none two", notes.Text);
    }

    [AvaloniaFact]
    public async Task Find_from_the_menu_keeps_the_focus()
    {
        using RunningNotes notes = await StartAsync("one");

        await notes.ClickAsync("_Edit");
        await notes.ClickAsync("_Find…");
        notes.Window.Type("n");

        Assert.Equal(("one", "n"), (notes.Text, notes.Window.Find.Query.Text));
    }

    [AvaloniaFact]
    public async Task Tab_leads_from_Find_to_Replace_and_undo_there_takes_back_what_was_replaced()
    {
        using RunningNotes notes = await StartAsync("cat cat cat");
        notes.Window.Press("Ctrl+H");
        notes.Window.Type("cat");
        notes.Window.Press("Tab");
        notes.Window.Type("dog");
        notes.Window.Press("Enter");
        await notes.ClickAsync("Replace all");
        Assert.Equal("dog dog dog", notes.Text);

        notes.Window.Press("Ctrl+Z");
        Assert.Equal("dog cat cat", notes.Text);
        notes.Window.Find.Replacement.Focus();
        notes.Window.Press("Ctrl+Z");
        Assert.Equal(("cat cat cat", "dog"), (notes.Text, notes.Window.Find.Replacement.Text));
    }

    private Task<RunningNotes> StartAsync(string text) => RunningNotes.StartWithTextAsync(_folder, text);
}
