namespace EditorTooltips.Plugins.Presets;

/// <summary>
/// Commands that the presets only declare, so that plugins that do not know each other can share them.
/// </summary>
public static class ImageCommands
{
    /// <summary>The style class of each control that draws an image in the text, by which tools find it.</summary>
    public const string PictureClass = "editor-image";

    /// <summary>
    /// Opens a form for the selected image, or for a new one. Without <c>UseBlockTools</c> it refuses.
    /// </summary>
    public static CommandKey Edit { get; } = new("EditImage");

    /// <summary>
    /// Asks for picture files, stores them and inserts them. Without <c>UsePaste</c> and a store it refuses.
    /// </summary>
    public static CommandKey ChooseFile { get; } = new("ChooseImageFile");
}
