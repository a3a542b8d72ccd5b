using Avalonia.Controls;
using Avalonia.Platform.Storage;

namespace Notes;

/// <summary>Asks for a path. Null is a refusal.</summary>
internal interface IFilePicker
{
    Task<string?> PickToOpenAsync();

    Task<string?> PickToSaveAsync(string suggestedName);
}

/// <summary>The system's dialogs, which also ask before a file is replaced.</summary>
internal sealed class FilePicker(Prompt inWindow) : IFilePicker
{
    private static readonly FilePickerFileType Markdown = new("Markdown") { Patterns = ["*.md", "*.markdown", "*.txt"] };

    private IStorageProvider Storage => TopLevel.GetTopLevel(inWindow)!.StorageProvider;

    public async Task<string?> PickToOpenAsync() =>
        await Storage.OpenFilePickerAsync(new FilePickerOpenOptions { FileTypeFilter = [Markdown, FilePickerFileTypes.All] }) is [var file] ? file.TryGetLocalPath() : null;

    public async Task<string?> PickToSaveAsync(string suggestedName) => (await Storage.SaveFilePickerAsync(new FilePickerSaveOptions
    {
        SuggestedFileName = suggestedName,
        DefaultExtension = Path.GetExtension(suggestedName).TrimStart('.'),
        ShowOverwritePrompt = true,
    }))?.TryGetLocalPath();
}
