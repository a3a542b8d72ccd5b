namespace Notes;

/// <param name="Version">Of the format.</param>
/// <param name="Dark">Null follows the system.</param>
/// <param name="WebCards">Whether resting on a link may fetch its page.</param>
/// <param name="WebImages">Whether a document's remote images are fetched.</param>
/// <param name="Spelling">Whether spelling is checked, where the system has a dictionary.</param>
/// <param name="Outline">Whether the outline shows.</param>
internal sealed record Settings(int Version, bool? Dark = null, bool WebCards = false, bool WebImages = false, bool Spelling = true, bool Outline = false) : IStored
{
    private const string FileName = "settings.json";

    public static Settings Load(DataFolder folder) => folder.Read(FileName, StoredJson.Default.Settings) ?? new Settings(DataFolder.Version);

    public void Save(DataFolder folder) => folder.Write(FileName, this, StoredJson.Default.Settings);
}
