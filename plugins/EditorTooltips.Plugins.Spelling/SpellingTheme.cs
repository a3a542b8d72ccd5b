using Avalonia.Media;

namespace EditorTooltips.Plugins.Spelling;

/// <summary>The colour and the words of spell checking. Each key is <c>EditorSpelling</c> and the name.</summary>
public static class SpellingTheme
{
    /// <summary>The wavy line.</summary>
    public static ThemeResource<IBrush> Underline { get; } =
        ThemeResource.Brush("EditorSpellingUnderline", "#D93036", "#FF7B72");

    /// <summary>"Spelling": what a screen reader calls the corrections.</summary>
    public static ThemeResource<string> Name { get; } = new("EditorSpellingName", "Spelling");

    /// <summary>"No corrections".</summary>
    public static ThemeResource<string> NoCorrections { get; } = new("EditorSpellingNoCorrections", "No corrections");

    /// <summary>"Ignore": accepts the word in this editor.</summary>
    public static ThemeResource<string> Ignore { get; } = new("EditorSpellingIgnore", "Ignore");

    /// <summary>"Add": adds it to the dictionary.</summary>
    public static ThemeResource<string> Add { get; } = new("EditorSpellingAdd", "Add");
}
