using System.Text;

namespace EditorTooltips.Documents;

/// <summary>A text with all that it takes to give the same bytes back.</summary>
internal sealed record FileText(string Text, Encoding Encoding, bool HasByteOrderMark, OriginalBytes OriginalBytes)
{
    public bool IsGuessed { get; private init; }

    public bool IsChosen { get; private init; }

    public static FileText Utf8(string text) => new(text ?? throw new ArgumentNullException(nameof(text)), Encoding.UTF8, HasByteOrderMark: false, OriginalBytes.None);

    /// <returns>Null for a binary file.</returns>
    public static FileText? Decode(byte[] bytes, Encoding? chosen)
    {
        Encoding? marked = EncodingDetector.ByMark(bytes) is { } byMark && (chosen ?? byMark).CodePage == byMark.CodePage ? byMark : null;
        (Encoding found, bool isGuessed) = (marked ?? chosen) is { } known ? (known, false) : EncodingDetector.WithoutMark(bytes);

        // The stock fallbacks write "?" or a look-alike for what the encoding lacks.
        var encoding = (Encoding)found.Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        encoding.EncoderFallback = new EncoderReplacementFallback(encoding.Preamble.IsEmpty ? "" : "\uFFFD");

        ReadOnlySpan<byte> body = bytes.AsSpan(marked?.Preamble.Length ?? 0);
        string text = encoding.GetString(body);
        if (chosen is null && IsBinary(text))
            return null;

        OriginalBytes originalBytes = OriginalBytes.None;
        if (!body.SequenceEqual(encoding.GetBytes(text)))
            (text, originalBytes) = OriginalBytes.Read(body, encoding);
        return new FileText(text, encoding, marked is not null, originalBytes) { IsGuessed = isGuessed, IsChosen = chosen is not null };
    }

    public FileText With(string text) => this with { Text = text, OriginalBytes = OriginalBytes.Follow(Text, text) };

    /// <exception cref="MarkdownFileException">The encoding lacks a character.</exception>
    public byte[] Encode()
    {
        using var bytes = new MemoryStream();
        bytes.Write(HasByteOrderMark ? Encoding.Preamble : []);
        int at = 0;
        foreach ((int offset, byte[] spelling) in OriginalBytes.Places)
        {
            bytes.Write(Encode(at, offset));
            bytes.Write(spelling);
            at = offset + 1;
        }

        bytes.Write(Encode(at, Text.Length));
        return bytes.ToArray();
    }

    /// <summary>Text has next to no control characters but for tabs, line endings, form feeds, escapes and the end mark of DOS.</summary>
    private static bool IsBinary(string text)
    {
        const int sample = 64 * 1024;
        return 100 * text.Take(sample).Count(character => character is < '\t' or (> '\r' and < ' ' and not ('\u001A' or '\u001B'))) > Math.Min(sample, text.Length);
    }

    private byte[] Encode(int from, int to)
    {
        byte[] bytes = Encoding.GetBytes(Text, from, to - from);
        if (!Encoding.Preamble.IsEmpty || Text.AsSpan(from, to - from).CommonPrefixLength(Encoding.GetString(bytes)) is var sound && from + sound == to)
            return bytes;

        Rune.DecodeFromUtf16(Text.AsSpan(from + sound), out Rune lacking, out _);
        int line = 1 + Text.AsSpan(0, from + sound).Count(Text.Contains('\n', StringComparison.Ordinal) ? '\n' : '\r');
        throw new MarkdownFileException(FileProblem.Unencodable, $"The encoding {Encoding.WebName} has no '{lacking}' (U+{lacking.Value:X4}), which is on line {line}.");
    }
}
