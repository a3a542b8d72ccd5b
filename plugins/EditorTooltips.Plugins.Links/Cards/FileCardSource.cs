using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Links;

/// <summary>Cards for files beside the document: the start of a Markdown file, a thumbnail of an image, and a warning for what is missing.</summary>
internal sealed class FileCardSource : ILinkCardSource
{
    private const int MostBytes = 64 * 1024;

    public async ValueTask<LinkCard?> GetCardAsync(LinkRequest request, CancellationToken cancellation)
    {
        // A path from the root means the site's root to most readers of Markdown, so nothing can be said of it.
        string address = request.Address;
        bool isRelative = LinkAddress.SchemeOf(address) is null && !Path.IsPathRooted(Uri.UnescapeDataString(address));
        if (isRelative && LocalPath.Resolve(address, request.BasePath) is { } path)
            return IsOnShare(path) ? null : await Task.Run(() => Read(path, request), cancellation);
        return request.Node?.Type == Nodes.Image && LinkAddress.AsWeb(address) is null ? new LinkCard { Image = address } : null;
    }

    private static bool IsOnShare(string path) => path is ['/' or '\\', '/' or '\\', ..];

    private static LinkCard? Read(string path, LinkRequest request)
    {
        try
        {
            return !Path.Exists(path) ? new LinkCard { Problem = LinkWords.NoFile }
                : FileKinds.IsImage(path) || request.Node?.Type == Nodes.Image ? new LinkCard { Image = request.Address }
                : FileKinds.IsMarkdown(path) ? ReadMarkdown(path, request)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static LinkCard? ReadMarkdown(string path, LinkRequest request)
    {
        using FileStream? file = LocalPath.OpenRegularFile(path);
        if (file is null)
            return null;

        byte[] bytes = new byte[MostBytes];
        int count = file.ReadAtLeast(bytes, MostBytes, throwOnEndOfStream: false);
        using var reader = new StreamReader(new MemoryStream(bytes, 0, count));
        var document = MarkdownDocument.Parse(reader.ReadToEnd(), request.Document?.Schema ?? Schema.Gfm);

        string fragment = request.Address.Split('#', 2) is [_, var named] ? named : "";
        Heading? section = Sections.Find(document, fragment);
        LinkCard card = Sections.CardOf(document, section ?? (document.Headings is [var title, ..] ? title : null));
        bool isMissing = section is null && !Sections.IsTop(fragment) && count < MostBytes;
        return isMissing ? new LinkCard { Title = card.Title, Problem = LinkWords.NoHeading } : card with { Title = card.Title ?? Path.GetFileName(path) };
    }
}
