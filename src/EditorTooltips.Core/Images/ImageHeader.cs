using Avalonia;
using static System.Buffers.Binary.BinaryPrimitives;

namespace EditorTooltips;

/// <summary>Reads an image's size without decoding it, so that a small file cannot claim gigabytes.</summary>
internal static class ImageHeader
{
    /// <returns>Null for anything but PNG, GIF, BMP, WebP and JPEG.</returns>
    public static PixelSize? ReadSize(ReadOnlySpan<byte> data) => data switch
    {
        { Length: < 30 } => null,
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => new(ReadInt32BigEndian(data[16..]), ReadInt32BigEndian(data[20..])),
        [(byte)'G', (byte)'I', (byte)'F', ..] => new(ReadUInt16LittleEndian(data[6..]), ReadUInt16LittleEndian(data[8..])),
        [(byte)'B', (byte)'M', ..] => new(ReadInt32LittleEndian(data[18..]), (int)Math.Abs((long)ReadInt32LittleEndian(data[22..]))),
        [(byte)'R', (byte)'I', (byte)'F', (byte)'F', ..] when data[8..].StartsWith("WEBPVP8"u8) => ReadWebP(data),
        [0xFF, 0xD8, ..] => ReadJpeg(data),
        _ => null,
    };

    private static PixelSize ReadWebP(ReadOnlySpan<byte> data) => (char)data[15] switch
    {
        'X' => new(1 + (ReadInt32LittleEndian(data[24..]) & 0xFFFFFF), 1 + (ReadInt32LittleEndian(data[26..]) >>> 8)),
        'L' => new(1 + (ReadInt32LittleEndian(data[21..]) & 0x3FFF), 1 + ((ReadInt32LittleEndian(data[21..]) >> 14) & 0x3FFF)),
        _ => new(ReadUInt16LittleEndian(data[26..]) & 0x3FFF, ReadUInt16LittleEndian(data[28..]) & 0x3FFF),
    };

    private static PixelSize? ReadJpeg(ReadOnlySpan<byte> data)
    {
        for (int at = 2; at + 9 <= data.Length && data[at] == 0xFF;)
        {
            // The start-of-frame markers, less three others that share their range.
            if (data[at + 1] is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
                return new(ReadUInt16BigEndian(data[(at + 7)..]), ReadUInt16BigEndian(data[(at + 5)..]));
            at += data[at + 1] == 0xFF ? 1 : 2 + ReadUInt16BigEndian(data[(at + 2)..]);
        }

        return null;
    }
}
