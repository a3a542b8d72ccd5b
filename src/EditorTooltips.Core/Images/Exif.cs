using static System.Buffers.Binary.BinaryPrimitives;

namespace EditorTooltips;

/// <summary>Finds the orientation tag of a JPEG, PNG or WebP file. Damaged data counts as upright.</summary>
internal static class Exif
{
    private const int OrientationTag = 0x0112;
    private const int EntryLength = 12;

    private static ReadOnlySpan<byte> Prefix => "Exif\0\0"u8;

    public static Orientation ReadOrientation(ReadOnlySpan<byte> file)
    {
        ReadOnlySpan<byte> exif = file switch
        {
            [0xFF, 0xD8, ..] => InJpeg(file),
            [0x89, (byte)'P', ..] => InPng(file),
            [(byte)'R', (byte)'I', ..] => InWebP(file),
            _ => [],
        };
        return Orientation.FromExif(FindTag(exif.StartsWith(Prefix) ? exif[Prefix.Length..] : exif));
    }

    /// <summary>A segment is 0xFF, its kind, a length that counts itself, and its data.</summary>
    private static ReadOnlySpan<byte> InJpeg(ReadOnlySpan<byte> file)
    {
        const byte application1 = 0xE1;
        for (ReadOnlySpan<byte> rest = file[2..]; rest is [0xFF, var kind, _, _, ..];)
        {
            if (kind == application1 && rest[4..].StartsWith(Prefix))
                return rest[4..];
            rest = Skip(rest, kind == 0xFF ? 1 : 2 + ReadUInt16BigEndian(rest[2..]));
        }

        return [];
    }

    /// <summary>A chunk is its length, its name, its data and a checksum.</summary>
    private static ReadOnlySpan<byte> InPng(ReadOnlySpan<byte> file)
    {
        for (ReadOnlySpan<byte> rest = Skip(file, 8); rest.Length >= 8; rest = Skip(rest, 12L + ReadUInt32BigEndian(rest)))
        {
            if (rest[4..].StartsWith("eXIf"u8))
                return rest[8..];
        }

        return [];
    }

    /// <summary>A chunk is its name, its length, and its data padded to an even length.</summary>
    private static ReadOnlySpan<byte> InWebP(ReadOnlySpan<byte> file)
    {
        for (ReadOnlySpan<byte> rest = Skip(file, 12); rest.Length >= 8;)
        {
            if (rest.StartsWith("EXIF"u8))
                return rest[8..];
            long length = ReadUInt32LittleEndian(rest[4..]);
            rest = Skip(rest, 8 + length + (length % 2));
        }

        return [];
    }

    /// <summary>The data is a TIFF file: its byte order, a pointer to a directory, and there a count and the entries.</summary>
    private static int FindTag(ReadOnlySpan<byte> tiff)
    {
        if (tiff.Length < 8)
            return 0;

        bool isLittleEndian = tiff[0] == 'I';
        int ReadShort(ReadOnlySpan<byte> at) => isLittleEndian ? ReadUInt16LittleEndian(at) : ReadUInt16BigEndian(at);

        ReadOnlySpan<byte> directory = Skip(tiff, isLittleEndian ? ReadUInt32LittleEndian(tiff[4..]) : ReadUInt32BigEndian(tiff[4..]));
        int count = directory.Length < 2 ? 0 : Math.Min(ReadShort(directory), (directory.Length - 2) / EntryLength);
        for (int index = 0; index < count; index++)
        {
            ReadOnlySpan<byte> entry = directory[(2 + (index * EntryLength))..];
            if (ReadShort(entry) == OrientationTag)
                return ReadShort(entry[8..]);
        }

        return 0;
    }

    private static ReadOnlySpan<byte> Skip(ReadOnlySpan<byte> data, long count) => data[(int)Math.Min(count, data.Length)..];
}
