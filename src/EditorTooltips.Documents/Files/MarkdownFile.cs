using System.Security.Cryptography;
using System.Text;

namespace EditorTooltips.Documents;

/// <summary>A text file as it was when last read or written. It is immutable: saving gives the next one. All its work is done off the calling thread.</summary>
public sealed class MarkdownFile
{
    private readonly FileText _content;
    private readonly byte[] _hash;
    private readonly DateTime _written;
    private readonly long _length;

    private MarkdownFile(string path, FileText content, byte[] bytes, DateTime written) =>
        (Path, _content, _hash, _length, _written) = (path, content, SHA256.HashData(bytes), bytes.Length, written);

    /// <summary>The largest file that is opened: 64 MB.</summary>
    public static int MaxBytes => 64 * 1024 * 1024;

    /// <summary>The full path. A symbolic link stays a link.</summary>
    public string Path { get; }

    /// <summary>With its own line endings, and without the byte order mark. A byte that means nothing in the encoding reads as U+FFFD, and is saved as it was.</summary>
    public string Text => _content.Text;

    /// <summary>What it is read and written in.</summary>
    public Encoding Encoding => _content.Encoding;

    /// <summary>Whether it starts with a byte order mark, which saving keeps.</summary>
    public bool HasByteOrderMark => _content.HasByteOrderMark;

    /// <summary>True if nothing in the file proves its encoding. Show the guess, and offer to open the file in another.</summary>
    public bool IsEncodingGuessed => _content.IsGuessed;

    /// <summary>Reads a file in the encoding that it seems to have.</summary>
    /// <exception cref="MarkdownFileException">It is unreadable, binary or too large.</exception>
    public static Task<MarkdownFile> OpenAsync(string path, CancellationToken cancellation = default) => Task.Run(() => Open(path, null), cancellation);

    /// <summary>Writes a new file in UTF-8, replacing any at that path.</summary>
    /// <exception cref="MarkdownFileException">It cannot be written.</exception>
    public static Task<MarkdownFile> CreateAsync(string path, string text, CancellationToken cancellation = default) => Task.Run(() => Write(path, FileText.Utf8(text)), cancellation);

    /// <summary>Reads the file again. Legacy code pages come from <see cref="CodePagesEncodingProvider.Instance"/>.</summary>
    /// <param name="encoding">Null keeps one that was chosen here before, and else detects it anew.</param>
    /// <param name="cancellation">Heeded until the reading starts.</param>
    /// <exception cref="MarkdownFileException">It is unreadable, binary or too large.</exception>
    public Task<MarkdownFile> ReopenAsync(Encoding? encoding, CancellationToken cancellation = default) =>
        Task.Run(() => Open(Path, encoding ?? (_content.IsChosen ? Encoding : null)), cancellation);

    /// <summary>Whether other bytes are at its path now. Cheap enough to poll while nothing happens. False if the file is gone.</summary>
    public Task<bool> HasChangedAsync(CancellationToken cancellation = default) =>
        Task.Run(() => Disk.Find(Path) is { } file && (file.Length != _length || (file.LastWriteTimeUtc != _written && Differs())), cancellation);

    /// <summary>Replaces the file in one step, in its own encoding, so that only the edited bytes differ.</summary>
    /// <exception cref="MarkdownFileException">Nothing was written; see its <see cref="MarkdownFileException.Problem"/>.</exception>
    public Task<MarkdownFile> SaveAsync(string text, SaveOptions? options = null, CancellationToken cancellation = default) => Task.Run(() =>
    {
        ArgumentNullException.ThrowIfNull(text);
        string path = System.IO.Path.GetFullPath(options?.Path ?? Path);
        if (options is not { Overwrite: true } && path == Path && Differs())
            throw new MarkdownFileException(FileProblem.ChangedOnDisk, $"Another program has changed {Path}.");
        return Write(path, options is { AsUtf8: true } ? FileText.Utf8(text) : _content.With(text));
    }, cancellation);

    private static MarkdownFile Open(string path, Encoding? encoding)
    {
        // The time comes first, so that a write during the reading is noticed later.
        DateTime written = Disk.Find(path)?.LastWriteTimeUtc ?? default;
        byte[] bytes = Disk.Read(path);
        FileText content = FileText.Decode(bytes, encoding) ?? throw new MarkdownFileException(FileProblem.Binary, $"Cannot open {path}: it is a binary file, not text.");
        return new MarkdownFile(System.IO.Path.GetFullPath(path), content, bytes, written);
    }

    private static MarkdownFile Write(string path, FileText content)
    {
        byte[] bytes = content.Encode();
        return new MarkdownFile(System.IO.Path.GetFullPath(path), content, bytes, Disk.Write(path, bytes));
    }

    private bool Differs()
    {
        try
        {
            return Disk.Find(Path) is { } file && (file.Length != _length || !SHA256.HashData(Disk.Read(Path)).SequenceEqual(_hash));
        }
        catch (MarkdownFileException)
        {
            return true;
        }
    }
}
