using Avalonia;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>What a list of suggestions adds to <see cref="FloatingTheme"/>. The default keys are <c>EditorSuggestions</c> and the name.</summary>
public sealed record SuggestionLook
{
    /// <summary>A style class of its surface, beside <c>suggestions</c>. Default: none.</summary>
    public string? Class { get; init; }

    /// <summary>Of the list, where there is room: 264.</summary>
    public FloatingResource<double> Width { get; init; } = new("EditorSuggestionsWidth", 264);

    /// <summary>Beyond this it scrolls: 260, which cuts a row in half to show that there are more.</summary>
    public FloatingResource<double> MaxHeight { get; init; } = new("EditorSuggestionsMaxHeight", 260);

    /// <summary>Around a group's heading, and a message.</summary>
    public FloatingResource<Thickness> HeadingPadding { get; init; } = new("EditorSuggestionsHeadingPadding", new Thickness(9, 6, 9, 5));
}
