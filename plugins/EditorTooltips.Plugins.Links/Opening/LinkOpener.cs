using Avalonia.Controls;
using Avalonia.Platform.Storage;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Links;

/// <summary>Follows a link: within the document, or by the launcher for the web and mail. Nothing else is ever launched.</summary>
internal static class LinkOpener
{
    /// <returns>Null if it was opened, and otherwise why not.</returns>
    public static async Task<string?> OpenAsync(EditorView view, SyntaxNode link)
    {
        string address = LinkNodes.AddressOf(link);
        bool isFootnote = link.Type == Nodes.FootnoteReference;
        var opening = new LinkOpeningEventArgs(address, isFootnote ? null : LocalPath.Resolve(address, view.Ctx.Get(EditorSlices.BasePath)));
        view.Control.RaiseEvent(opening);
        if (opening.Handled || view.IsClosed)
            return null;

        MarkdownDocument document = view.State.Document;
        if (isFootnote)
            return Jump(view, document.FindFootnote(link.Info!) is { } note ? document.LineAt(note.Range.From).ContentStart : null, LinkWords.CannotOpen);
        if (address is ['#', .. var fragment])
            return Jump(view, Sections.Find(document, fragment)?.Range.To ?? (Sections.IsTop(fragment) ? 0 : null), LinkWords.NoHeading);

        return LinkAddress.SchemeOf(address) switch
        {
            "http" or "https" or "mailto" => await LaunchAsync(view, address) ? null : view.Resolve(LinkWords.CannotOpen),
            "javascript" or "vbscript" => view.Resolve(LinkWords.RefusedScript),
            "file" or null => view.Resolve(address.Length == 0 ? LinkWords.CannotOpen : LinkWords.RefusedFile),
            var scheme => view.Resolve(LinkWords.RefusedScheme, $"{scheme}:"),
        };
    }

    private static string? Jump(EditorView view, int? target, ThemeResource<string> otherwise)
    {
        if (target is not { } offset)
            return view.Resolve(otherwise);

        view.Dispatch(view.State.CreateTransaction().Select(offset).ScrollIntoView());
        view.Focus();
        return null;
    }

    private static async Task<bool> LaunchAsync(EditorView view, string address)
    {
        ILauncher? launcher = view.Ctx.Get(LinkPlugin.Options).Launcher ?? TopLevel.GetTopLevel(view.Control)?.Launcher;
        return launcher is not null && Uri.TryCreate(address, UriKind.Absolute, out Uri? uri) && await launcher.LaunchUriAsync(uri);
    }
}
