using Avalonia;
using Avalonia.Media.Imaging;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Loads one editor's images off the UI thread: local files, <c>data:</c> addresses, and whatever its image sources supply.</summary>
public sealed class ImageLoader
{
    /// <summary>Wider images are decoded at this width: a column at twice the scale, and some more.</summary>
    private const int WidestDecoded = 2048;
    private const long CachedPixels = 32_000_000;
    private const int CachedImages = 256;

    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(5);

    private readonly TimeProvider _time;
    private readonly string? _basePath;
    private readonly ImageOptions _options;
    private readonly IReadOnlyList<IImageSource> _sources;
    private readonly IReadOnlyList<IImageDecoder> _decoders;
    private readonly OrderedDictionary<string, Request> _requests = [];
    private bool _closed;

    internal ImageLoader(Ctx ctx)
    {
        _time = ctx.Time;
        _basePath = ctx.Get(EditorSlices.BasePath);
        _options = ctx.Get(EditorSlices.ImageOptions);
        _sources = ctx.Get(EditorSlices.ImageSources);
        _decoders = ctx.Get(EditorSlices.ImageDecoders);
    }

    /// <summary>The image, or null if it is missing, refused, damaged or over a limit. Call it on the UI thread, and do not dispose the result: it is shared.</summary>
    /// <remarks>A failure is not remembered: the next call tries again.</remarks>
    /// <param name="address">As written in the document.</param>
    /// <param name="cancellation">Ends this wait, and the load too unless someone else is waiting.</param>
    /// <exception cref="OperationCanceledException">The wait was cancelled, or the editor destroyed.</exception>
    public async Task<Bitmap?> LoadAsync(string address, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(address);
        if (_closed)
            throw new OperationCanceledException();

        if (!_requests.Remove(address, out Request? request) || request.IsAbandoned || request.HasFailed)
            request = new Request(token => Task.Run(() => ReadAsync(address, token), token));
        _requests.Add(address, request);
        while (_requests.Count > CachedImages || (_requests.Count > 1 && _requests.Values.Sum(held => held.Pixels) > CachedPixels))
            _requests.RemoveAt(0);

        Bitmap? image = await request.WaitAsync(cancellation);
        return _closed ? throw new OperationCanceledException() : image;
    }

    /// <summary>Loads an image however long that takes. After a failure it tries again in 2 s, then 4 s, and so on up to every 5 minutes.</summary>
    /// <inheritdoc cref="LoadAsync" />
    public async Task<Bitmap> KeepLoadingAsync(string address, CancellationToken cancellation)
    {
        for (TimeSpan pause = FirstPause; ; pause = pause * 2 < LongestPause ? pause * 2 : LongestPause)
        {
            if (await LoadAsync(address, cancellation) is { } image)
                return image;
            await Task.Delay(pause, _time, cancellation);
        }
    }

    internal void Close()
    {
        _closed = true;
        foreach (Request request in _requests.Values.ToArray())
            request.Abandon();
        _requests.Clear();
    }

    private async Task<Bitmap?> ReadAsync(string address, CancellationToken cancellation)
    {
        try
        {
            await using Stream? stream = await OpenAsync(address, cancellation);
            using var bytes = new MemoryStream();
            byte[] buffer = new byte[64 * 1024];
            while (stream is not null && bytes.Length <= _options.MaxBytes && await stream.ReadAsync(buffer, cancellation) is > 0 and var count)
                bytes.Write(buffer, 0, count);

            return bytes.Length > _options.MaxBytes ? null : Decode(bytes);
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            // Decoders and sources throw all sorts of things, and each means the same to a reader.
            return null;
        }
    }

    private Bitmap? Decode(MemoryStream bytes)
    {
        var file = new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);
        if (ImageHeader.ReadSize(file) is not { } size)
            return _decoders.Select(decoder => decoder.Decode(file, _options)).FirstOrDefault(image => image is not null);
        if (size.Width <= 0 || size.Height <= 0 || (long)size.Width * size.Height > _options.MaxPixels)
            return null;

        Orientation orientation = Exif.ReadOrientation(file);
        bytes.Position = 0;
        if (orientation.Upright(size).Width <= WidestDecoded)
            return orientation.Upright(new Bitmap(bytes));
        return orientation.Upright(orientation.SwapsAxes ? Bitmap.DecodeToHeight(bytes, WidestDecoded) : Bitmap.DecodeToWidth(bytes, WidestDecoded));
    }

    private async Task<Stream?> OpenAsync(string address, CancellationToken cancellation)
    {
        if (address.StartsWith("data:", StringComparison.OrdinalIgnoreCase))
            return DataAddress.Read(address) is { } file ? new MemoryStream(file) : null;
        if (LocalPath.Resolve(address, _basePath, _options.AllowNetworkShares) is { } path)
            return LocalPath.OpenRegularFile(path);

        foreach (IImageSource source in _sources)
        {
            if (Uri.TryCreate(address, UriKind.Absolute, out Uri? uri) && !uri.IsFile && await source.OpenAsync(uri, _options.MaxBytes, cancellation) is { } stream)
                return stream;
        }

        return null;
    }

    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds nothing to release.")]
    private sealed class Request
    {
        private readonly CancellationTokenSource _cancellation = new();
        private readonly Task<Bitmap?> _task;
        private int _waiting;

        public Request(Func<CancellationToken, Task<Bitmap?>> load) => _task = load(_cancellation.Token);

        public bool IsAbandoned => _cancellation.IsCancellationRequested;

        public bool HasFailed => _task is { IsCompletedSuccessfully: true, Result: null };

        public long Pixels => _task.IsCompletedSuccessfully && _task.Result?.PixelSize is PixelSize size ? (long)size.Width * size.Height : 0;

        public void Abandon() => _cancellation.Cancel();

        public async Task<Bitmap?> WaitAsync(CancellationToken cancellation)
        {
            _waiting++;
            try
            {
                return await _task.WaitAsync(cancellation);
            }
            finally
            {
                if (--_waiting == 0 && !_task.IsCompleted)
                    Abandon();
            }
        }
    }
}
