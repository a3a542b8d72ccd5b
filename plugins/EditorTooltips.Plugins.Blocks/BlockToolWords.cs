namespace EditorTooltips.Plugins.Blocks;

/// <summary>What the tools of blocks say. Each key is <c>EditorBlockTool</c> and the name.</summary>
public static class BlockToolWords
{
    /// <summary>"Add block".</summary>
    public static ThemeResource<string> AddBlock { get; } = Word(nameof(AddBlock), "Add block");

    /// <summary>"Block menu".</summary>
    public static ThemeResource<string> BlockMenu { get; } = Word(nameof(BlockMenu), "Block menu");

    /// <summary>"Turn into".</summary>
    public static ThemeResource<string> TurnInto { get; } = Word(nameof(TurnInto), "Turn into");

    /// <summary>"Duplicate".</summary>
    public static ThemeResource<string> Duplicate { get; } = Word(nameof(Duplicate), "Duplicate");

    /// <summary>"Move up".</summary>
    public static ThemeResource<string> MoveUp { get; } = Word(nameof(MoveUp), "Move up");

    /// <summary>"Move down".</summary>
    public static ThemeResource<string> MoveDown { get; } = Word(nameof(MoveDown), "Move down");

    /// <summary>"Delete".</summary>
    public static ThemeResource<string> Delete { get; } = Word(nameof(Delete), "Delete");

    /// <summary>"Code block tools". For screen readers.</summary>
    public static ThemeResource<string> CodeTools { get; } = Word(nameof(CodeTools), "Code block tools");

    /// <summary>"Language".</summary>
    public static ThemeResource<string> Language { get; } = Word(nameof(Language), "Language");

    /// <summary>"Plain text". For code without a language.</summary>
    public static ThemeResource<string> NoLanguage { get; } = Word(nameof(NoLanguage), "Plain text");

    /// <summary>"Search or type a language".</summary>
    public static ThemeResource<string> SearchLanguage { get; } =
        Word(nameof(SearchLanguage), "Search or type a language");

    /// <summary>"Copy code".</summary>
    public static ThemeResource<string> CopyCode { get; } = Word(nameof(CopyCode), "Copy code");

    /// <summary>"Copied".</summary>
    public static ThemeResource<string> Copied { get; } = Word(nameof(Copied), "Copied");

    /// <summary>"Image tools". For screen readers.</summary>
    public static ThemeResource<string> ImageTools { get; } = Word(nameof(ImageTools), "Image tools");

    /// <summary>"Alternative text".</summary>
    public static ThemeResource<string> AlternativeText { get; } = Word(nameof(AlternativeText), "Alternative text");

    /// <summary>"Address".</summary>
    public static ThemeResource<string> Address { get; } = Word(nameof(Address), "Address");

    /// <summary>"A file or web address".</summary>
    public static ThemeResource<string> AddressHint { get; } = Word(nameof(AddressHint), "A file or web address");

    /// <summary>"Width".</summary>
    public static ThemeResource<string> Width { get; } = Word(nameof(Width), "Width");

    /// <summary>"In pixels".</summary>
    public static ThemeResource<string> WidthHint { get; } = Word(nameof(WidthHint), "In pixels");

    /// <summary>"Remove image".</summary>
    public static ThemeResource<string> RemoveImage { get; } = Word(nameof(RemoveImage), "Remove image");

    /// <summary>"Resize image".</summary>
    public static ThemeResource<string> ResizeImage { get; } = Word(nameof(ResizeImage), "Resize image");

    /// <summary>"Choose a file…".</summary>
    public static ThemeResource<string> ChooseFile { get; } = Word(nameof(ChooseFile), "Choose a file…");

    /// <summary>"Apply".</summary>
    public static ThemeResource<string> Apply { get; } = Word(nameof(Apply), "Apply");

    private static ThemeResource<string> Word(string name, string text) => new("EditorBlockTool" + name, text);
}
