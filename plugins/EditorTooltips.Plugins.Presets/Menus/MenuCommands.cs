namespace EditorTooltips.Plugins.Presets;

/// <summary>Lets a plugin open a menu that it does not know.</summary>
public static class MenuCommands
{
    /// <summary>
    /// Opens the list of blocks at the caret. The presets only declare it: without <c>UseSlashMenu</c> it refuses.
    /// </summary>
    public static CommandKey OpenSlashMenu { get; } = new(nameof(OpenSlashMenu));
}
