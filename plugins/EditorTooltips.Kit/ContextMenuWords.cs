namespace EditorTooltips;

/// <summary>The words of the context menu. Translate one with a string resource whose key is "EditorMenu" and the member's name.</summary>
public static class ContextMenuWords
{
    /// <summary>Default: "Undo".</summary>
    public static ThemeResource<string> Undo { get; } = new("EditorMenuUndo", "Undo");

    /// <summary>Default: "Redo".</summary>
    public static ThemeResource<string> Redo { get; } = new("EditorMenuRedo", "Redo");

    /// <summary>Default: "Cut".</summary>
    public static ThemeResource<string> Cut { get; } = new("EditorMenuCut", "Cut");

    /// <summary>Default: "Copy".</summary>
    public static ThemeResource<string> Copy { get; } = new("EditorMenuCopy", "Copy");

    /// <summary>Default: "Paste".</summary>
    public static ThemeResource<string> Paste { get; } = new("EditorMenuPaste", "Paste");

    /// <summary>Default: "Paste as plain text".</summary>
    public static ThemeResource<string> PastePlain { get; } = new("EditorMenuPastePlain", "Paste as plain text");

    /// <summary>Default: "Select all".</summary>
    public static ThemeResource<string> SelectAll { get; } = new("EditorMenuSelectAll", "Select all");
}
