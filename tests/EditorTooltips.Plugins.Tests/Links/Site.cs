using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using EditorTooltips.Plugins.Links;

namespace EditorTooltips.Plugins.Tests.Links;

/// <summary>A web server on 127.0.0.1, and a network in which every connection ends there, whatever address it was asked for.</summary>
internal sealed class Site : IDisposable
{
    public const string PublicAddress = "11.22.33.44";

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    private static readonly Lazy<bool> IsConnectorObeyed = new(() => Task.Run(TryConnectorAsync).GetAwaiter().GetResult());

    /// <summary>Fails before a test can name any host, unless the product is known to connect through <see cref="Network"/> alone.</summary>
    public Site()
        : this(IsConnectorObeyed.Value)
    {
    }

    private Site(bool isSafe)
    {
        Assert.True(isSafe, "The fetcher went past the network's connector, so made-up addresses would be contacted for real.");
        _listener.Start();
        _ = Task.Run(ServeAsync);
        Network = new LinkNetwork
        {
            Proxy = null,
            Resolve = (host, _) => Task.FromResult(Array.ConvertAll(Names.GetValueOrDefault(host, PublicAddress).Split(' '), IPAddress.Parse)),
            Connect = async (asked, cancellation) =>
            {
                Connections.Enqueue(asked.Address.ToString());
                var client = new TcpClient(AddressFamily.InterNetwork);
                await client.ConnectAsync(IPAddress.Loopback, Port, cancellation);
                return new NetworkStream(client.Client, ownsSocket: true);
            },
        };
    }

    public LinkNetwork Network { get; }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public Dictionary<string, string> Names { get; } = [];

    /// <summary>By path. An answer without a length stays open until the client hangs up.</summary>
    public Dictionary<string, byte[]> Answers { get; } = [];

    public ConcurrentQueue<string> Connections { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public TaskCompletionSource Asked { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public TaskCompletionSource HungUp { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public void Page(string path, string html) => Serve(path, Encoding.UTF8.GetBytes(html));

    public void Serve(string path, byte[] body, string headers = "Content-Type: text/html", string status = "200 OK") =>
        Answers[path] = [.. Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\n{headers}\r\nContent-Length: {body.Length}\r\nConnection: close\r\n\r\n"), .. body];

    public void Redirect(string path, string to) => Serve(path, [], $"Location: {to}\r\nSet-Cookie: who=you", "302 Found");

    public void Stall(string path, string type = "text/html") => Answers[path] = Encoding.ASCII.GetBytes($"HTTP/1.1 200 OK\r\nContent-Type: {type}\r\n\r\n<title>Slow</title>");

    public void Dispose() => _listener.Dispose();

    private static async Task<bool> TryConnectorAsync()
    {
        using var site = new Site(isSafe: true);
        string self = $"http://127.0.0.1:{site.Port}/";
        foreach (WebProxy proxy in new[] { null, new WebProxy(self) })
        {
            using var source = new WebCardSource(site.Network with { AllowPrivateAddresses = true, Proxy = proxy });
            await source.GetCardAsync(new LinkRequest(self), CancellationToken.None);
        }

        return site.Connections.Count == 2;
    }

    private async Task ServeAsync()
    {
        while (true)
            _ = AnswerAsync(await _listener.AcceptTcpClientAsync());
    }

    private async Task AnswerAsync(TcpClient client)
    {
        using var reader = new StreamReader(new NetworkStream(client.Client, ownsSocket: true));
        try
        {
            string request = "";
            while (await reader.ReadLineAsync() is { Length: > 0 } line)
                request += line + "\n";
            Requests.Enqueue(request);
            await reader.BaseStream.WriteAsync(Answers.GetValueOrDefault(request.Split(' ')[1], "HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\n\r\n"u8.ToArray()));
            Asked.TrySetResult();
            await reader.ReadLineAsync();
        }
        finally
        {
            HungUp.TrySetResult();
        }
    }
}
