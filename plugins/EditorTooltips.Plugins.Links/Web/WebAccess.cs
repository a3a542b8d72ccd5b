using System.Text;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.Links;

/// <summary>One editor's way to the web, for cards and for images, as its options stand. Nothing is set up until something is fetched.</summary>
internal sealed class WebAccess : ILinkCardSource, IImageSource, IDisposable
{
    private static readonly TimeSpan ImagePatience = TimeSpan.FromSeconds(30);

    private readonly TimeProvider _time;

    // A card's picture goes through the editor's image loader under a scheme that no document can know.
    private readonly string _cardScheme = $"card-{Guid.NewGuid():N}";
    private volatile LinkOptions _options;
    private volatile Lazy<WebCardSource> _pages;

    public WebAccess(Ctx ctx)
    {
        (_time, _options) = (ctx.Time, ctx.Get(LinkPlugin.Options));
        _pages = PagesOn(_options.Network);
        IDisposable listed = ctx.Add(EditorSlices.ImageSources, this);
        ctx.Subscribe(LinkPlugin.Options, options =>
        {
            (LinkOptions old, _options) = (_options, options);
            if (options.Network != old.Network)
            {
                Dispose();
                _pages = PagesOn(options.Network);
            }

            // A change of the list makes the editor load its images again.
            if (options.Network != old.Network || options.RemoteImages != old.RemoteImages)
            {
                listed.Dispose();
                listed = ctx.Add(EditorSlices.ImageSources, this);
            }
        });
    }

    public string AddressForCard(string image) =>
        LinkAddress.AsWeb(image) is { } address && _options.WebCards ? $"{_cardScheme}:{Convert.ToHexString(Encoding.UTF8.GetBytes(address.AbsoluteUri))}" : image;

    public ValueTask<LinkCard?> GetCardAsync(LinkRequest request, CancellationToken cancellation) =>
        LinkAddress.AsWeb(request.Address) is null ? default
        : request.Node?.Type == Nodes.Image ? new(new LinkCard { Image = request.Address })
        : _options.WebCards ? _pages.Value.GetCardAsync(request, cancellation)
        : default;

    public async Task<Stream?> OpenAsync(Uri address, long maxBytes, CancellationToken cancellation)
    {
        if (address.Scheme == _cardScheme && _options.WebCards)
            address = new Uri(Encoding.UTF8.GetString(Convert.FromHexString(address.AbsolutePath)));
        else if (address.Scheme is not ("http" or "https") || !_options.RemoteImages)
            return null;

        // One byte over the limit tells the loader that there was more.
        using var timeout = new CancellationTokenSource(ImagePatience, _time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(timeout.Token, cancellation);
        long mostBytes = Math.Min(maxBytes, Array.MaxLength - 1) + 1;
        Download? image = await _pages.Value.Client.GetAsync(address, "image/*", response => !(response.Content.Headers.ContentLength > maxBytes), mostBytes, either.Token).ConfigureAwait(false);
        return image is null ? null : new MemoryStream(image.Bytes);
    }

    public void Dispose()
    {
        if (_pages.IsValueCreated)
            _pages.Value.Dispose();
    }

    private Lazy<WebCardSource> PagesOn(LinkNetwork network) => new(() => new WebCardSource(network, _time));
}
