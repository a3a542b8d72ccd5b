using Avalonia.Headless.XUnit;
using EditorTooltips.Plugins.Spelling;
using EditorTooltips.Testing;
using Notes;

namespace EditorTooltips.Notes.Tests;

public sealed class WritingAidTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [AvaloniaFact]
    public async Task An_added_word_is_known_at_the_next_start()
    {
        Write("en.aff", "SET UTF-8\n");
        Write("en.dic", "1\nword\n");
        string note = Write("note.md", "zork word");
        using (RunningNotes notes = await RunningNotes.StartAsync(_folder, note))
        {
            await notes.Window.UntilAsync(() =>
            {
                notes.Window.Advance(notes.Clock, 100);
                return notes.Window.Note.Editor.Commands.Execute(SpellingPlugin.Correct);
            });
            await notes.ClickAsync("Add");
        }

        using RunningNotes again = await RunningNotes.StartAsync(_folder, note);

        Assert.Equal(["zork"], again.Window.Dictionary.Words.AddedWords);
        Assert.Equal("""{"version":1,"words":["zork"]}""", File.ReadAllText(Path.Combine(_folder, "data", "words.json")));
    }

    [Fact]
    public void Words_from_a_newer_Notes_are_not_overwritten()
    {
        string newer = Write("words.json", """{"version":99,"words":["kept"]}""");

        Assert.Contains("newer Notes", Assert.Throws<IOException>(() => AddedWords.Add(new DataFolder(_folder), "zork")).Message);
        Assert.Contains("kept", File.ReadAllText(newer));
    }

    [Fact]
    public void Settings_of_the_first_release_keep_their_values_and_get_the_new_defaults()
    {
        Write("settings.json", """{"version":1,"dark":true,"webCards":true,"webImages":false}""");

        Assert.Equal(new Settings(1, Dark: true, WebCards: true), Settings.Load(new DataFolder(_folder)));
    }

    [AvaloniaFact]
    public async Task A_click_in_the_outline_brings_its_heading_to_the_top()
    {
        string filler = string.Concat(Enumerable.Repeat("Text.\n\n", 100));
        using RunningNotes notes = await RunningNotes.StartAsync(_folder, Write("note.md", $"# One\n\n{filler}## Two\n\n{filler}"));
        EditorView view = notes.Window.Note.Editor.View;

        notes.Window.Press("Ctrl+Shift+O");
        await notes.ClickAsync("Two");
        notes.Window.Type("!");

        Assert.Contains("## Two!\n", notes.Text);
        Assert.InRange(view.GetRects(view.State.Selection.Range)[0].Top, 0, 70);
    }

    private string Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(_folder, name), text);
        return Path.Combine(_folder, name);
    }
}
