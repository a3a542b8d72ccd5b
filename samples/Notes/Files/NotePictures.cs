using EditorTooltips.Plugins.Paste;

namespace Notes;

/// <summary>Keeps pasted and dropped pictures in a folder beside the note, which a new note must get first.</summary>
internal sealed class NotePictures(OpenNote note, FileCommands files) : IImageStore
{
    private const string Folder = "assets";

    public async Task<string> SaveAsync(PastedPicture picture, CancellationToken cancellation)
    {
        if (note.File is null)
            await files.SaveForPictureAsync();

        string noteFolder = Path.GetDirectoryName(note.File?.Path) ?? throw new OperationCanceledException();
        return await new FolderImageStore(noteFolder, Folder).SaveAsync(picture, cancellation);
    }
}
