using EditorTooltips.Documents;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>What opens a list of suggestions, and what it holds.</summary>
public sealed record SuggestionOptions
{
    /// <param name="trigger">Opens the list when it is typed at the start of a word, outside code and addresses. Such as <c>@</c> or <c>[[</c>.</param>
    /// <exception cref="ArgumentException">It is empty, or holds white space.</exception>
    public SuggestionOptions(string trigger)
    {
        ArgumentException.ThrowIfNullOrEmpty(trigger);
        if (trigger.Any(char.IsWhiteSpace))
            throw new ArgumentException($"The trigger '{trigger}' holds white space.", nameof(trigger));
        Trigger = trigger;
    }

    /// <summary>What opens the list.</summary>
    public string Trigger { get; }

    /// <summary>
    /// Gets what has been typed after the trigger, on the UI thread. It is cancelled when that changes or the list closes, and its
    /// answer is then dropped. What it throws is reported by <see cref="Editor.PluginFailed"/>.
    /// </summary>
    public required Func<string, CancellationToken, Task<IEnumerable<Suggestion>>> Items
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Items));
    }

    /// <summary>Whether the query goes on after a space, as for full names. A space right after the trigger always ends it. Default: false.</summary>
    public bool AllowSpaces { get; init; }

    /// <summary>A longer query counts as prose, and closes the list. Default: 48.</summary>
    public int MaxQueryLength { get; init; } = 48;

    /// <summary>Further rows are neither read nor shown. Default: 100.</summary>
    public int MaxItems { get; init; } = 100;

    /// <summary>How long typing must pause before <see cref="Items"/> is asked. Default: zero.</summary>
    public TimeSpan Debounce { get; init; }

    /// <summary>Narrows where a typed trigger counts. It gets the range from the trigger to the caret. Default: everywhere.</summary>
    public Func<EditorState, SourceRange, bool>? OpensAt { get; init; }

    /// <summary>What a screen reader calls the list. Default: <see cref="SuggestionWords.Name"/>.</summary>
    public Caption Name { get; init; } = SuggestionWords.Name;

    /// <summary>The list's sizes and style class.</summary>
    public SuggestionLook Look { get; init; } = new();
}
