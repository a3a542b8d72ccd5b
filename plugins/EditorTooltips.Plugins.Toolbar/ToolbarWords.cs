namespace EditorTooltips.Plugins.Toolbar;

/// <summary>The toolbar's words. Each key is <c>EditorToolbar</c> and the name. The block types are <see cref="Presets.BlockWords"/>.</summary>
public static class ToolbarWords
{
    /// <summary>"Formatting": what a screen reader calls the toolbar.</summary>
    public static ThemeResource<string> Name { get; } = new("EditorToolbarName", "Formatting");

    /// <summary>"Block type".</summary>
    public static ThemeResource<string> BlockType { get; } = new("EditorToolbarBlockType", "Block type");

    /// <summary>"Bold".</summary>
    public static ThemeResource<string> Bold { get; } = new("EditorToolbarBold", "Bold");

    /// <summary>"Italic".</summary>
    public static ThemeResource<string> Italic { get; } = new("EditorToolbarItalic", "Italic");

    /// <summary>"Strikethrough".</summary>
    public static ThemeResource<string> Strikethrough { get; } = new("EditorToolbarStrikethrough", "Strikethrough");

    /// <summary>"Code".</summary>
    public static ThemeResource<string> Code { get; } = new("EditorToolbarCode", "Code");

    /// <summary>"Link".</summary>
    public static ThemeResource<string> Link { get; } = new("EditorToolbarLink", "Link");

    /// <summary>"Clear formatting".</summary>
    public static ThemeResource<string> Clear { get; } = new("EditorToolbarClear", "Clear formatting");

    /// <summary>"Cut", after a touch.</summary>
    public static ThemeResource<string> Cut { get; } = new("EditorToolbarCut", "Cut");

    /// <summary>"Copy", after a touch.</summary>
    public static ThemeResource<string> Copy { get; } = new("EditorToolbarCopy", "Copy");

    /// <summary>"Paste", after a touch.</summary>
    public static ThemeResource<string> Paste { get; } = new("EditorToolbarPaste", "Paste");

    /// <summary>"On": what a screen reader says of a menu's ticked row.</summary>
    public static ThemeResource<string> On { get; } = new("EditorToolbarOn", "On");

    /// <summary>"Mixed": what it says of a row that holds for a part of the selection.</summary>
    public static ThemeResource<string> Mixed { get; } = new("EditorToolbarMixed", "Mixed");

    /// <summary>"More": the overflow menu.</summary>
    public static ThemeResource<string> More { get; } = new("EditorToolbarMore", "More");
}
