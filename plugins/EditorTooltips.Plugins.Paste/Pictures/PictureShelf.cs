using System.Globalization;
using Avalonia.Media.Imaging;
using Avalonia.Platform.Storage;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Hands pictures to the editor's store. Each method gives the address, or null once it has told the user why there is
/// none.
/// </summary>
internal sealed class PictureShelf(EditorView view, Notice notice)
{
    private static readonly string[] Extensions = [".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".svg"];

    public static FilePickerFileType FileType(string name) =>
        new(name) { Patterns = [.. Extensions.Select(extension => "*" + extension)] };

    public static bool IsPicture(IStorageItem item) =>
        item is IStorageFile && Extensions.Contains(Path.GetExtension(item.Name), StringComparer.OrdinalIgnoreCase);

    /// <summary>It is encoded at once, since the clipboard may dispose of it.</summary>
    public Task<string?> SaveAsync(Bitmap bitmap, CancellationToken cancellation) => SaveAsync(() =>
    {
        using var bytes = new MemoryStream();
        bitmap.Save(bytes, PngBitmapEncoderOptions.Default);
        return Task.FromResult(new PastedPicture("image.png", bytes.ToArray()));
    }, cancellation);

    /// <summary>For a <c>data:image/…;base64,</c> address.</summary>
    public Task<string?> SaveAsync(string dataAddress, CancellationToken cancellation) => SaveAsync(() =>
    {
        string[] parts = dataAddress.Split(['/', ';', ','], 4);
        (string extension, string base64) = (parts[1].ToLowerInvariant(), parts[3]);
        return Task.FromResult(new PastedPicture("image." + extension, Convert.FromBase64String(base64)));
    }, cancellation);

    /// <summary>A file that is under the document's folder already is not copied.</summary>
    public Task<string?> SaveAsync(IStorageFile file, CancellationToken cancellation)
    {
        string? basePath = view.Ctx.Get(EditorSlices.BasePath);
        return file.TryGetLocalPath() is { } path && FileAddress.IsUnder(basePath, path)
            ? Task.FromResult<string?>(FileAddress.Of(path, basePath))
            : SaveAsync(() => ReadAsync(file, cancellation), cancellation);
    }

    private async Task<PastedPicture> ReadAsync(IStorageFile file, CancellationToken cancellation)
    {
        long limit = view.Ctx.Get(EditorSlices.ImageOptions).MaxBytes;
        ulong? size = (await file.GetBasicPropertiesAsync()).Size;
        if (size == 0 || size > (ulong)limit)
            throw new InvalidDataException(
                size == 0 ? $"{file.Name} is empty." : $"{file.Name} is larger than {limit:N0} bytes.");

        await using Stream stream = await file.OpenReadAsync();
        using var bytes = new MemoryStream();
        await stream.CopyToAsync(bytes, cancellation);
        return new PastedPicture(file.Name, bytes.ToArray());
    }

    private async Task<string?> SaveAsync(Func<Task<PastedPicture>> read, CancellationToken cancellation)
    {
        if (ImageStores.Of(view) is not { } store)
        {
            notice.Show(view.Resolve(PasteWords.NoStore));
            return null;
        }

        try
        {
            string address = await store.SaveAsync(await read(), cancellation);
            return string.IsNullOrWhiteSpace(address)
                ? throw new InvalidOperationException("The store gave no address.")
                : address;
        }
        catch (Exception error)
            when (error is not OperationCanceledException || error.InnerException is TimeoutException)
        {
            notice.Show(string.Format(CultureInfo.CurrentCulture, view.Resolve(PasteWords.StoreFailed), error.Message));
            return null;
        }
    }
}
