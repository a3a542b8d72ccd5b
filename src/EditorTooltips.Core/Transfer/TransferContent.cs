using Avalonia.Input;
using Avalonia.Media.Imaging;
using Avalonia.Platform.Storage;

namespace EditorTooltips;

/// <summary>What is pasted or dropped, in each form that it came in.</summary>
public sealed record TransferContent
{
    /// <summary>With the document's line endings. Null if there is none.</summary>
    public string? Text { get; init; }

    /// <summary>Decoded, and without Windows' header. Null if there is none.</summary>
    public string? Html { get; init; }

    /// <summary>
    /// Read only if there is neither text nor a file, since applications add a picture of whatever is copied.
    /// </summary>
    public Bitmap? Picture { get; init; }

    /// <summary>Files and folders.</summary>
    public IReadOnlyList<IStorageItem> Files { get; init; } = [];

    /// <summary>Whether an editor like this one copied it, so that <see cref="Text"/> is Markdown.</summary>
    public bool IsMarkdown { get; init; }

    /// <summary>Whether the user asked for plain text. Then there is nothing but <see cref="Text"/>.</summary>
    public bool IsPlain { get; init; }

    /// <summary>For other formats. Start reading it before the handler returns: it is disposed then.</summary>
    public IAsyncDataTransfer? Clipboard { get; init; }
}

/// <summary>Something that was dropped on the text.</summary>
/// <param name="Content">What it is.</param>
/// <param name="Offset">Where the drop caret stood.</param>
/// <param name="Data">For other formats, until the handler returns.</param>
public sealed record Drop(TransferContent Content, int Offset, IDataTransfer Data);
