namespace EditorTooltips.Documents;

/// <summary>A few lines that parse on their own, given the blocks that are open before them. It knows nothing of its position.</summary>
internal sealed class Segment(int length, OpenBlock[] entry, ulong flags) : IRopeItem
{
    /// <summary>The flags below this bit say that the block at that depth starts or ends here, instead of passing through.</summary>
    public const int MostDepth = 60;

    public const ulong HasHtml = 1ul << 60;
    public const ulong HasHeadings = 1ul << 61;
    public const ulong HasDefinitions = 1ul << 62;

    /// <summary>Text that is yet to be parsed. The segments after it are kept in the hope that they still hold.</summary>
    public const ulong IsUnparsed = 1ul << 63;

    public int Length { get; } = length;

    public OpenBlock[] Entry { get; } = entry;

    public ulong Flags { get; } = flags;

    public Dictionary<string, Definition>? Definitions { get; init; }

    /// <summary>Its blocks and lines, kept only while it is among those most recently looked at.</summary>
    public SegmentLayout? Layout { get; set; }

    public static ulong BreaksFrom(int depth) => ((1ul << MostDepth) - 1) >> depth << depth;
}
