using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;

namespace EditorTooltips.Plugins.Links;

/// <summary>Gets web addresses, and follows their redirects itself so that every hop is held to the <see cref="AddressRule"/>.</summary>
internal sealed class GuardedClient : IDisposable
{
    private const string Direct = "direct";
    private const string Proxied = "proxied";
    private const int MostRedirects = 5;

    private readonly LinkNetwork _network;
    private readonly ConnectionRace _race;
    private readonly ServiceProvider _services;

    public GuardedClient(LinkNetwork network, TimeProvider time)
    {
        _race = new ConnectionRace(network, time);
        _network = network;
        var services = new ServiceCollection();
        foreach (string name in new[] { Direct, Proxied })
        {
            IHttpClientBuilder client = services.AddHttpClient(name, http => http.DefaultRequestHeaders.UserAgent.ParseAdd("EditorTooltips"));
            network.ConfigureClient?.Invoke(client);

            // Last, so that no configuration can replace the guard.
            client.ConfigurePrimaryHttpMessageHandler(() => MakeHandler(proxied: name == Proxied));
        }

        _services = services.BuildServiceProvider();
    }

    /// <summary>What a stranger's server or the way to it can cause.</summary>
    public static bool IsFailure(Exception error) =>
        error is HttpRequestException or IOException or SocketException or InvalidDataException or InvalidOperationException or FormatException or ArgumentException or OperationCanceledException;

    /// <summary>The start of a body, decompressed; null for an unwanted type, too many redirects, or one that leaves HTTPS. Headers are read first.</summary>
    public async Task<Download?> GetAsync(Uri address, string accept, Func<HttpResponseMessage, bool> isWanted, long mostBytes, CancellationToken cancellation)
    {
        for (int hop = 0; hop <= MostRedirects && address.Scheme is "http" or "https"; hop++)
        {
            using HttpResponseMessage response = await SendAsync(address, accept, cancellation).ConfigureAwait(false);
            if (response is { StatusCode: >= HttpStatusCode.MultipleChoices and < HttpStatusCode.BadRequest, Headers.Location: { } next })
            {
                // Whoever is on the way could read and change the rest of what began as a private request.
                var redirected = new Uri(address, next);
                if (address.Scheme == Uri.UriSchemeHttps && redirected.Scheme != Uri.UriSchemeHttps)
                    return null;

                address = redirected;
                continue;
            }

            if (!isWanted(response.EnsureSuccessStatusCode()))
                return null;

            using Stream body = await response.Content.ReadAsStreamAsync(cancellation).ConfigureAwait(false);
            var bytes = new MemoryStream();
            byte[] buffer = new byte[32 * 1024];
            while (bytes.Length < mostBytes && await body.ReadAsync(buffer.AsMemory(0, (int)Math.Min(buffer.Length, mostBytes - bytes.Length)), cancellation).ConfigureAwait(false) is > 0 and var count)
                bytes.Write(buffer, 0, count);
            return new Download(address, response.Content.Headers.ContentType?.CharSet, bytes.ToArray());
        }

        return null;
    }

    public void Dispose() => _services.Dispose();

    private async Task<HttpResponseMessage> SendAsync(Uri address, string accept, CancellationToken cancellation)
    {
        bool proxied = _network.Proxy is { } proxy && !proxy.IsBypassed(address) && proxy.GetProxy(address) is not null;

        // The proxy chooses among the target's addresses, so all of them must pass.
        if (proxied && !_network.AllowPrivateAddresses && await ResolveAsync(address.IdnHost, cancellation).ConfigureAwait(false) is var targets && (targets.Length == 0 || !targets.All(AddressRule.IsPublic)))
            throw new HttpRequestException($"{address.Host} is not a public address.");

        using HttpClient client = _services.GetRequiredService<IHttpClientFactory>().CreateClient(proxied ? Proxied : Direct);
        using var request = new HttpRequestMessage(HttpMethod.Get, address.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped));
        request.Headers.Accept.ParseAdd(accept);
        return await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation).ConfigureAwait(false);
    }

    private SocketsHttpHandler MakeHandler(bool proxied) => new()
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        AutomaticDecompression = DecompressionMethods.All,
        MaxResponseDrainSize = 0,
        ActivityHeadersPropagator = null,
        UseProxy = proxied,
        Proxy = proxied && _network.Proxy is { } proxy ? new NeverBypassed(proxy) : null,
        ConnectCallback = (context, cancellation) => ConnectAsync(context.DnsEndPoint, anyAddress: proxied || _network.AllowPrivateAddresses, cancellation),
    };

    private async Task<IPAddress[]> ResolveAsync(string host, CancellationToken cancellation) =>
        IPAddress.TryParse(host, out IPAddress? literal) ? [literal] : await _network.Resolve(host, cancellation).ConfigureAwait(false);

    /// <summary>Connects to the very address that it checked, so a name cannot change its meaning in between.</summary>
    private async ValueTask<Stream> ConnectAsync(DnsEndPoint target, bool anyAddress, CancellationToken cancellation)
    {
        IPAddress[] addresses = await ResolveAsync(target.Host, cancellation).ConfigureAwait(false);
        return await _race.RunAsync(target, anyAddress ? addresses : addresses.Where(AddressRule.IsPublic), cancellation).ConfigureAwait(false);
    }

    /// <summary>The proxied client connects anywhere, so it must never go to a target directly.</summary>
    private sealed class NeverBypassed(IWebProxy proxy) : IWebProxy
    {
        public ICredentials? Credentials { get; set; } = proxy.Credentials;

        public Uri GetProxy(Uri destination) => proxy.GetProxy(destination) ?? throw new HttpRequestException("The proxy's settings changed.");

        public bool IsBypassed(Uri host) => false;
    }
}

/// <param name="Address">After the last redirect.</param>
/// <param name="Charset">From the header.</param>
/// <param name="Bytes">Decompressed, and cut at the limit.</param>
internal sealed record Download(Uri Address, string? Charset, byte[] Bytes);
