using Avalonia.Media.Imaging;
using EditorTooltips.Documents;
using Microsoft.Extensions.DependencyInjection;

namespace EditorTooltips.Plugins.Links;

/// <summary>Asks the sources in order for one link's card, and then loads its picture. A new search cancels the one before.</summary>
internal sealed class CardSearch(EditorView view, WebAccess web, Action<LinkCard, Bitmap?> found) : IDisposable
{
    private CancellationTokenSource? _running;

    public void Start(SyntaxNode link)
    {
        Dispose();
        var request = new LinkRequest(LinkNodes.AddressOf(link)) { Document = view.State.Document, Node = link, BasePath = view.Ctx.Get(EditorSlices.BasePath) };
        _ = RunAsync(request, (_running = new CancellationTokenSource()).Token);
    }

    public void Dispose()
    {
        (CancellationTokenSource? running, _running) = (_running, null);
        running?.Cancel();
        running?.Dispose();
    }

    private async Task RunAsync(LinkRequest request, CancellationToken cancellation)
    {
        try
        {
            if (await FindAsync(request, cancellation) is not { } card)
                return;

            found(card, null);
            if (card.Image is { } address && await view.Images.LoadAsync(web.AddressForCard(address), cancellation) is { } picture && !cancellation.IsCancellationRequested)
                found(card, picture);
        }
        catch (OperationCanceledException)
        {
            // The preview has gone, or the editor.
        }
        catch (Exception error)
        {
            view.Report(nameof(LinkPlugin), "showing a card", error);
        }
    }

    private async Task<LinkCard?> FindAsync(LinkRequest request, CancellationToken cancellation)
    {
        LinkOptions options = view.Ctx.Get(LinkPlugin.Options);
        ILinkCardSource[] offline = options.OfflineCards ? [new DocumentCardSource(), new FileCardSource()] : [];
        foreach (ILinkCardSource source in (view.Ctx.Services.GetService<IEnumerable<ILinkCardSource>>() ?? []).Concat([.. options.CardSources, .. offline, web]))
        {
            LinkCard? card = null;
            try
            {
                card = await source.GetCardAsync(request, cancellation);
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                view.Report(source.GetType().Name, "making a link's card", error);
            }

            cancellation.ThrowIfCancellationRequested();
            if (card is not null)
                return card;
        }

        return null;
    }
}
