using System.Net;
using System.Net.Sockets;

namespace EditorTooltips.Plugins.Links;

/// <summary>Connects to whichever of a host's addresses answers first, so that a silent one costs only a short head start.</summary>
internal sealed class ConnectionRace(LinkNetwork network, TimeProvider time)
{
    private static readonly TimeSpan HeadStart = TimeSpan.FromMilliseconds(250);

    /// <exception cref="HttpRequestException">None answers.</exception>
    public async Task<Stream> RunAsync(DnsEndPoint target, IEnumerable<IPAddress> addresses, CancellationToken cancellation)
    {
        using var race = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Queue<IPAddress> waiting = new(AlternateFamilies(addresses));
        List<Task<Stream>> running = [];
        Exception? lastError = null;
        try
        {
            while (waiting.Count > 0 || running.Count > 0)
            {
                Task nextStart = Task.Delay(waiting.Count > 1 ? HeadStart : Timeout.InfiniteTimeSpan, time, race.Token);
                if (waiting.TryDequeue(out IPAddress? address))
                    running.Add(ConnectAsync(new IPEndPoint(address, target.Port), race.Token));

                Task first = await Task.WhenAny([.. running, nextStart]).ConfigureAwait(false);
                cancellation.ThrowIfCancellationRequested();
                if (first is not Task<Stream> attempt || !running.Remove(attempt))
                    continue;
                if (attempt.IsCompletedSuccessfully)
                    return attempt.Result;
                lastError = attempt.Exception?.InnerException;
            }
        }
        finally
        {
            await race.CancelAsync().ConfigureAwait(false);
            running.ForEach(loser => _ = HangUpAsync(loser));
        }

        throw new HttpRequestException($"{target.Host} has no public address that answers.", lastError);
    }

    /// <summary>A network without IPv6 is silent on all such addresses, so the second try is of the other family.</summary>
    private static IEnumerable<IPAddress> AlternateFamilies(IEnumerable<IPAddress> addresses) => addresses
        .GroupBy(address => address.AddressFamily == AddressFamily.InterNetworkV6)
        .SelectMany(family => family.Index())
        .OrderBy(entry => entry.Index)
        .Select(entry => entry.Item);

    private static async Task HangUpAsync(Task<Stream> loser)
    {
        await ((Task)loser).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (loser.IsCompletedSuccessfully)
            await loser.Result.DisposeAsync().ConfigureAwait(false);
    }

    private async Task<Stream> ConnectAsync(IPEndPoint endPoint, CancellationToken cancellation) =>
        await network.Connect(endPoint, cancellation).ConfigureAwait(false);
}
