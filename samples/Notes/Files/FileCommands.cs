using System.Net;
using System.Text;
using EditorTooltips.Documents;

namespace Notes;

/// <summary>What the File menu does. One thing happens at a time, and none loses text without a question.</summary>
internal sealed class FileCommands(OpenNote note, Prompt prompt, IFilePicker picker)
{
    private Task _last = Task.CompletedTask;

    /// <summary>True while a restored draft stands over a file that has changed since the draft was made.</summary>
    private bool _isInConflict;

    public bool IsBusy => !_last.IsCompleted;

    public Task StartAsync(MarkdownFile? file) => RunAsync(() => file is null ? ShowAsync(null, ReadWelcome()) : ShowAsync(file, file.Text));

    public Task NewAsync() => RunAsync(async () =>
    {
        if (await MayLoseTextAsync())
            await ShowAsync(null, "");
    });

    /// <param name="path">Null asks for one.</param>
    public Task OpenAsync(string? path = null) => RunAsync(async () =>
    {
        if ((path ?? await picker.PickToOpenAsync()) is not { } chosen)
            return;

        // Read first, so that nobody gives up a note for a file that will not open; and again, as it may be the one just saved.
        MarkdownFile file = await MarkdownFile.OpenAsync(chosen);
        if (!await MayLoseTextAsync())
            return;

        file = await file.HasChangedAsync() ? await file.ReopenAsync(null) : file;
        await ShowAsync(file, file.Text);
    });

    public Task ReopenAsync(Encoding encoding) => RunAsync(async () =>
    {
        if (note.File is not null && await MayLoseTextAsync() && await note.File.ReopenAsync(encoding) is { } file)
            await ShowAsync(file, file.Text);
    });

    public Task SaveAsync(bool choosePath = false) => RunAsync(() => TrySaveAsync(choosePath));

    public Task SaveForPictureAsync() => RunAsync(async () =>
    {
        const string reason = "Its pictures are kept in a folder beside it.";
        if (note.File is null && await prompt.AskAsync("Save the note first?", reason, "Save", "Cancel") == 0)
            await TrySaveAsync(choosePath: false);
    });

    public Task ExportHtmlAsync() => RunAsync(async () =>
    {
        if (note.Editor?.View.State.Document is not { } document || await picker.PickToSaveAsync(Path.ChangeExtension(note.Name, ".html")) is not { } path)
            return;

        string html = await Task.Run(document.ToHtml);
        await MarkdownFile.CreateAsync(path, $"<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>{WebUtility.HtmlEncode(note.Name)}</title>\n{html}");
    });

    public Task RestoreAsync(Draft draft, Action restored) => RunAsync(async () =>
    {
        if (!await MayLoseTextAsync())
            return;

        MarkdownFile? file = File.Exists(draft.Path) ? await MarkdownFile.OpenAsync(draft.Path) : null;
        if (file is not null && draft.CodePage != file.Encoding.CodePage && Encodings.Find(draft.CodePage) is { } chosen && file.IsEncodingGuessed)
            file = await file.ReopenAsync(chosen);
        await note.ShowAsync(file, draft.Text, file?.Text ?? "");
        _isInConflict = file is not null && Draft.Fingerprint(file.Text) != draft.StartedFrom;
        restored();
    });

    public Task CloseAsync(Action close) => RunAsync(async () =>
    {
        if (await MayLoseTextAsync())
            close();
    });

    /// <summary>Follows another program's changes, unless there are edits here. Saving then asks.</summary>
    public Task FollowDiskAsync() => IsBusy ? Task.CompletedTask : RunAsync(async () =>
    {
        try
        {
            if (note is { IsDirty: false, File: { } file } && await file.HasChangedAsync() && await file.ReopenAsync(null) is var fresh && !note.IsDirty)
                note.Reload(fresh);
        }
        catch (MarkdownFileException)
        {
            // It may be half written. The next look tells.
        }
    });

    private static string ReadWelcome()
    {
        using var reader = new StreamReader(typeof(FileCommands).Assembly.GetManifestResourceStream("Welcome.md")!);
        return reader.ReadToEnd();
    }

    private Task ShowAsync(MarkdownFile? file, string text)
    {
        _isInConflict = false;
        return note.ShowAsync(file, text, text);
    }

    private Task RunAsync(Func<Task> operation)
    {
        return _last = AfterAsync(_last);

        async Task AfterAsync(Task before)
        {
            await before;
            try
            {
                await operation();
            }
            catch (Exception error)
            {
                await prompt.AskAsync("That did not work", error.Message, "OK");
            }
        }
    }

    private async Task<bool> MayLoseTextAsync()
    {
        // Typing goes on during a save, and what is typed then is unsaved again.
        while (note.IsDirty)
        {
            int answer = await prompt.AskAsync($"Save the changes to {note.Name}?", "They are lost unless you save them.", "Save", "Don't save", "Cancel");
            if (answer != 0 || !await TrySaveAsync(choosePath: false))
                return answer == 1;
        }

        return true;
    }

    private async Task<bool> TrySaveAsync(bool choosePath)
    {
        string? path = choosePath || note.File is null ? await picker.PickToSaveAsync(note.File is null ? "Untitled.md" : note.Name) : note.File.Path;
        if (path is null)
            return false;

        SaveOptions? options = new() { Path = path };
        if (_isInConflict && path == note.File?.Path)
            options = await AskToOverwriteAsync(options);
        while (options is not null)
        {
            try
            {
                string text = await Task.Run(note.Text.ToString);
                note.Adopt(await (note.File?.SaveAsync(text, options) ?? MarkdownFile.CreateAsync(path, text)), text);
                _isInConflict = false;
                return true;
            }
            catch (MarkdownFileException error) when (error.Problem == FileProblem.ChangedOnDisk)
            {
                options = await AskToOverwriteAsync(options);
            }
            catch (MarkdownFileException error) when (error.Problem == FileProblem.Unencodable)
            {
                options = await prompt.AskAsync("Save as UTF-8?", error.Message, "Save as UTF-8", "Cancel") == 0 ? options with { AsUtf8 = true } : null;
            }
        }

        return false;
    }

    /// <summary>The safe answer comes first, where Enter gives it.</summary>
    private async Task<SaveOptions?> AskToOverwriteAsync(SaveOptions options) =>
        await prompt.AskAsync($"Another program has changed {note.Name}", "Saving here would undo its changes.", "Save a copy…", "Overwrite", "Cancel") switch
        {
            0 => await picker.PickToSaveAsync(note.Name) is { } path ? options with { Path = path, Overwrite = true } : null,
            1 => options with { Overwrite = true },
            _ => null,
        };
}
