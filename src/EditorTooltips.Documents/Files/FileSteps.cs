namespace EditorTooltips.Documents;

/// <summary>What a save asks of the system. Tests override a step to make it fail as a real disk does.</summary>
internal class FileSteps
{
    /// <summary>Makes a new file, with the permissions of <paramref name="like"/> if that exists.</summary>
    public virtual void Write(string path, byte[] bytes, string like)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        if (!OperatingSystem.IsWindows() && File.Exists(like))
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(like));
        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
    }

    /// <summary>Puts one file in another's place. On Windows that takes several steps, and may stop with the old file at <paramref name="backup"/>.</summary>
    public virtual void Swap(string fresh, string target, string backup)
    {
        // On Windows this is what keeps the access list and the attributes.
        if (OperatingSystem.IsWindows() && File.Exists(target))
            File.Replace(fresh, target, backup, ignoreMetadataErrors: true);
        else
            File.Move(fresh, target, overwrite: true);
    }

    /// <summary>Renames a file to a name that is free.</summary>
    public virtual void Move(string from, string to) => File.Move(from, to);

    public virtual void Delete(string path) => File.Delete(path);
}
