using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace EditorTooltips.Documents;

/// <summary>Tells a file's encoding from its bytes.</summary>
internal static class EncodingDetector
{
    private const int Sample = 64 * 1024;

    /// <summary>UTF-32's little-endian mark starts with UTF-16's, so it comes first.</summary>
    private static readonly Encoding[] Marked = [Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static Encoding? ByMark(byte[] bytes) => Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));

    public static (Encoding Encoding, bool IsGuessed) WithoutMark(ReadOnlySpan<byte> bytes)
    {
        if (ByZeros(bytes[..Math.Min(bytes.Length, Sample)]) is { } wide)
            return (wide, true);
        if (Utf8.IsValid(bytes))
            return (Encoding.UTF8, false);

        bytes = bytes[bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F)..];
        return (IsMostlyUtf8(bytes) ? Encoding.UTF8 : Legacy(WithoutAsciiLines(bytes)), true);
    }

    /// <summary>In UTF-16, spaces, line endings and markup have a zero byte, always on the same side.</summary>
    private static Encoding? ByZeros(ReadOnlySpan<byte> bytes)
    {
        (int little, int big) = (0, 0);
        for (int at = 0; at + 1 < bytes.Length; at += 2)
        {
            little += bytes[at + 1] == 0 && bytes[at] != 0 ? 1 : 0;
            big += bytes[at] == 0 && bytes[at + 1] != 0 ? 1 : 0;
        }

        bool isWide = bytes.Length % 2 == 0 && Math.Max(little, big) > Math.Max(2 * Math.Min(little, big), bytes.Length / 100) && Math.Max(little, big) > 1;
        return !isWide ? null : little > big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    /// <summary>A UTF-8 file that was cut short, or had a legacy character pasted in.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        (int sound, int broken) = (0, 0);
        while (sound + broken < Sample && bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var at)
        {
            _ = Rune.DecodeFromUtf8(bytes[at..], out _, out int length) == OperationStatus.Done ? sound++ : broken++;
            bytes = bytes[(at + length)..];
        }

        return sound >= 2 * broken;
    }

    /// <summary>Code, addresses and markup say nothing of the encoding, and drown out what does.</summary>
    private static byte[] WithoutAsciiLines(ReadOnlySpan<byte> bytes)
    {
        List<byte> kept = [];
        foreach (Range line in bytes.SplitAny("\r\n"u8))
        {
            if (kept.Count < Sample && !Ascii.IsValid(bytes[line]))
                kept.AddRange([.. bytes[line], (byte)'\n']);
        }

        return [.. kept];
    }

    private static Encoding Legacy(byte[] sample)
    {
        Encoding japanese = CodePagesEncodingProvider.Instance.GetEncoding(932, EncoderFallback.ExceptionFallback, new DecoderReplacementFallback("\uFFFD"))!;
        Encoding western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

        // The detector needs a paragraph or two. These signs hold for a word or two as well.
        if (ReadsAsJapanese(sample, japanese.GetString(sample)))
            return japanese;
        if (!HasThreeInARow(sample, value => value >= 0x80))
            return western;

        var detector = new Ude.CharsetDetector();
        detector.Feed(sample, 0, sample.Length);
        detector.DataEnd();
        return detector is { Charset: { } name, Confidence: >= 0.5f } ? CodePagesEncodingProvider.Instance.GetEncoding(name) ?? western : western;
    }

    /// <summary>No other code page yields kana by chance. Kanji it does, but not flawless ones from the bytes where Shift_JIS has the common ones.</summary>
    private static bool ReadsAsJapanese(byte[] sample, string text)
    {
        int flaws = text.AsSpan().Count('\uFFFD');
        return text.Count(character => character is >= 'ぁ' and <= 'ヶ') > 2 * flaws
            || (flaws == 0 && sample.AsSpan().ContainsAnyInRange((byte)0x88, (byte)0x9F) && HasThreeInARow([.. text], character => character is >= '一' and <= '\u9FFF'));
    }

    private static bool HasThreeInARow<T>(T[] items, Func<T, bool> counts) =>
        Enumerable.Range(0, Math.Max(0, items.Length - 2)).Any(at => counts(items[at]) && counts(items[at + 1]) && counts(items[at + 2]));
}
