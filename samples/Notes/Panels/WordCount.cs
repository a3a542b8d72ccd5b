namespace Notes;

internal static class WordCount
{
    /// <summary>Runs of text between spaces that hold a letter or a digit, so that bullets and rules do not count. A Chinese or Japanese character is a word.</summary>
    public static int Of(string text)
    {
        (int words, bool counted) = (0, false);
        foreach (char character in text)
        {
            bool standsAlone = character is (>= '\u3040' and <= '\u30FF') or (>= '\u3400' and <= '\u9FFF');
            words += standsAlone || (!counted && char.IsLetterOrDigit(character)) ? 1 : 0;
            counted = !standsAlone && !char.IsWhiteSpace(character) && (counted || char.IsLetterOrDigit(character));
        }

        return words;
    }
}
