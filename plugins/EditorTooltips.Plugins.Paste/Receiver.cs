using Avalonia.Controls;
using Avalonia.Media.Imaging;
using Avalonia.Platform.Storage;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Picks the form of what is pasted or dropped that suits the place, and writes it.</summary>
internal sealed class Receiver(EditorView view, Placeholders placeholders, Notice notice)
{
    /// <summary>Longer HTML is read off the UI thread.</summary>
    private const int LongestQuickHtml = 128 * 1024;

    private readonly PictureShelf _shelf = new(view, notice);

    private Schema Schema => view.State.Document.Schema;

    /// <summary>False leaves the plain text to the editor.</summary>
    public bool Receive(TransferContent content)
    {
        SourceRange range = view.State.Selection.Range;
        if (view.Options.SourceMode && content.Text is not null && content.Files.Count == 0)
            return false;
        if (Insertion.IsVerbatim(view.State))
            return view.Options.IsRich && content.IsMarkdown && ReceiveText(content);

        if (content.Files.Count > 0)
            WriteLater(range, PasteWords.AddingPicture, token => FilesAsync(content.Files, token));
        else if (content.Picture is { } picture && (content.Html is null || ImageStores.Of(view) is not null))
            WriteLater(range, PasteWords.AddingPicture, token => PictureAsync(picture, token));
        else if (content is { IsMarkdown: false, Html: { } html })
            return ReceiveHtml(html, content.Text, range) || ReceiveText(content);
        else
            return ReceiveText(content);
        return true;
    }

    public bool Drop(Drop drop)
    {
        view.Dispatch(view.State.CreateTransaction().Select(drop.Offset));
        view.Focus();
        if (Receive(drop.Content))
            return true;
        if (drop.Content.Text is not { } text)
            return false;
        view.Dispatch(view.Type(text));
        return true;
    }

    public bool ChooseFile()
    {
        if (TopLevel.GetTopLevel(view.Control)?.StorageProvider is not { CanOpen: true } dialogs)
            return false;
        var options = new FilePickerOpenOptions
        {
            Title = view.Resolve(PasteWords.ChooseFile),
            AllowMultiple = true,
            FileTypeFilter = [PictureShelf.FileType(view.Resolve(BlockWords.Image))],
        };
        WriteLater(
            view.State.Selection.Range,
            PasteWords.AddingPicture,
            async token => await FilesAsync(await dialogs.OpenFilePickerAsync(options), token));
        return true;
    }

    private bool ReceiveText(TransferContent content)
    {
        if (content.Text is not { } text || TextPaste.Of(view, text, content) is not { } paste)
            return false;
        view.Dispatch(paste.ScrollIntoView());
        return true;
    }

    private bool ReceiveHtml(string html, string? text, SourceRange range)
    {
        if (html.Length > HtmlFragment.MostCharacters)
            return GiveUpFormatting(text);
        if (html.Length > LongestQuickHtml)
        {
            _ = ReportingAsync(() => ReceiveLongHtmlAsync(html, text, range));
            return true;
        }

        if (HtmlFragment.Parse(html) is not { } fragment)
            return GiveUpFormatting(text);
        if (fragment.EmbeddedPictures.Count > 0)
        {
            WriteLater(range, PasteWords.AddingPicture, token => MarkdownAsync(fragment, token));
            return true;
        }

        string markdown = fragment.ToMarkdown(Schema);
        if (string.IsNullOrWhiteSpace(markdown))
            return false;
        view.Dispatch(Insertion.Markdown(view, markdown).ScrollIntoView());
        return true;
    }

    private async Task ReceiveLongHtmlAsync(string html, string? text, SourceRange range)
    {
        if (await placeholders.HoldAsync(range, PasteWords.Pasting, ReadAsync) is not var (markdown, place))
            return;
        if (markdown is null)
            GiveUpFormatting(text);
        if (!string.IsNullOrWhiteSpace(markdown))
            Insertion.WriteLate(view, place, () => Insertion.Markdown(view, markdown));
        else if (text is not null)
            Insertion.WriteLate(view, place, () => view.Type(text));

        async Task<string?> ReadAsync(CancellationToken cancellation) =>
            await Task.Run(() => HtmlFragment.Parse(html), cancellation) is { } fragment
                ? await MarkdownAsync(fragment, cancellation)
                : null;
    }

    private bool GiveUpFormatting(string? text)
    {
        notice.Show(view.Resolve(text is null ? PasteWords.TooComplexWithoutText : PasteWords.TooComplex));
        return false;
    }

    private async Task<string> MarkdownAsync(HtmlFragment fragment, CancellationToken cancellation)
    {
        foreach (Link picture in fragment.EmbeddedPictures)
            picture.Address = await _shelf.SaveAsync(picture.Address!, cancellation);
        Schema schema = Schema;
        return await Task.Run(() => fragment.ToMarkdown(schema), cancellation);
    }

    private async Task<string> PictureAsync(Bitmap picture, CancellationToken cancellation) =>
        Image(await _shelf.SaveAsync(picture, cancellation), "");

    /// <summary>Pictures are stored and shown, and other files become links.</summary>
    private async Task<string> FilesAsync(IReadOnlyList<IStorageItem> files, CancellationToken cancellation)
    {
        var parts = new List<string>();
        foreach (IStorageItem file in files)
        {
            string name = Path.GetFileNameWithoutExtension(file.Name);
            parts.Add(PictureShelf.IsPicture(file)
                ? Image(await _shelf.SaveAsync((IStorageFile)file, cancellation), name)
                : LinkTo(file));
        }

        return string.Join(' ', parts.Where(part => part.Length > 0));
    }

    private string Image(string? address, string description) =>
        address is null ? "" : Write(new Run(description.ReplaceLineEndings(" "), Image: new Link(address, null)));

    private string LinkTo(IStorageItem file)
    {
        string address = file.TryGetLocalPath() is { } path
            ? FileAddress.Of(path, view.Ctx.Get(EditorSlices.BasePath))
            : file.Path.AbsoluteUri;
        return Write(new Run(file.Name.ReplaceLineEndings(" "), Link: new Link(address, null)));
    }

    private string Write(Run run) => new InlineWriter(Schema).Write([run], Place.Paragraph);

    /// <summary>
    /// Keeps a range's place until its Markdown is there. An empty text leaves the document as it is.
    /// </summary>
    private void WriteLater(SourceRange range, ThemeResource<string> label, Func<CancellationToken, Task<string>> make)
    {
        _ = ReportingAsync(WriteAsync);

        async Task WriteAsync()
        {
            if (await placeholders.HoldAsync(range, label, make) is not var (markdown, place))
                return;
            if (!string.IsNullOrWhiteSpace(markdown))
                Insertion.WriteLate(view, place, () => Insertion.Markdown(view, markdown));
        }
    }

    private async Task ReportingAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception error)
        {
            view.Report(nameof(PastePlugin), "pasting", error);
        }
    }
}
