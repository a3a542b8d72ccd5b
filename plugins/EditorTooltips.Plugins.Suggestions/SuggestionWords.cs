namespace EditorTooltips.Plugins.Suggestions;

/// <summary>The words of a list of suggestions. Each key is <c>EditorSuggestions</c> and the name.</summary>
public static class SuggestionWords
{
    /// <summary>"Suggestions": what a screen reader calls the list.</summary>
    public static ThemeResource<string> Name { get; } = new("EditorSuggestionsName", "Suggestions");

    /// <summary>"Searching…": shown while a first answer is slow to come.</summary>
    public static ThemeResource<string> Searching { get; } = new("EditorSuggestionsSearching", "Searching…");

    /// <summary>"The search failed".</summary>
    public static ThemeResource<string> Failed { get; } = new("EditorSuggestionsFailed", "The search failed");
}
