using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;

namespace EditorTooltips.Plugins.Links;

/// <summary>How cards and remote images reach the web. They never send cookies or credentials.</summary>
public sealed record LinkNetwork
{
    /// <summary>Whether loopback, private and link-local addresses may be reached, which lets a document probe the reader's network. Default: false.</summary>
    public bool AllowPrivateAddresses { get; init; }

    /// <summary>Null for none. The proxy itself may be private; the target behind it is resolved here and checked. Default: the system's.</summary>
    public IWebProxy? Proxy { get; init; } = SystemProxy.Instance;

    /// <summary>Finds a host's addresses. Default: the system's resolver.</summary>
    public Func<string, CancellationToken, Task<IPAddress[]>> Resolve { get; init; } = Dns.GetHostAddressesAsync;

    /// <summary>Connects to an address that has passed the rule. Default: by TCP.</summary>
    public Func<IPEndPoint, CancellationToken, ValueTask<Stream>> Connect { get; init; } = ConnectByTcpAsync;

    /// <summary>Adds headers or handlers. The clients come from a factory of their own, so none of the application's defaults reach a stranger.</summary>
    public Action<IHttpClientBuilder>? ConfigureClient { get; init; }

    private static async ValueTask<Stream> ConnectByTcpAsync(IPEndPoint endPoint, CancellationToken cancellation)
    {
        var socket = new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(endPoint, cancellation).ConfigureAwait(false);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    /// <summary>Reading the system's settings is slow, and most editors never need them.</summary>
    private sealed class SystemProxy : IWebProxy
    {
        public static SystemProxy Instance { get; } = new();

        public ICredentials? Credentials { get => HttpClient.DefaultProxy.Credentials; set => throw new NotSupportedException("Set those of HttpClient.DefaultProxy."); }

        public Uri? GetProxy(Uri destination) => HttpClient.DefaultProxy.GetProxy(destination);

        public bool IsBypassed(Uri host) => HttpClient.DefaultProxy.IsBypassed(host);
    }
}
