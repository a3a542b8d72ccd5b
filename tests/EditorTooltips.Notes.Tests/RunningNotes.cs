using Avalonia.Controls;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Notes;

namespace EditorTooltips.Notes.Tests;

/// <summary>Notes in a headless window, on a fake clock, with its data in a given folder.</summary>
internal sealed class RunningNotes : IDisposable
{
    private ServiceProvider _services;

    public FakeTimeProvider Clock { get; } = new();

    public MainWindow Window { get; private set; }

    public string Picked { get; set; }

    public string Text => Window.Note.Editor.GetMarkdown();

    public static async Task<RunningNotes> StartAsync(string folder, string path)
    {
        var notes = new RunningNotes();
        notes._services = NotesServices.Create(new DataFolder(Path.Combine(folder, "data"))).AddSingleton<TimeProvider>(notes.Clock).AddSingleton<IFilePicker>(_ => new Picker(notes))
            .AddSingleton(services => new NotesDictionary(services.GetRequiredService<DataFolder>(), Directory.GetFiles(folder, "*.dic").FirstOrDefault()))
            .BuildServiceProvider();
        notes.Window = notes._services.OpenWindow(path is null ? null : await MarkdownFile.OpenAsync(path));
        notes.Window.Show();
        await notes.IdleAsync();
        return notes;
    }

    /// <summary>Writes a text to <c>note.md</c> in the folder, and opens that.</summary>
    public static Task<RunningNotes> StartWithTextAsync(string folder, string text)
    {
        string path = Path.Combine(folder, "note.md");
        File.WriteAllText(path, text);
        return StartAsync(folder, path);
    }

    public Task IdleAsync() => Window.UntilAsync(() => !Window.Files.IsBusy);

    public Task RehearseAsync() => Rehearsal.RunAsync(_services.GetRequiredService<IEditorFactory>(), Window, Clock);

    public Task ShowsAsync(string text) => Window.UntilAsync(() => Find(text) is not null);

    public async Task ClickAsync(string text)
    {
        await ShowsAsync(text);
        Window.Click(Find(text));
    }

    public async Task SaveAsync()
    {
        Window.Press("Ctrl+S");
        await IdleAsync();
    }

    /// <summary>Ends as a kill does: nothing is asked, and no draft removed.</summary>
    public void Dispose()
    {
        Window.Hide();
        _services.Dispose();
    }

    private TextBlock Find(string text) => Window.GetVisualDescendants().OfType<TextBlock>().FirstOrDefault(block => block.IsEffectivelyVisible && block.Text == text);

    private sealed class Picker(RunningNotes notes) : IFilePicker
    {
        public Task<string> PickToOpenAsync() => Task.FromResult(notes.Picked);

        public Task<string> PickToSaveAsync(string suggestedName) => Task.FromResult(notes.Picked);
    }
}
