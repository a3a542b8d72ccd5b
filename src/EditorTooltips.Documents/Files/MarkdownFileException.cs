namespace EditorTooltips.Documents;

/// <summary>Why a file could not be opened or saved.</summary>
public enum FileProblem
{
    /// <summary>It is missing, a folder, or closed to this user.</summary>
    CannotRead,

    /// <summary>It is not text.</summary>
    Binary,

    /// <summary>It is over <see cref="MarkdownFile.MaxBytes"/>, or would be.</summary>
    TooLarge,

    /// <summary>Another program has changed it. Ask, and save with <see cref="SaveOptions.Overwrite"/>.</summary>
    ChangedOnDisk,

    /// <summary>Its encoding lacks a character of the text. Ask, and save with <see cref="SaveOptions.AsUtf8"/>.</summary>
    Unencodable,

    /// <summary>The disk is full, say, or the file or its folder is read-only.</summary>
    CannotWrite,
}

/// <summary>A file could not be opened or saved. The message is one line, fit to show, and after a save it says where a whole copy is.</summary>
public sealed class MarkdownFileException : IOException
{
    internal MarkdownFileException(FileProblem problem, string message, Exception? cause = null)
        : base(message, cause) => Problem = problem;

    /// <summary>What went wrong.</summary>
    public FileProblem Problem { get; }
}
