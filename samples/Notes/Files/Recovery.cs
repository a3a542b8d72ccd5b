using EditorTooltips.Documents;

namespace Notes;

/// <summary>Keeps a draft of unsaved text, at most a second behind the typing.</summary>
internal sealed class Recovery
{
    private static readonly TimeSpan Lag = TimeSpan.FromSeconds(1);

    private readonly OpenNote _note;
    private readonly Drafts _drafts;
    private readonly Throttle _keep;

    public Recovery(OpenNote note, Drafts drafts, TimeProvider time)
    {
        (_note, _drafts) = (note, drafts);
        _keep = new Throttle(time, Lag, KeepAsync);
        note.Changed += () =>
        {
            if (note.IsDirty)
                _keep.Ask();
            else
                _ = drafts.KeepAsync(null);
        };
    }

    /// <summary>Raised with the reason if drafts cannot be written or read.</summary>
    public event Action<string>? Failed;

    /// <summary>Offers what killed windows left, one draft after another.</summary>
    public async Task OfferAsync(Banner banner, FileCommands files)
    {
        try
        {
            await OfferEachAsync(banner, files);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Failed?.Invoke($"Unsaved text cannot be recovered: {error.Message}");
        }
    }

    /// <summary>The window closes, and what is unsaved was given up.</summary>
    public void End()
    {
        _keep.Stop();
        _ = _drafts.KeepAsync(null);
    }

    private async Task OfferEachAsync(Banner banner, FileCommands files)
    {
        foreach ((string name, Draft draft) in await Task.Run(() => _drafts.FindOrphans().ToList()))
        {
            int answer = await banner.AskAsync($"Notes was stopped with unsaved changes to {Path.GetFileName(draft.Path) ?? "a new note"}.", "Restore", "Discard", "Later");
            if (answer == 0)
            {
                // The old draft goes only once this window has its own.
                bool restored = false;
                await files.RestoreAsync(draft, () => restored = true);
                if (restored && await KeepAsync())
                    _drafts.Remove(name);
                return;
            }

            if (answer == 1)
                _drafts.Remove(name);
        }
    }

    private async Task<bool> KeepAsync()
    {
        (TextSnapshot text, MarkdownFile? file) = (_note.Text, _note.File);
        try
        {
            await _drafts.KeepAsync(_note.IsDirty
                ? () => new Draft(DataFolder.Version, text.ToString(), file?.Path, file?.Encoding.CodePage ?? 0, file is null ? null : Draft.Fingerprint(file.Text))
                : null);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Failed?.Invoke($"Unsaved text cannot be kept for recovery: {error.Message}");
            return false;
        }
    }
}
