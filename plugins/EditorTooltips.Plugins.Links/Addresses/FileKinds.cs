namespace EditorTooltips.Plugins.Links;

internal static class FileKinds
{
    public static bool IsMarkdown(string path) => ExtensionOf(path) is "md" or "markdown" or "mdown" or "mkd" or "mdx";

    public static bool IsImage(string path) => ExtensionOf(path) is "png" or "jpg" or "jpeg" or "gif" or "webp" or "bmp" or "ico" or "svg" or "avif" or "tif" or "tiff";

    public static bool IsDocumentOrImage(string path) => IsMarkdown(path) || IsImage(path) || ExtensionOf(path)
        is "txt" or "pdf" or "htm" or "html" or "rst" or "rtf" or "tex" or "epub" or "csv" or "tsv" or "json" or "xml" or "yml" or "yaml" or "toml"
        or "doc" or "docx" or "xls" or "xlsx" or "ppt" or "pptx" or "odt" or "ods" or "odp" or "ipynb";

    private static string ExtensionOf(string path) => Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
}
