namespace EditorTooltips.Documents;

/// <summary>Reads and replaces whole files, through symbolic links.</summary>
internal static class Disk
{
    /// <summary>The file that a path leads to, or null.</summary>
    public static FileInfo? Find(string path)
    {
        try
        {
            return Follow(path) is { Exists: true } file ? file : null;
        }
        catch (Exception error) when (IsFailure(error))
        {
            return null;
        }
    }

    public static byte[] Read(string path)
    {
        MarkdownFileException Refuse(string why, FileProblem problem = FileProblem.CannotRead, Exception? cause = null) => new(problem, $"Cannot open {path}: {why}", cause);

        FileInfo file = Find(path) ?? throw Refuse(Directory.Exists(path) ? "it is a folder." : "there is no such file.");
        if (file.Length > MarkdownFile.MaxBytes)
            throw Refuse("it is larger than 64 MB.", FileProblem.TooLarge);

        try
        {
            if (file.Length > 0)
                return File.ReadAllBytes(file.FullName);

            // Pipes and devices have no length either. Opening a pipe only to read would wait for a writer.
            using FileStream empty = file.Open(FileMode.Open, file.IsReadOnly ? FileAccess.Read : FileAccess.ReadWrite, FileShare.ReadWrite);
            return empty.CanSeek && empty.ReadByte() < 0 ? [] : throw new IOException("it is not a regular file.");
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw Refuse(Explain(error), cause: error);
        }
    }

    /// <returns>The time that the file now bears.</returns>
    public static DateTime Write(string path, byte[] bytes)
    {
        if (bytes.Length > MarkdownFile.MaxBytes)
            throw new MarkdownFileException(FileProblem.TooLarge, $"Cannot save {path}: it would be larger than 64 MB.");

        try
        {
            FileInfo target = Follow(path);
            if (target is { Exists: true, Length: 0 })
                Fill(target, bytes);
            else
                Replace(target, bytes);
            return File.GetLastWriteTimeUtc(target.FullName);
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw new MarkdownFileException(FileProblem.CannotWrite, $"Cannot save {path}: {Explain(error)}", error);
        }
    }

    private static FileInfo Follow(string path) =>
        new FileInfo(path) is var file && file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);

    /// <summary>What seems an empty file may be a device, which a rename would destroy. A real one has nothing to lose.</summary>
    private static void Fill(FileInfo target, byte[] bytes)
    {
        using var stream = new FileStream(target.FullName, FileMode.Open, FileAccess.Write, FileShare.Read, bufferSize: 0);
        try
        {
            stream.Write(bytes);
            stream.Flush(flushToDisk: true);
        }
        catch (IOException) when (stream is { CanSeek: true, Length: > 0 })
        {
            stream.SetLength(0);
            throw;
        }
    }

    private static void Replace(FileInfo target, byte[] bytes)
    {
        // A rename asks only the folder, and would pass over a file that is meant to be read-only.
        if (target.Exists)
            target.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();

        string partial = Path.Combine(target.DirectoryName!, $".{Path.GetRandomFileName()}.saving");
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            // On Windows this is what keeps the access list and the attributes.
            if (target.Exists && OperatingSystem.IsWindows())
                File.Replace(partial, target.FullName, null, ignoreMetadataErrors: true);
            else
                File.Move(partial, target.FullName, overwrite: true);
        }
        finally
        {
            if (File.Exists(partial))
                File.Delete(partial);
        }
    }

    private static bool IsFailure(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>The system's own words, less the name of the temporary file.</summary>
    private static string Explain(Exception error) => error switch
    {
        UnauthorizedAccessException => "permission is denied.",
        DirectoryNotFoundException => "its folder does not exist.",
        _ => error.Message.Split(" : '")[0].ReplaceLineEndings(" "),
    };
}
