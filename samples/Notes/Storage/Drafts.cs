namespace Notes;

/// <summary>
/// Keeps this window's unsaved text on disk, and finds what killed windows left. A window holds a lock file beside its
/// draft, which the system releases however the process ends, so a draft without a held lock is an orphan.
/// </summary>
internal sealed class Drafts(DataFolder folder) : IDisposable
{
    private const string Suffix = ".draft.json";

    private readonly string _name = $"{Guid.NewGuid():N}{Suffix}";
    private Task _writing = Task.CompletedTask;
    private FileStream? _lock;

    /// <summary>Writes in the background, after any write before it. Null removes the draft.</summary>
    public Task KeepAsync(Func<Draft>? draft) => _writing = _writing.ContinueWith(_ =>
    {
        if (draft is not null)
        {
            _lock ??= Lock(_name);
            folder.Write(_name, draft(), StoredJson.Default.Draft);
        }
        else if (_lock is not null)
        {
            Remove(_name);
        }
    }, TaskScheduler.Default);

    /// <summary>The newest first.</summary>
    public IEnumerable<(string Name, Draft Draft)> FindOrphans()
    {
        var root = new DirectoryInfo(folder.Root);
        foreach (FileInfo file in (root.Exists ? root.GetFiles($"*{Suffix}") : []).OrderByDescending(file => file.LastWriteTimeUtc))
        {
            if (IsOrphan(file.Name) && folder.Read(file.Name, StoredJson.Default.Draft) is { } draft)
                yield return (file.Name, draft);
        }
    }

    public void Remove(string name) => File.Delete(folder.PathOf(name));

    public void Dispose()
    {
        _writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        _lock?.Dispose();
    }

    private FileStream Lock(string name) => new(folder.PathOf($"{name}.lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);

    private bool IsOrphan(string name)
    {
        try
        {
            Lock(name).Dispose();
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
