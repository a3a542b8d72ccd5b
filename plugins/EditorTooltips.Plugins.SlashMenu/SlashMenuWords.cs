namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>
/// The slash menu's words. Each key is <c>EditorSlashMenu</c> and the name. The labels are <see cref="Presets.BlockWords"/>, and each
/// item's keywords are under its label's key with <c>Keywords</c> added, such as <c>EditorBlockQuoteKeywords</c>.
/// </summary>
public static class SlashMenuWords
{
    /// <summary>"Blocks": what a screen reader calls the menu.</summary>
    public static ThemeResource<string> Name { get; } = new("EditorSlashMenuName", "Blocks");

    /// <summary>"Basic": the group of text, headings, quote and divider.</summary>
    public static ThemeResource<string> Basic { get; } = new("EditorSlashMenuBasic", "Basic");

    /// <summary>"Lists".</summary>
    public static ThemeResource<string> Lists { get; } = new("EditorSlashMenuLists", "Lists");

    /// <summary>"Insert": the group of code, table and image.</summary>
    public static ThemeResource<string> Insert { get; } = new("EditorSlashMenuInsert", "Insert");
}
