using EditorTooltips.Plugins.Suggestions;

namespace EditorTooltips;

/// <summary>Adds a list at the caret.</summary>
public static class SuggestionExtensions
{
    /// <summary>Lets a trigger open a list of suggestions.</summary>
    /// <param name="editor">The editor.</param>
    /// <param name="id">Unique among the editor's tooltips. <see cref="SuggestionPlugin.Open"/> takes it.</param>
    /// <param name="options">The trigger and the items.</param>
    public static Editor UseSuggestions(this Editor editor, string id, SuggestionOptions options)
    {
        ArgumentNullException.ThrowIfNull(editor);
        return editor.Use(new SuggestionPlugin(id, options));
    }
}
