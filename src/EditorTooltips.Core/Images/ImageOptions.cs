namespace EditorTooltips;

/// <summary>The limits on images. One that is over a limit counts as missing, and shows its alt text.</summary>
public sealed record ImageOptions
{
    /// <summary>Of the encoded image. Default: 20 MB.</summary>
    public long MaxBytes { get; init; } = 20 * 1024 * 1024;

    /// <summary>Width times height, read from the header before decoding. Default: 40 million.</summary>
    public long MaxPixels { get; init; } = 40_000_000;

    /// <summary>Whether a document may name a path such as <c>\\host\share</c>, which can hand that host the user's credentials. Default: false.</summary>
    public bool AllowNetworkShares { get; init; }
}
