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
        catch (Exception error) when (FileFailures.Includes(error))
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
        catch (Exception error) when (FileFailures.Includes(error))
        {
            throw Refuse(FileFailures.Explain(error), cause: error);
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
        catch (Exception error) when (FileFailures.Includes(error) && error is not MarkdownFileException)
        {
            throw new MarkdownFileException(FileProblem.CannotWrite, $"Cannot save {path}: {FileFailures.Explain(error)}", error);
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

        new FileReplacement(new FileSteps(), target.FullName).Run(bytes);
    }
}
