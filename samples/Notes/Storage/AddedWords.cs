namespace Notes;

/// <summary>The words that the user has added to the dictionary.</summary>
/// <param name="Version">Of the format.</param>
/// <param name="Words">In order.</param>
internal sealed record AddedWords(int Version, string?[] Words) : IStored
{
    private const string FileName = "words.json";

    public static string[] Load(DataFolder folder) => [.. folder.Read(FileName, StoredJson.Default.AddedWords)?.Words.OfType<string>() ?? []];

    /// <summary>It reads the file again first, since another window may have added words too.</summary>
    /// <exception cref="IOException">The file is damaged or from a newer Notes, and is left as it is.</exception>
    public static void Add(DataFolder folder, string word)
    {
        if (File.Exists(folder.PathOf(FileName)) && folder.Read(FileName, StoredJson.Default.AddedWords) is null)
            throw new IOException($"The word cannot be stored, because {folder.PathOf(FileName)} is damaged or from a newer Notes.");

        string[] words = [.. Load(folder).Union([word]).Order(StringComparer.Ordinal)];
        folder.Write(FileName, new AddedWords(DataFolder.Version, words), StoredJson.Default.AddedWords);
    }
}
