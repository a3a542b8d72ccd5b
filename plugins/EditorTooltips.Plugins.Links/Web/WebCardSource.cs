namespace EditorTooltips.Plugins.Links;

/// <summary>
/// Cards for web pages, from their Open Graph or Twitter tags or their title. <see cref="LinkOptions.WebCards"/> switches on the editor's own;
/// make one yourself to fetch for some links only. It reads at most 1 MB for 5 s, and remembers the last 128 pages.
/// </summary>
public sealed class WebCardSource : ILinkCardSource, IDisposable
{
    private const int MostBytes = 1024 * 1024;
    private const int MostPages = 128;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly TimeProvider _time;
    private readonly OrderedDictionary<string, Fetch> _pages = [];

    /// <param name="network">How to reach the web.</param>
    /// <param name="time">The clock of the time limit. Default: the system's.</param>
    public WebCardSource(LinkNetwork network, TimeProvider? time = null)
    {
        ArgumentNullException.ThrowIfNull(network);
        _time = time ?? TimeProvider.System;
        Client = new GuardedClient(network, _time);
    }

    internal GuardedClient Client { get; }

    /// <summary>Null for what is not an HTML page, and after any failure. Callers share one request, which ends when the last has cancelled.</summary>
    public async ValueTask<LinkCard?> GetCardAsync(LinkRequest request, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(request);
        if (LinkAddress.AsWeb(request.Address) is not { } address)
            return null;

        Fetch fetch = Join(address);
        try
        {
            return await fetch.Card.WaitAsync(cancellation).ConfigureAwait(false);
        }
        catch (Exception error) when (GuardedClient.IsFailure(error))
        {
            cancellation.ThrowIfCancellationRequested();
            return null;
        }
        finally
        {
            lock (_pages)
            {
                if (--fetch.Waiting == 0 && !fetch.Card.IsCompletedSuccessfully)
                    fetch.Stop.Cancel();
            }
        }
    }

    /// <summary>Ends the requests that are under way.</summary>
    public void Dispose()
    {
        Fetch[] fetches;
        lock (_pages)
            fetches = [.. _pages.Values];
        foreach (Fetch fetch in fetches)
            fetch.Stop.Cancel();
        Client.Dispose();
    }

    private Fetch Join(Uri address)
    {
        string key = address.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped);
        lock (_pages)
        {
            // One that failed or was given up is tried again.
            if (!_pages.Remove(key, out Fetch? fetch) || fetch.Stop.IsCancellationRequested)
            {
                var stop = new CancellationTokenSource();
                fetch = new Fetch(FetchAsync(address, stop.Token), stop);
            }

            _pages.Add(key, fetch);
            if (_pages.Count > MostPages)
                _pages.RemoveAt(0);
            fetch.Waiting++;
            return fetch;
        }
    }

    private async Task<LinkCard?> FetchAsync(Uri address, CancellationToken stop)
    {
        using var timeout = new CancellationTokenSource(Patience, _time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(timeout.Token, stop);
        CancellationToken cancellation = either.Token;
        return await Task.Run(ReadAsync, cancellation).WaitAsync(cancellation).ConfigureAwait(false);

        async Task<LinkCard?> ReadAsync() =>
            await Client.GetAsync(address, "text/html, application/xhtml+xml", IsHtml, MostBytes, cancellation).ConfigureAwait(false) is { } page ? PageTags.ReadCard(page, cancellation) : null;
    }

    private static bool IsHtml(HttpResponseMessage response) =>
        response.Content.Headers.ContentType?.MediaType?.ToLowerInvariant() is "text/html" or "application/xhtml+xml";

    private sealed record Fetch(Task<LinkCard?> Card, CancellationTokenSource Stop)
    {
        public int Waiting { get; set; }
    }
}
