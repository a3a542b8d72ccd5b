using Avalonia.Input;

namespace EditorTooltips;

/// <summary>Reads the clipboard, which answers asynchronously, and drops, which answer at once.</summary>
internal static class TransferReader
{
    /// <summary>Stands beside the text of our own copies.</summary>
    public static DataFormat<string> MarkdownFlag { get; } =
        DataFormat.CreateStringApplicationFormat("EditorTooltips.Markdown");

    /// <summary>Stands beside a copy from within code or the like, whose text is just what it shows.</summary>
    public static DataFormat<string> LiteralFlag { get; } =
        DataFormat.CreateStringApplicationFormat("EditorTooltips.Literal");

    public static async Task<TransferContent> ReadAsync(IAsyncDataTransfer data, string lineEnding, bool onlyText)
    {
        string? text = WithEndings(await data.TryGetTextAsync(), lineEnding);
        if (onlyText)
            return new TransferContent { Text = text, IsPlain = true };

        DataFormat? html = data.Formats.FirstOrDefault(HtmlFormat.Is);
        var content = new TransferContent
        {
            Text = text,
            Html = html is null ? null : HtmlFormat.Decode(await data.GetItems(html).First().TryGetRawAsync(html)),
            Files = await data.TryGetFilesAsync() ?? [],
            IsMarkdown = data.Contains(MarkdownFlag),
            Clipboard = data,
        };
        return content is { Text: null, Files: [] }
            ? content with { Picture = await data.TryGetBitmapAsync() }
            : content;
    }

    public static TransferContent Read(IDataTransfer data, string lineEnding)
    {
        DataFormat? html = data.Formats.FirstOrDefault(HtmlFormat.Is);
        var content = new TransferContent
        {
            Text = WithEndings(data.TryGetText(), lineEnding),
            Html = html is null ? null : HtmlFormat.Decode(data.GetItems(html).First().TryGetRaw(html)),
            Files = data.TryGetFiles() ?? [],
            IsMarkdown = data.Contains(MarkdownFlag),
        };
        return content is { Text: null, Files: [] } ? content with { Picture = data.TryGetBitmap() } : content;
    }

    private static string? WithEndings(string? text, string lineEnding) =>
        string.IsNullOrEmpty(text) ? null : ClipboardTransfer.WithLineEndings(text, lineEnding);
}
