using EditorTooltips;

namespace Notes;

/// <param name="Version">Of the format.</param>
/// <param name="Dark">Null follows the system.</param>
/// <param name="WebCards">Whether resting on a link may fetch its page.</param>
/// <param name="WebImages">Whether a document's remote images are fetched.</param>
/// <param name="Spelling">Whether spelling is checked, where the system has a dictionary.</param>
/// <param name="Outline">Whether the outline shows.</param>
/// <param name="Live">Whether markup shows at the caret. Notes starts in Rich mode.</param>
/// <param name="Source">Whether all the source shows, whichever of the other two modes lies beneath.</param>
internal sealed record Settings(
    int Version,
    bool? Dark = null,
    bool WebCards = false,
    bool WebImages = false,
    bool Spelling = true,
    bool Outline = false,
    bool Live = false,
    bool Source = false) : IStored
{
    private const string FileName = "settings.json";

    public static Settings Load(DataFolder folder) => folder.Read(FileName, StoredJson.Default.Settings) ?? new Settings(DataFolder.Version);

    public ViewOptions ApplyTo(ViewOptions options) => options with { Mode = Live ? EditorMode.Live : EditorMode.Rich, SourceMode = Source };

    public void Save(DataFolder folder) => folder.Write(FileName, this, StoredJson.Default.Settings);
}
