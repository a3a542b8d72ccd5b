namespace EditorTooltips.Plugins.Paste;

/// <summary>What pasting says. Each key is <c>EditorPaste</c> and the name.</summary>
public static class PasteWords
{
    /// <summary>The placeholder while a picture is stored.</summary>
    public static ThemeResource<string> AddingPicture { get; } = new("EditorPasteAddingPicture", "Adding the picture…");

    /// <summary>The placeholder while a long page is read.</summary>
    public static ThemeResource<string> Pasting { get; } = new("EditorPastePasting", "Pasting…");

    /// <summary>For a picture in an editor without a store.</summary>
    public static ThemeResource<string> NoStore { get; } = new("EditorPasteNoStore", "Pictures cannot be added here.");

    /// <summary><c>{0}</c> is the store's reason.</summary>
    public static ThemeResource<string> StoreFailed { get; } =
        new("EditorPasteStoreFailed", "The picture could not be added: {0}");

    /// <summary>For HTML of over 20 MB or 200 levels.</summary>
    public static ThemeResource<string> TooComplex { get; } = new(
        "EditorPasteTooComplex",
        "That is too large or too deeply nested to keep its formatting, so only its text was pasted.");

    /// <summary>The same, if no plain text came with it.</summary>
    public static ThemeResource<string> TooComplexWithoutText { get; } =
        new("EditorPasteTooComplexWithoutText", "That is too large or too deeply nested to paste.");

    /// <summary>The title of the file dialog.</summary>
    public static ThemeResource<string> ChooseFile { get; } = new("EditorPasteChooseFile", "Choose a picture");
}
