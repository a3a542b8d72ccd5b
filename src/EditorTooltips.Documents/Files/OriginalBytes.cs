using System.Text;

namespace EditorTooltips.Documents;

/// <summary>
/// The bytes of characters that encoding them again would not give back: damaged ones, and those that a code page
/// such as Shift_JIS can write in two ways.
/// </summary>
internal sealed class OriginalBytes(List<(int Offset, byte[] Bytes)> places)
{
    private const int LongestCharacter = 4;

    /// <summary>How many characters beside one are compared, to know it again after edits on both sides.</summary>
    private const int Context = 16;

    public static OriginalBytes None { get; } = new([]);

    /// <summary>In order. Each stands for one UTF-16 code unit.</summary>
    public IReadOnlyList<(int Offset, byte[] Bytes)> Places => places;

    public static (string Text, OriginalBytes OriginalBytes) Read(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var text = new StringBuilder(bytes.Length);
        List<(int, byte[])> places = [];
        int unit = encoding.GetByteCount("a");
        Span<char> decoded = stackalloc char[2 * LongestCharacter];
        Span<byte> encoded = stackalloc byte[4 * LongestCharacter];
        while (!bytes.IsEmpty)
        {
            (int length, int count) = (Math.Min(unit, bytes.Length), 0);
            for (int tried = length; count == 0 && tried <= Math.Min(LongestCharacter, bytes.Length); tried += unit)
            {
                int got = encoding.GetChars(bytes[..tried], decoded);
                if (got > 0 && (!decoded[..got].Contains('\uFFFD') || bytes[..tried].SequenceEqual(encoded[..encoding.GetBytes("\uFFFD", encoded)])))
                    (length, count) = (tried, got);
            }

            ReadOnlySpan<char> character = count == 0 ? "\uFFFD" : decoded[..count];
            if (character.Length == 1 && !bytes[..length].SequenceEqual(encoded[..encoding.GetBytes(character, encoded)]))
                places.Add((text.Length, bytes[..length].ToArray()));
            text.Append(character);
            bytes = bytes[length..];
        }

        return (text.ToString(), new OriginalBytes(places));
    }

    /// <summary>The same characters, where they stand in an edited text.</summary>
    public OriginalBytes Follow(string before, string after)
    {
        List<(int, byte[])> kept = [];
        int same = places.Count == 0 ? 0 : before.AsSpan().CommonPrefixLength(after);
        (int shift, int free) = (0, 0);
        foreach ((int offset, byte[] bytes) in places)
        {
            if ((offset < same ? offset : Find(before, offset, after, Math.Max(free, same), shift)) is >= 0 and var found)
            {
                kept.Add((found, bytes));
                (shift, free) = (found - offset, found + 1);
            }
        }

        return new OriginalBytes(kept);
    }

    /// <summary>Of the places that have the character, the one whose neighbours agree most, if any do.</summary>
    private static int Find(string before, int offset, string after, int from, int shift)
    {
        int Agreement(int at)
        {
            int left = 0;
            while (left < Math.Min(Context, Math.Min(offset, at)) && before[offset - left - 1] == after[at - left - 1])
                left++;
            return left + before.AsSpan(offset, Math.Min(Context + 1, before.Length - offset)).CommonPrefixLength(after.AsSpan(at));
        }

        int expected = offset + shift;
        if (expected >= from && expected < after.Length && after[expected] == before[offset] && Agreement(expected) > Context)
            return expected;

        (int best, int most) = (-1, 1);
        for (int at = from; most <= 2 * Context && (at = after.IndexOf(before[offset], at)) >= 0; at++)
            (best, most) = Agreement(at) is var agreement && agreement > most ? (at, agreement) : (best, most);
        return best;
    }
}
