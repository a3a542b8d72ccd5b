namespace EditorTooltips;

internal static class CommonSuffix
{
    /// <summary>How many characters two texts share at their ends. .NET has this only for their starts.</summary>
    public static int CommonSuffixLength(this ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        int most = Math.Min(one.Length, other.Length);
        int same = 0;
        while (same < most && one[^(same + 1)] == other[^(same + 1)])
            same++;
        return same;
    }
}
