using Avalonia.Headless.XUnit;
using EditorTooltips.Testing;

namespace EditorTooltips.Notes.Tests;

public sealed class ModeTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [AvaloniaFact]
    public async Task Notes_starts_in_Rich_mode_and_remembers_another_choice()
    {
        using (RunningNotes first = await StartAsync("a"))
        {
            Assert.True(OptionsOf(first).IsRich);
            await first.ClickAsync("_View");
            await first.ClickAsync("_Live");
            first.Window.Note.Editor.View.Focus();
            first.Window.Press("Ctrl+OemQuestion");
        }

        using RunningNotes second = await StartAsync("a");
        Assert.Equal((EditorMode.Live, true), (OptionsOf(second).Mode, OptionsOf(second).SourceMode));
        await second.ClickAsync("_View");
        await second.ClickAsync("_Rich");
        Assert.True(OptionsOf(second).IsRich);
    }

    [AvaloniaFact]
    public async Task The_start_is_reached_from_the_end_though_the_page_turns_out_shorter_on_the_way()
    {
        using RunningNotes notes = await StartAsync(File.ReadAllText(Repository.PathOf("samples/Notes/Welcome.md")));
        notes.Window.Press("PageDown", "PageDown");

        notes.Window.Press("Ctrl+Home");

        Assert.NotEmpty(notes.Window.Note.Editor.View.GetRects(default));
    }

    [AvaloniaFact]
    public async Task Settings_from_before_there_were_modes_open_whole()
    {
        Directory.CreateDirectory(Path.Combine(_folder, "data"));
        File.WriteAllText(Path.Combine(_folder, "data", "settings.json"), """{"version":1,"dark":true,"webCards":true,"webImages":false}""");

        using RunningNotes notes = await StartAsync("a");

        Assert.Equal((true, true), (notes.Window.Settings.Dark, notes.Window.Settings.WebCards));
        Assert.True(OptionsOf(notes).IsRich);
    }

    [AvaloniaTheory]
    [InlineData(0)]
    [InlineData(20_000)]
    public async Task Find_matches_what_is_seen_and_replaces_it_with_text(int padding)
    {
        string rest = "\n\n" + new string('z', padding);
        using RunningNotes notes = await StartAsync("a **big**\ncat, a [b](/big-cat 'big cat'), a b*ig* cat" + rest);

        notes.Window.Press("Ctrl+F");
        notes.Window.Type("big cat");
        await notes.ShowsAsync("1 of 2");
        notes.Window.Press("Ctrl+H");
        notes.Window.Type("2*3*4");
        await notes.ClickAsync("Replace all");

        Assert.Equal("a **2*3*4**, a [b](/big-cat 'big cat'), a 2*3*4" + rest, notes.Text.Replace("\\", "", StringComparison.Ordinal));
        Assert.Equal("a 2*3*4, a b, a 2*3*4", notes.Window.Note.Editor.View.State.Document.GetVisibleText(new(0, notes.Text.Length - rest.Length)));
    }

    private static ViewOptions OptionsOf(RunningNotes notes) => notes.Window.Note.Editor.View.Options;

    private Task<RunningNotes> StartAsync(string text) => RunningNotes.StartWithTextAsync(_folder, text);
}
