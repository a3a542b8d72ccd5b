namespace EditorTooltips.Plugins.Paste;

/// <summary>Finds an editor's store.</summary>
internal static class ImageStores
{
    public static IImageStore? Of(EditorView view)
    {
        PasteOptions options = view.Ctx.Get(PastePlugin.Options);
        if ((options.ImageStore ?? view.Ctx.Services.GetService(typeof(IImageStore)) as IImageStore) is { } own)
            return own;
        return options.ImageFolder is { } folder && view.Ctx.Get(EditorSlices.BasePath) is { Length: > 0 } basePath
            ? new FolderImageStore(basePath, folder)
            : null;
    }
}
