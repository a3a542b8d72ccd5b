using Avalonia;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.Platform;
using Avalonia.Input.Raw;
using Avalonia.Platform.Storage;
using Avalonia.Styling;
using EditorTooltips.Testing;

namespace EditorTooltips.Notes.Tests;

public sealed class WindowTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string Note => PathOf("note.md");

    public void Dispose() => _folder.Delete(recursive: true);

    [AvaloniaFact]
    public async Task The_title_marks_unsaved_changes_until_they_are_saved_or_undone()
    {
        using RunningNotes notes = await StartAsync("one two\r\n");
        await notes.ShowsAsync("2 words");
        await notes.ShowsAsync("CRLF");

        notes.Window.Type("x");
        Assert.Equal("• note.md – Notes", notes.Window.Title);
        notes.Window.Press("Ctrl+Z");
        Assert.Equal("note.md – Notes", notes.Window.Title);
        notes.Window.Type("y");
        await notes.SaveAsync();

        Assert.Equal(("note.md – Notes", "yone two\r\n"), (notes.Window.Title, File.ReadAllText(Note)));
    }

    [AvaloniaTheory]
    [InlineData("Save", "xa", false)]
    [InlineData("Don't save", "a", false)]
    [InlineData("Cancel", "a", true)]
    public async Task Closing_with_unsaved_changes_asks(string answer, string onDisk, bool staysOpen)
    {
        using RunningNotes notes = await StartAsync("a");
        notes.Window.Type("x");

        notes.Window.Close();
        await notes.ClickAsync(answer);
        await notes.IdleAsync();

        Assert.Equal((onDisk, staysOpen), (File.ReadAllText(Note), notes.Window.IsVisible));
    }

    [AvaloniaFact]
    public async Task A_new_note_is_saved_where_the_user_says_and_exported_as_HTML()
    {
        using RunningNotes notes = await StartAsync("a");
        notes.Window.Press("Ctrl+N");
        await notes.IdleAsync();
        notes.Window.Type("word");
        notes.Window.Press("Ctrl+A", "Ctrl+Shift+H");

        notes.Picked = PathOf("new.md");
        await notes.SaveAsync();
        notes.Picked = PathOf("new.html");
        await notes.ClickAsync("_File");
        await notes.ClickAsync("_Export HTML…");
        await notes.IdleAsync();

        Assert.Equal("==word==", File.ReadAllText(PathOf("new.md")));
        Assert.EndsWith("<p><mark>word</mark></p>\n", File.ReadAllText(PathOf("new.html")));
    }

    [AvaloniaFact]
    public async Task A_dropped_note_opens_and_a_binary_one_is_refused()
    {
        using RunningNotes notes = await StartAsync("a");
        File.WriteAllText(PathOf("other.md"), "other");
        File.WriteAllBytes(PathOf("zeros.md"), new byte[100]);

        foreach (string name in (string[])["other.md", "zeros.md"])
        {
            await notes.IdleAsync();
            var data = new DataTransfer();
            data.Add(DataTransferItem.CreateFile(await notes.Window.StorageProvider.TryGetFileFromPathAsync(PathOf(name))));
            notes.Window.DragDrop(new Point(300, 300), RawDragEventType.DragEnter, data, DragDropEffects.Copy);
            notes.Window.DragDrop(new Point(300, 300), RawDragEventType.Drop, data, DragDropEffects.Copy);
        }

        await notes.ShowsAsync($"Cannot open {PathOf("zeros.md")}: it is a binary file, not text.");
        Assert.Equal("other", notes.Text);
    }

    [AvaloniaFact]
    public async Task A_picture_goes_beside_the_note_which_is_saved_first_if_it_is_new()
    {
        using RunningNotes notes = await StartAsync("a");
        notes.Window.Press("Ctrl+N");
        await notes.IdleAsync();
        notes.Picked = PathOf("new.md");
        await notes.Window.Clipboard.SetBitmapAsync(notes.Window.CaptureRenderedFrame());

        notes.Window.Press("Ctrl+V");
        await notes.ClickAsync("Cancel");
        await notes.IdleAsync();
        Assert.Equal(("", false), (notes.Text, Directory.Exists(PathOf("assets"))));

        notes.Window.Press("Ctrl+V");
        await notes.ShowsAsync("Save the note first?");
        notes.Window.Press("Enter");
        await notes.Window.UntilAsync(() => notes.Text.Length > 0);

        Assert.Equal("![](assets/image.png)", notes.Text);
        Assert.True(File.Exists(PathOf("new.md")) && File.Exists(PathOf("assets/image.png")));
    }

    [AvaloniaFact]
    public async Task Another_programs_change_is_reloaded_if_unedited_and_else_overwritten_only_on_request()
    {
        using RunningNotes notes = await StartAsync("a");
        File.WriteAllText(Note, "theirs");
        notes.Window.Advance(notes.Clock, 1000);
        await notes.IdleAsync();
        Assert.Equal(("theirs", false), (notes.Text, notes.Window.Note.IsDirty));

        notes.Window.Type("x");
        File.WriteAllText(Note, "theirs again");
        notes.Window.Advance(notes.Clock, 1000);
        notes.Window.Press("Ctrl+S");
        await notes.ShowsAsync("Overwrite");
        Assert.Equal("theirs again", File.ReadAllText(Note));
        await notes.ClickAsync("Overwrite");
        await notes.IdleAsync();
        Assert.Equal("xtheirs", File.ReadAllText(Note));
    }

    [AvaloniaFact]
    public async Task A_guessed_encoding_is_shown_can_be_changed_and_gives_way_to_UTF8()
    {
        File.WriteAllBytes(Note, [0x61, 0xE8]);
        using RunningNotes notes = await RunningNotes.StartAsync(_folder.FullName, Note);

        await notes.ClickAsync("Windows-1252 (a guess)");
        await notes.ClickAsync("Windows-1250");
        await notes.IdleAsync();
        notes.Window.Type("😀");
        notes.Window.Press("Ctrl+S");
        await notes.ClickAsync("Save as UTF-8");
        await notes.IdleAsync();

        Assert.Equal("😀ač"u8.ToArray(), File.ReadAllBytes(Note));
    }

    [AvaloniaFact]
    public async Task Unsaved_text_comes_back_after_a_kill_and_does_not_overwrite_a_newer_file()
    {
        using (RunningNotes killed = await StartAsync("a"))
        {
            killed.Window.Type("x");
            killed.Window.Advance(killed.Clock, 1000);
        }

        using RunningNotes notes = await StartAsync("newer");
        await notes.ClickAsync("Restore");
        await notes.IdleAsync();
        notes.Window.Press("Ctrl+S");

        await notes.ShowsAsync("Another program has changed note.md");
        Assert.Equal(("xa", "newer"), (notes.Text, File.ReadAllText(Note)));
    }

    [AvaloniaFact]
    public async Task What_format_version_1_stored_opens()
    {
        Directory.CreateDirectory(PathOf("data"));
        File.WriteAllText(PathOf("data/settings.json"), """{"version":1,"dark":true,"webCards":false,"webImages":false}""");
        File.WriteAllText(PathOf("data/a.draft.json"), """{"version":1,"text":"kept","path":null,"codePage":0,"startedFrom":null}""");
        File.WriteAllText(PathOf("data/damaged.draft.json"), """{"version":1,"text":nu""");
        using RunningNotes notes = await StartAsync("a");

        await notes.ClickAsync("Restore");
        await notes.IdleAsync();

        Assert.Equal(("kept", ThemeVariant.Dark), (notes.Text, notes.Window.ActualThemeVariant));
    }

    [AvaloniaFact]
    public async Task A_data_folder_that_cannot_be_used_is_reported_and_editing_goes_on()
    {
        Directory.CreateDirectory(PathOf("data/a.draft.json.lock"));
        File.WriteAllText(PathOf("data/a.draft.json"), "");
        using RunningNotes notes = await StartAsync("a");

        await notes.ShowsAsync("OK");
        notes.Window.Type("x");
        await notes.SaveAsync();

        Assert.Equal("xa", File.ReadAllText(Note));
    }

    [AvaloniaFact]
    public async Task A_link_to_a_Markdown_file_opens_it_at_its_heading()
    {
        File.WriteAllText(PathOf("other.md"), "First\n\n## The end");
        using RunningNotes notes = await StartAsync("[link](other.md#the-end)");

        notes.Window.Press("Right", "Right", "Alt+Enter");
        await notes.Window.UntilAsync(() => notes.Window.Note is { Name: "other.md", Editor.View.State.Selection.Head: > 0 });

        Assert.Equal(notes.Text.Length, notes.Window.Note.Editor.View.State.Selection.Head);
    }

    [AvaloniaFact]
    public async Task Find_steps_through_matches_and_replace_all_is_one_undo_step()
    {
        using RunningNotes notes = await StartAsync("cat Cat **cat**");

        notes.Window.Press("Ctrl+F");
        notes.Window.Type("cat\n");
        await notes.ShowsAsync("2 of 3");
        notes.Window.Press("Ctrl+H");
        notes.Window.Type("$1\n");
        Assert.Equal("cat $1 **cat**", notes.Text);
        await notes.ClickAsync("Replace all");
        Assert.Equal("$1 $1 **$1**", notes.Text);
        notes.Window.Press("Escape", "Ctrl+Z");
        Assert.Equal("cat $1 **cat**", notes.Text);
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    private Task<RunningNotes> StartAsync(string text) => RunningNotes.StartWithTextAsync(_folder.FullName, text);
}
