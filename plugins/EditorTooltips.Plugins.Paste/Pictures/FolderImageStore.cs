using System.Globalization;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Writes pictures into a folder beside the document. It never overwrites: a name that is taken gets a number.
/// </summary>
/// <param name="basePath">The document's folder.</param>
/// <param name="folder">A relative path under it, which is made when it is needed.</param>
public sealed class FolderImageStore(string basePath, string folder) : IImageStore
{
    private const int LongestName = 80;

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">The folder is not under the base path.</exception>
    public Task<string> SaveAsync(PastedPicture picture, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(picture);
        string target = Path.GetFullPath(folder, Path.GetFullPath(basePath));
        if (!FileAddress.IsUnder(basePath, target))
            throw new InvalidOperationException($"The image folder '{folder}' is not under the document's folder.");
        return Task.Run(
            async () => FileAddress.Of(await WriteAsync(target, picture, cancellation), basePath), cancellation);
    }

    private static async Task<string> WriteAsync(string folder, PastedPicture picture, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        FileStream file = CreateNew(folder, picture.FileName);
        try
        {
            await using (file)
                await file.WriteAsync(picture.Bytes, cancellation);
            return file.Name;
        }
        catch
        {
            File.Delete(file.Name);
            throw;
        }
    }

    private static FileStream CreateNew(string folder, string wanted)
    {
        string name = Harmless(Path.GetFileNameWithoutExtension(wanted)) is { Length: > 0 } own ? own : "image";
        string extension = Harmless(Path.GetExtension(wanted));
        for (int number = 1; ; number++)
        {
            string suffix = number == 1 ? "" : "-" + number.ToString(CultureInfo.InvariantCulture);
            string path = Path.Combine(folder, $"{name}{suffix}.{extension}");
            try
            {
                if (!Path.Exists(path))
                    return new FileStream(path, FileMode.CreateNew, FileAccess.Write);
            }
            catch (IOException) when (Path.Exists(path))
            {
                // Another picture has just taken the name.
            }
        }
    }

    /// <summary>Letters, digits and dashes, which every file system and every address can hold.</summary>
    private static string Harmless(string name) =>
        string.Concat(
            name.Take(LongestName)
                .Select(character => char.IsLetterOrDigit(character) || character == '_' ? character : '-'))
            .Trim('-');
}
