using Avalonia.Controls;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>A row of a list of suggestions.</summary>
/// <param name="Label">What people and screen readers call it.</param>
public sealed record Suggestion(string Label)
{
    /// <summary>The source that takes the place of the trigger and the query. Default: the label, with its punctuation escaped where that could be markup.</summary>
    public string? Markdown { get; init; }

    /// <summary>Runs after the Markdown is written, in the same undo step. Default: nothing.</summary>
    public Action<EditorView>? Chosen { get; init; }

    /// <summary>The heading that it is listed under. Groups come in the order of their first rows. Default: none.</summary>
    public string Group { get; init; } = "";

    /// <summary>At the row's far end, in a quieter colour. Default: none.</summary>
    public string? Hint { get; init; }

    /// <summary>Makes its icon, such as a <see cref="Floating.FloatingIcon"/>. Default: none.</summary>
    public Func<Control>? Icon { get; init; }

    /// <summary>Makes what the row shows in place of its label. Default: the label.</summary>
    public Func<Control>? Content { get; init; }

    /// <summary>The row's automation id. Default: none.</summary>
    public string? Id { get; init; }
}
